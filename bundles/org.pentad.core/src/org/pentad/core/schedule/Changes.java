package org.pentad.core.schedule;

import java.util.Arrays;
import org.pentad.core.problem.Problem;

/**
 * How far a schedule is from an earlier one, over the steps that both place.
 *
 * @param moved the steps with another machine or start
 * @param resequenced the steps on another machine, and the fewest to take out of each queue so that the rest keep their order
 */
public record Changes(int moved, int resequenced) {
    /** Compares two schedules of one problem. */
    public static Changes between(Problem problem, Schedule before, Schedule after) {
        int moved = 0;
        int resequenced = 0;
        for (int step = 0; step < problem.stepCount(); step++) {
            if (before.isPlaced(step) && after.isPlaced(step)) {
                boolean otherMachine = before.machine(step) != after.machine(step);
                moved += otherMachine || before.start(step) != after.start(step) ? 1 : 0;
                resequenced += otherMachine ? 1 : 0;
            }
        }
        MachineQueues queues = new MachineQueues(problem, after);
        for (int machine = 0; machine < problem.machineCount(); machine++) {
            long[] formerStarts = Arrays.stream(queues.of(machine))
                    .filter(step -> before.machine(step) == after.machine(step))
                    .mapToLong(before::start)
                    .toArray();
            resequenced += formerStarts.length - longestRisingRun(formerStarts);
        }
        return new Changes(moved, resequenced);
    }

    /** The length of the longest subsequence that never falls, by patience sorting. */
    private static int longestRisingRun(long[] values) {
        long[] smallestTails = new long[values.length];
        int length = 0;
        for (long value : values) {
            int low = 0;
            int high = length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (smallestTails[middle] <= value) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            smallestTails[low] = value;
            length = Math.max(length, low + 1);
        }
        return length;
    }
}
