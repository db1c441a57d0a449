package org.pentad.scheduler.cpsat.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Retiming;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;

/** A solution's machines and order. The solver may leave a step later than need be, so its times are worked out anew. */
public final class SolvedOrder {
    private final Timing timing;
    private final int[] options;
    private final Schedule solved;

    SolvedOrder(Timing timing, int[] options, Schedule solved) {
        this.timing = timing;
        this.options = options;
        this.solved = solved;
    }

    /** Each step as early as its turn allows, or at its pin. */
    public Schedule toSchedule() {
        Problem problem = timing.problem();
        ScheduleBuilder builder = new ScheduleBuilder(timing);
        long[] free = new long[problem.machineCount()];
        // The sort is stable, so a step that takes no time stays before its successor.
        for (int step : Arrays.stream(problem.graph().topologicalOrder())
                .boxed()
                .sorted(Comparator.comparingLong(solved::start))
                .toList()) {
            int option = options[step];
            int machine = problem.machineOf(option);
            boolean queued = timing.isQueued(option);
            long turn = queued ? free[machine] : 0;
            // Placed earlier, a step could take a tool, an operator or a load from one whose turn it is.
            boolean keepsStart =
                    problem.pins().containsKey(step) || timing.hasResources() && !problem.isInstant(option);
            builder.place(option, solved.hands(step).first(), keepsStart ? solved.start(step) : turn, solved);
            free[machine] = queued ? builder.end(step) : free[machine];
        }
        return timing.hasResources() ? closedUp(builder.toSchedule()) : builder.toSchedule();
    }

    /** A step that starts earlier may change hands, and so keep another waiting. */
    private Schedule closedUp(Schedule schedule) {
        Schedule earliest = Retiming.earliest(timing, schedule);
        return IntStream.range(0, options.length).allMatch(step -> earliest.end(step) <= schedule.end(step))
                ? earliest
                : schedule;
    }
}
