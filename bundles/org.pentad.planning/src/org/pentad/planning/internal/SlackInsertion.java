package org.pentad.planning.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.timing.Retiming;
import org.pentad.core.timing.Retiming.Slot;
import org.pentad.core.timing.ScheduleBuilder;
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
        retiming.run(notBefore);
    }

    /**
     * A feasible schedule with more steps.
     *
     * @param steps steps that it lacks, each after its predecessors
     * @param deadlines by task; the schedule meets them
     */
    public static Schedule insert(Timing timing, Schedule partial, int[] steps, long[] deadlines) {
        if (timing.hasResources()) {
            return ReplayedInsertion.insert(timing, partial, steps, deadlines);
        }
        SlackInsertion insertion = new SlackInsertion(timing, partial, deadlines);
        Arrays.stream(steps).forEach(step -> insertion.take(insertion.earliest(step, insertion.slots(step))));
        return insertion.retiming.toSchedule();
    }

    /**
     * As {@link #insert}, but it leaves alone the slack that guards against a spread: the tasks that have a deadline
     * within the schedule must not end later on runs that are padded by so many spreads either.
     */
    public static Schedule insertKeepingBuffers(
            Timing timing, Schedule partial, int[] steps, long[] deadlines, double padding) {
        if (timing.hasResources()) {
            return ReplayedInsertion.intoGaps(timing, partial, steps);
        }
        Problem stated = timing.problem();
        Timing padded = new Timing(
                stated.withRuns(option -> Math.round(stated.run(option) * (1 + padding * stated.spread(option)))));
        Schedule slow = Retiming.earliest(padded, partial);
        Measures before = new Measures(stated, slow);
        if (before.makespan() >= TimeScale.NEVER) {
            return insert(timing, partial, steps, deadlines);
        }
        long[] none = noDeadlines(stated, partial);
        long[] guarded = noDeadlines(stated, slow);
        Arrays.setAll(guarded, task -> deadlines[task] < none[task] ? before.completion(task) : guarded[task]);
        SlackInsertion onPaper = new SlackInsertion(timing, partial, deadlines);
        SlackInsertion guard = new SlackInsertion(padded, slow, guarded);
        for (int step : steps) {
            List<Slot> allowed = onPaper.slots(step);
            List<Slot> both = guard.slots(step).stream()
                    .filter(slot -> same(allowed, slot).isPresent())
                    .toList();
            if (both.isEmpty()) {
                return insert(timing, partial, steps, deadlines);
            }
            Slot best = guard.earliest(step, both);
            guard.take(best);
            onPaper.take(same(allowed, best).orElseThrow());
        }
        return onPaper.retiming.toSchedule();
    }

    /** The schedule with the steps that it lacks at the ends of their queues. */
    public static Schedule behindAll(Timing timing, Schedule partial) {
        Problem problem = timing.problem();
        ScheduleBuilder builder = new ScheduleBuilder(timing);
        builder.restart(partial);
        long[] queueEnds = new long[problem.machineCount()];
        IntStream.range(0, problem.stepCount())
                .filter(step -> partial.isPlaced(step) && timing.isQueued(partial.option(problem, step)))
                .forEach(step -> queueEnds[partial.machine(step)] =
                        Math.max(queueEnds[partial.machine(step)], partial.end(step)));
        for (int step : StepOrder.longestFirst(timing)) {
            if (!builder.isPlaced(step)) {
                int option = IntStream.range(problem.firstOption(step), problem.endOption(step))
                        .boxed()
                        .min(Comparator.comparingLong(
                                one -> builder.fitWithWait(one, queueEnds[problem.machineOf(one)])))
                        .orElseThrow();
                if (!builder.place(option, queueEnds[problem.machineOf(option)])) {
                    builder.placeEarliest(step);
                }
            }
        }
        return builder.toSchedule();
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

    private List<Slot> slots(int step) {
        long[] latestEnds = retiming.latestEnds(deadlines, fixed);
        return IntStream.range(problem.firstOption(step), problem.endOption(step))
                .boxed()
                .flatMap(option -> retiming.slots(option, latestEnds, fixed).stream())
                .toList();
    }

    /** Of equally early slots the last is taken, since it disturbs least. */
    private Slot earliest(int step, List<Slot> slots) {
        return slots.stream()
                .reduce((one, other) -> endOfWait(other) <= endOfWait(one) ? other : one)
                .orElseThrow(() -> NoScheduleException.noTimeFor(problem, step));
    }

    private void take(Slot slot) {
        int step = problem.stepOf(slot.option());
        retiming.move(slot.option(), slot.position());
        notBefore[step] = slot.start();
        fixed.set(step);
        retiming.run(notBefore);
    }

    private static Optional<Slot> same(List<Slot> slots, Slot wanted) {
        return slots.stream()
                .filter(slot -> slot.option() == wanted.option() && slot.position() == wanted.position())
                .findFirst();
    }

    private long endOfWait(Slot slot) {
        return timing.endOfWait(slot.option(), slot.end());
    }
}
