package org.pentad.planning.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.timing.Timing;

/**
 * Inserts new steps into a schedule, each as early as it can go while the steps that it pushes aside still meet their
 * tasks' deadlines. It finds room that filling gaps does not, but each step costs a pass over the whole schedule.
 */
public final class SlackInsertion {
    private final Timing timing;
    private final Problem problem;
    private final Retiming retiming;
    private final long[] deadlines;
    private final long[] notBefore;
    /** Pinned and inserted steps. That inserted ones never move again is also what keeps the queues free of cycles. */
    private final BitSet fixed = new BitSet();

    private SlackInsertion(Timing timing, Schedule partial, long[] deadlines) {
        this.timing = timing;
        this.deadlines = deadlines;
        problem = timing.problem();
        retiming = new Retiming(timing, partial);
        notBefore = IntStream.range(0, problem.stepCount())
                .mapToLong(partial::start)
                .toArray();
        problem.pins().keySet().forEach(fixed::set);
    }

    /**
     * A feasible schedule with more steps.
     *
     * @param steps steps that it lacks, each after its predecessors
     * @param deadlines by task; the schedule meets them
     */
    public static Schedule insert(Timing timing, Schedule partial, int[] steps, long[] deadlines) {
        SlackInsertion insertion = new SlackInsertion(timing, partial, deadlines);
        insertion.retiming.run(insertion.notBefore);
        Arrays.stream(steps).forEach(insertion::insert);
        return insertion.retiming.toSchedule();
    }

    /** Deadlines that hold nothing back. They lie a year after a schedule, which keeps calendars from being laid out further. */
    public static long[] noDeadlines(Problem problem, Schedule schedule) {
        long makespan = new Measures(problem, schedule).makespan();
        long[] deadlines = new long[problem.taskCount()];
        long far = problem.scale().hasDates()
                ? makespan + Duration.ofDays(365).getSeconds()
                : problem.scale().horizon();
        Arrays.fill(deadlines, far);
        return deadlines;
    }

    private void insert(int step) {
        long[] latestEnds = retiming.latestEnds(deadlines, fixed);
        // Of equally early slots the last is taken, since it disturbs least.
        Slot best = IntStream.range(problem.firstOption(step), problem.endOption(step))
                .boxed()
                .flatMap(option -> slots(option).stream())
                .filter(slot -> slot.end() < TimeScale.NEVER && leavesRoom(slot, latestEnds))
                .reduce((one, other) -> waitOver(other) <= waitOver(one) ? other : one)
                .orElseThrow(() -> NoScheduleException.noTimeFor(problem, step));
        retiming.move(step, best.option(), best.before(), best.after());
        notBefore[step] = best.start();
        fixed.set(step);
        retiming.run(notBefore);
    }

    private List<Slot> slots(int option) {
        long ready = retiming.ready(problem.stepOf(option));
        List<Slot> slots = new ArrayList<>();
        int before = Problem.NONE;
        int after = timing.isQueued(option) ? retiming.head(problem.machineOf(option)) : Problem.NONE;
        while (true) {
            long start = retiming.startAfter(before, option, ready);
            slots.add(new Slot(
                    option, before, after, start, timing.end(option, start, retiming.changeover(before, option))));
            if (after == Problem.NONE) {
                return slots;
            }
            before = after;
            after = retiming.next(after);
        }
    }

    private boolean leavesRoom(Slot slot, long[] latestEnds) {
        if (slot.after() == Problem.NONE) {
            return true;
        }
        int pushed = retiming.option(slot.after());
        long start = timing.start(pushed, Math.max(slot.end(), retiming.start(slot.after())));
        long end = timing.end(pushed, start, timing.changeover(problem.family(slot.option()), pushed));
        return end <= latestEnds[slot.after()] && (!fixed.get(slot.after()) || start == retiming.start(slot.after()));
    }

    private long waitOver(Slot slot) {
        return slot.end() + problem.waitAfter(slot.option());
    }

    private record Slot(int option, int before, int after, long start, long end) {}
}
