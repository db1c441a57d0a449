package org.pentad.scheduler.search.internal.smooth;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.Task;
import org.pentad.scheduler.search.internal.build.FlatShop;

/**
 * A shop whose tasks are chains of steps with one machine each, on machines that are always open. Its nodes are the
 * steps, then one for each task, which stands before its first step and after its last, and then {@link #none}.
 */
final class JobShop {
    private static final Set<Rule> RULES = EnumSet.of(Rule.INSTANT_STEPS, Rule.RELEASES);

    /** With a plan of more usual steps than this, a {@link SoftTime} could overflow. */
    private static final double LONGEST = 200_000;

    final Problem problem;
    final boolean isForMakespan;
    final int stepCount;
    final int taskCount;
    final double usualTime;
    final double usualWeight;

    /** The neighbour of a step that is first or last in its queue, or stands in none. */
    final int none;

    /** By step. One that stands in no queue has the machine {@link Problem#NONE}. */
    final int[] before;

    final int[] after;
    final int[] machine;
    final int[] options;
    final long[] time;

    /** By task. One without steps ends with its own node. */
    final int[] last;

    final long[] release;
    final long[] due;
    final double[] weight;

    /** Lays out a shop that {@link #fits}. */
    JobShop(FlatShop shop, boolean isForMakespan) {
        problem = shop.problem;
        this.isForMakespan = isForMakespan;
        stepCount = shop.stepCount();
        taskCount = problem.taskCount();
        usualTime = shop.usualWork;
        none = stepCount + taskCount;
        before = steps().map(step -> neighbour(step, step - 1)).toArray();
        after = steps().map(step -> neighbour(step, step + 1)).toArray();
        options = steps().map(problem::firstOption).toArray();
        machine = Arrays.stream(options)
                .map(option -> shop.queued[option] ? shop.machine[option] : Problem.NONE)
                .toArray();
        time = shop.leastWork;
        last = IntStream.range(stepCount, none).toArray();
        release = new long[taskCount];
        steps().forEach(step -> {
            last[problem.taskOf(step)] = step;
            release[problem.taskOf(step)] = shop.release[problem.firstStep(problem.taskOf(step))];
        });
        due = problem.tasks().stream().mapToLong(Task::due).toArray();
        weight = problem.tasks().stream()
                .mapToDouble(task -> task.hasDue() ? task.weight() : 0)
                .toArray();
        usualWeight = Arrays.stream(weight).filter(one -> one > 0).average().orElse(1);
    }

    /** Whether a shop is such a one. */
    static boolean fits(FlatShop shop) {
        Problem problem = shop.problem;
        return RULES.containsAll(problem.rules())
                && problem.optionCount() == shop.stepCount()
                && IntStream.range(0, shop.stepCount())
                        .allMatch(step -> shop.release[step] <= shop.release[problem.firstStep(problem.taskOf(step))])
                && Arrays.stream(shop.release).max().orElse(0) / shop.usualWork + shop.stepCount() < LONGEST;
    }

    private int neighbour(int step, int other) {
        int task = problem.taskOf(step);
        return other >= 0 && other < stepCount && problem.taskOf(other) == task ? other : stepCount + task;
    }

    private IntStream steps() {
        return IntStream.range(0, stepCount);
    }
}
