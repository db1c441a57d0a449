package org.pentad.core.bound;

import java.util.Arrays;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.timing.Timing;

/** Values that no schedule of a problem can beat. */
public final class LowerBound {
    private LowerBound() {}

    /** A bound on an objective, in ticks, for a problem without facts. */
    public static double of(Timing timing, Objective objective) {
        Problem problem = timing.problem();
        long[] earliest = earliestEndsOfWait(timing);
        double bound = 0;
        for (int index = 0; index < problem.taskCount(); index++) {
            Task task = problem.task(index);
            long completion = Arrays.stream(earliest, problem.firstStep(index), problem.endStep(index))
                    .reduce(task.completionFloor(), Math::max);
            bound = objective == Objective.MAKESPAN
                    ? Math.max(bound, completion)
                    : bound + task.weight() * task.tardiness(completion);
        }
        return bound;
    }

    private static long[] earliestEndsOfWait(Timing timing) {
        Problem problem = timing.problem();
        long[] earliest = new long[problem.stepCount()];
        for (int step : problem.graph().topologicalOrder()) {
            long ready = problem.release(step);
            for (int index = 0; index < problem.graph().predecessorCount(step); index++) {
                ready = Math.max(ready, earliest[problem.graph().predecessor(step, index)]);
            }
            earliest[step] = TimeScale.NEVER;
            for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
                long end = timing.end(option, timing.start(option, ready), 0);
                earliest[step] = Math.min(earliest[step], end + problem.waitAfter(option));
            }
        }
        return earliest;
    }
}
