package org.pentad.scheduler.ffa.internal.dispatch;

import java.util.Arrays;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.timing.MachineClock;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;

/** Where each machine's queue ends. Pinned work joins a queue as soon as nothing could start before it. */
final class QueueEnds {
    private final Problem problem;
    private final Timing timing;
    private final ScheduleBuilder builder;
    private final int[][] pinnedSteps;
    private final int[] pinsPassed;
    private final long[] opensAt;
    private final int[] lastFamily;

    QueueEnds(PreparedProblem prepared, ScheduleBuilder builder) {
        problem = prepared.problem;
        timing = prepared.timing;
        this.builder = builder;
        pinnedSteps = new int[problem.machineCount()][];
        Arrays.setAll(pinnedSteps, prepared.pinnedQueues::of);
        pinsPassed = new int[pinnedSteps.length];
        opensAt = new long[pinnedSteps.length];
        lastFamily = new int[pinnedSteps.length];
    }

    /** Empties the queues. The builder holds only the pinned work. */
    void restart() {
        Arrays.fill(pinsPassed, 0);
        for (int index = 0; index < opensAt.length; index++) {
            Machine machine = problem.machine(index);
            endAt(index, Math.max(machine.readyAt(), Math.max(0, problem.now())), machine.lastFamily());
        }
    }

    /** The first open moment after a machine's queue. */
    long opensAt(int machine) {
        return opensAt[machine];
    }

    /** The changeover that an option would need at the end of its machine's queue. */
    long changeover(int option) {
        int family = lastFamily[problem.machineOf(option)];
        return family == Option.NO_FAMILY || !timing.isQueued(option) ? 0 : timing.changeover(family, option);
    }

    /** Takes note of an option that the builder has placed. */
    void append(int option) {
        int machine = problem.machineOf(option);
        int step = problem.stepOf(option);
        if (timing.isQueued(option) && builder.start(step) >= opensAt[machine]) {
            int[] pinned = pinnedSteps[machine];
            while (pinsPassed[machine] < pinned.length
                    && builder.start(pinned[pinsPassed[machine]]) < builder.start(step)) {
                pinsPassed[machine]++;
            }
            endAt(machine, builder.end(step), problem.family(option));
        }
    }

    private void endAt(int machine, long end, int family) {
        MachineClock clock = timing.clock(machine);
        opensAt[machine] = clock.nextOpen(end);
        lastFamily[machine] = family;
        int[] pinned = pinnedSteps[machine];
        while (pinsPassed[machine] < pinned.length && builder.start(pinned[pinsPassed[machine]]) <= opensAt[machine]) {
            int step = pinned[pinsPassed[machine]++];
            opensAt[machine] = Math.max(opensAt[machine], clock.nextOpen(builder.end(step)));
            lastFamily[machine] = problem.family(builder.option(step));
        }
    }
}
