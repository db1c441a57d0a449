package org.pentad.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pentad.core.problem.Fact;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.text.Texts;
import org.pentad.core.verify.Verifier;
import org.pentad.core.verify.Violation;
import org.pentad.core.verify.Violation.Kind;

/** Says where what has happened breaks the rules. Facts stand all the same, but such a report may be a typing mistake. */
public final class FactWarnings {
    private static final Texts TEXTS = Texts.of(FactWarnings.class);
    private static final int MOST_LISTED = 20;

    private FactWarnings() {}

    /** The warnings for a problem's facts, in a user's words. */
    public static List<String> of(Problem problem) {
        if (problem.facts().isEmpty()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        problem.facts().forEach((step, fact) -> addImplausible(problem, step, fact, warnings));
        List<Violation> otherTimes = new ArrayList<>();
        for (Violation violation :
                Verifier.verify(problem.withFacts(0, Map.of()).withPins(Map.of()), begun(problem))) {
            if (violation.kind() == Kind.WRONG_END && problem.facts().get(violation.step()) instanceof Fact.Done) {
                otherTimes.add(violation);
            } else if (violation.kind() != Kind.WRONG_END && violation.kind() != Kind.MISSING) {
                warnings.add(TEXTS.get("fact.breaksRule", violation.message()));
            }
        }
        if (warnings.size() > MOST_LISTED) {
            int more = warnings.size() - MOST_LISTED;
            warnings.subList(MOST_LISTED, warnings.size()).clear();
            warnings.add(TEXTS.get("fact.more", more));
        }
        // Few steps take just their planned time, so these get one line together.
        if (!otherTimes.isEmpty()) {
            warnings.add(TEXTS.get(
                    "fact.otherTimes", otherTimes.size(), otherTimes.get(0).message()));
        }
        return warnings;
    }

    private static void addImplausible(Problem problem, int step, Fact fact, List<String> warnings) {
        long reported = fact instanceof Fact.Done done ? done.end() : fact.start();
        if (reported > problem.now()) {
            TimeScale scale = problem.scale();
            warnings.add(TEXTS.get(
                    "fact.future", problem.describe(step), scale.format(reported), scale.format(problem.now())));
        }
        for (int index = 0; index < problem.graph().predecessorCount(step); index++) {
            int predecessor = problem.graph().predecessor(step, index);
            if (!problem.facts().containsKey(predecessor)) {
                warnings.add(TEXTS.get("fact.skipped", problem.describe(step), problem.describe(predecessor)));
            }
        }
    }

    private static Schedule begun(Problem problem) {
        Schedule.Draft draft = Schedule.draft(problem.stepCount());
        problem.facts()
                .forEach((step, fact) -> draft.put(
                        step,
                        fact.machine(),
                        fact.start(),
                        fact instanceof Fact.Done done ? done.end() : Math.max(fact.start(), problem.now())));
        return draft.build();
    }
}
