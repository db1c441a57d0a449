package org.pentad.core.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pentad.core.problem.Operator;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Parameter;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException.Reason;
import org.pentad.core.text.Texts;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;

/** Refuses a request that a scheduler cannot serve, before it starts. */
final class RequestChecks {
    private static final Texts TEXTS = Texts.of(RequestChecks.class);

    private RequestChecks() {}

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
        long[] done = new long[problem.stepCount()];
        Optional<ScheduleBuilder> empty = problem.operators().stream().allMatch(Operator::isAlwaysAtWork)
                ? Optional.empty()
                : Optional.of(new ScheduleBuilder(timing));
        for (int step : problem.graph().topologicalOrder()) {
            long ready = problem.release(step);
            for (int index = 0; index < problem.graph().predecessorCount(step); index++) {
                ready = Math.max(ready, done[problem.graph().predecessor(step, index)]);
            }
            long from = timing.mayStartEarly(step) ? 0 : ready;
            done[step] = TimeScale.NEVER;
            for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
                long end = timing.end(option, timing.start(option, from), 0);
                done[step] = Math.min(done[step], timing.endOfWait(option, end));
            }
            if (done[step] > problem.scale().horizon()) {
                throw NoScheduleException.noTimeFor(problem, step);
            }
            if (empty.isPresent()
                    && IntStream.range(problem.firstOption(step), problem.endOption(step))
                            .allMatch(option -> empty.get().fit(option, from) >= TimeScale.NEVER)) {
                throw NoScheduleException.nobodyFor(problem, step);
            }
        }
    }
}
