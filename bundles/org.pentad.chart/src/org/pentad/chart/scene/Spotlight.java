package org.pentad.chart.scene;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.schedule.Schedule;
import org.pentad.planning.Plan;

/**
 * Steps that stand out while all others fade.
 *
 * @param steps the steps; with none, nothing fades
 * @param chain those of them that hold each other up, in order, to be joined by arrows
 */
public record Spotlight(BitSet steps, List<Integer> chain) {
    /** Nothing stands out. */
    public static final Spotlight NONE = new Spotlight(new BitSet(), List.of());

    /** On steps that have no order. */
    public static Spotlight on(BitSet steps) {
        return new Spotlight(steps, List.of());
    }

    /** On a chain. */
    public static Spotlight onChain(List<Integer> chain) {
        BitSet steps = new BitSet();
        chain.forEach(steps::set);
        return new Spotlight(steps, List.copyOf(chain));
    }

    /** On some steps of a plan, which are a chain if each waits for the one before it. */
    public static Spotlight onSteps(Plan plan, Collection<Integer> steps) {
        Schedule schedule = plan.schedule();
        List<Integer> byTime = steps.stream()
                .filter(step -> step < schedule.stepCount())
                .sorted(Comparator.<Integer>comparingLong(schedule::start).thenComparingLong(schedule::end))
                .toList();
        boolean linked = IntStream.range(1, byTime.size())
                .allMatch(position -> waitsFor(plan, byTime.get(position), byTime.get(position - 1)));
        Spotlight chain = onChain(byTime);
        return linked ? chain : on(chain.steps);
    }

    /** Whether a step fades. */
    public boolean fades(int step) {
        return !steps.isEmpty() && !steps.get(step);
    }

    private static boolean waitsFor(Plan plan, int step, int other) {
        StepGraph graph = plan.problem().graph();
        return plan.queues().previous(step) == other
                || IntStream.range(0, graph.predecessorCount(step))
                        .anyMatch(index -> graph.predecessor(step, index) == other);
    }
}
