package org.pentad.scheduler.ffa.internal.tuning;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.Task;
import org.pentad.scheduler.ffa.internal.dispatch.PreparedProblem;

/** The due date, in hours, that each step works towards: its task's own, or that of a task that needs it. */
final class DueDates {
    private final double[] dues;
    private final double horizon;

    DueDates(PreparedProblem prepared, double[] leastHours) {
        Problem problem = prepared.problem();
        double longestChain = IntStream.range(0, leastHours.length)
                .mapToDouble(step -> leastHours[step] + prepared.hoursAfter(step))
                .max()
                .orElse(0);
        horizon = Math.max(longestChain, Arrays.stream(leastHours).sum() / Math.max(1, problem.machineCount()));
        dues = latestEnds(problem);
        Arrays.setAll(dues, step -> dues[step] + prepared.hoursAfter(step));
        double last = Arrays.stream(dues).filter(Double::isFinite).max().orElse(0);
        Arrays.setAll(dues, step -> Math.min(dues[step], last + horizon));
    }

    /** Steps that no due date depends on come after all others. */
    double of(int step) {
        return dues[step];
    }

    /** Roughly how many working hours the whole plan needs. */
    double horizon() {
        return horizon;
    }

    private static double[] latestEnds(Problem problem) {
        StepGraph graph = problem.graph();
        int[] order = graph.topologicalOrder();
        double[] latest = new double[order.length];
        for (int position = order.length - 1; position >= 0; position--) {
            int step = order[position];
            Task task = problem.task(problem.taskOf(step));
            double end =
                    task.hasDue() && task.weight() > 0 ? problem.scale().hours(task.due()) : Double.POSITIVE_INFINITY;
            for (int index = 0; index < graph.successorCount(step); index++) {
                int successor = graph.successor(step, index);
                end = Math.min(end, latest[successor] - meanHours(problem, successor, problem::work));
            }
            latest[step] = end - meanHours(problem, step, problem::waitAfter);
        }
        return latest;
    }

    private static double meanHours(Problem problem, int step, IntToLongFunction ticksOfOption) {
        double ticks = 0;
        for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
            ticks += ticksOfOption.applyAsLong(option);
        }
        return problem.scale().hours(ticks / (problem.endOption(step) - problem.firstOption(step)));
    }
}
