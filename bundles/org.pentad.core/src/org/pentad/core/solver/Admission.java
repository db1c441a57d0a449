package org.pentad.core.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Parameter;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException.Reason;
import org.pentad.core.text.Texts;
import org.pentad.core.timing.Timing;

/** Refuses a request that a scheduler cannot serve, before it starts. */
final class Admission {
    private static final Texts TEXTS = Texts.of(Admission.class);

    private Admission() {}

    static void checkParameters(SchedulerInfo scheduler, SolveRequest request) throws SolveException {
        Map<String, Parameter> declared = new LinkedHashMap<>();
        scheduler.parameters().forEach(parameter -> declared.put(parameter.key(), parameter));
        List<String> faults = new ArrayList<>();
        request.parameters().forEach((key, text) -> {
            Parameter parameter = declared.get(key);
            if (parameter == null) {
                String message = declared.isEmpty() ? "noParameters" : "unknownParameter";
                faults.add(TEXTS.get(message, scheduler.id(), key, String.join(", ", declared.keySet())));
            } else if (!parameter.accepts(text)) {
                faults.add(TEXTS.get("badParameter", scheduler.id(), key, text, parameter.expected()));
            }
        });
        if (request.decisions().isPresent() && !scheduler.tracesDecisions()) {
            faults.add(TEXTS.get("noTrace", scheduler.id()));
        }
        if (!faults.isEmpty()) {
            throw new SolveException(Reason.REFUSED, String.join("\n", faults));
        }
    }

    static void checkRules(SchedulerInfo scheduler, Problem problem) throws SolveException {
        String unsupported = problem.rules().stream()
                .filter(rule -> !scheduler.rules().contains(rule))
                .map(Rule::label)
                .collect(Collectors.joining(", "));
        if (!unsupported.isEmpty()) {
            throw new SolveException(Reason.REFUSED, TEXTS.get("unsupportedRules", scheduler.id(), unsupported));
        }
    }

    /** Finds a step that could not end even if it had all machines to itself. */
    static void checkOpenTime(Timing timing) {
        Problem problem = timing.problem();
        StepGraph graph = problem.graph();
        long[] ready = new long[problem.stepCount()];
        for (int step : graph.topologicalOrder()) {
            long earliest = Math.max(ready[step], problem.release(step));
            long done = TimeScale.NEVER;
            for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
                done = Math.min(
                        done, timing.end(option, timing.start(option, earliest), 0) + problem.waitAfter(option));
            }
            if (done > problem.scale().horizon()) {
                throw NoScheduleException.noTimeFor(problem, step);
            }
            for (int index = 0; index < graph.successorCount(step); index++) {
                ready[graph.successor(step, index)] = Math.max(ready[graph.successor(step, index)], done);
            }
        }
    }
}
