package org.pentad.core.timing;

import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.problem.Hands;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;

/** Finds the first times in a stretch of its machine at which an option has its pieces, an operator and its tools. */
final class WorkFitter {
    private final Timing timing;
    private final Problem problem;
    private final PlacedWork placed;
    private final RunLimits limits;
    private final StepWork work;
    private int option;
    private int operator;
    private @Nullable Schedule former;

    WorkFitter(Timing timing, PlacedWork placed) {
        this.timing = timing;
        this.placed = placed;
        problem = timing.problem();
        limits = new RunLimits(timing);
        work = new StepWork(timing, 0);
    }

    /**
     * Turns to an option, and returns what its predecessors ask.
     *
     * @param beginner who must begin it, or {@link Problem#NONE}
     * @param earlier a schedule whose hands it keeps where it can
     */
    RunLimits turnTo(int other, int beginner, @Nullable Schedule earlier) {
        option = other;
        operator = beginner;
        former = earlier;
        return placed.limits(limits, option, placed.run(option));
    }

    /** The work that the last {@link #fit} has found. */
    StepWork work() {
        return work;
    }

    /** The hands that the option's step had, if it started at a time before as well. */
    @Nullable
    Hands formerHands(long start) {
        Schedule known = former;
        int step = problem.stepOf(option);
        return known != null
                        && known.isPlaced(step)
                        && known.start(step) == start
                        && known.hands(step).before(start).changes().isEmpty()
                        && (operator == Problem.NONE
                                || operator == known.hands(step).first())
                ? known.hands(step)
                : null;
    }

    /** Whether it can start from a time on and end by a limit. */
    boolean fit(long from, long changeover, long limit) {
        work.of(problem.machineOf(option), problem.setup(option) + changeover, placed.run(option));
        long safe = limits.safeStart(work.clock(), work.setup());
        long time = from < safe ? firstInTime(from, safe) : from;
        while (time < TimeScale.NEVER && attend(time, limit)) {
            long taken = placed.toolsTakenUntil(option, work.start(), work.end());
            if (taken != Bookings.FREE) {
                time = taken;
            } else if (time >= safe || limits.areMetBy(work)) {
                return true;
            } else {
                time = safe;
            }
        }
        return false;
    }

    /** Work that waits for an operator on its way may start before the time that is safe without one. */
    private long firstInTime(long from, long safe) {
        if (isInTime(from)) {
            return from;
        }
        if (safe >= TimeScale.NEVER
                || timing.crews().areAlwaysAtWork(timing.crews().of(option))
                || !isInTime(safe - 1)) {
            return safe;
        }
        long early = from;
        long late = safe - 1;
        while (late - early > 1) {
            long middle = (early + late) >> 1;
            if (isInTime(middle)) {
                late = middle;
            } else {
                // Any time up to the start that it got leads to that start.
                early = work.end() < TimeScale.NEVER ? Math.max(middle, Math.min(late - 1, work.start())) : middle;
            }
        }
        return late;
    }

    private boolean isInTime(long from) {
        return attend(from, TimeScale.NEVER) && limits.areMetBy(work);
    }

    private boolean attend(long from, long limit) {
        int[] crew = timing.crews().of(option);
        long start = timing.start(option, from);
        Schedule known = former;
        int step = problem.stepOf(option);
        int preferred = operator;
        if (operator == Problem.NONE
                && known != null
                && Crews.has(crew, known.hands(step).lead())) {
            preferred = known.hands(step).lead();
        }
        if (crew.length == 0 || work.attended() == 0) {
            boolean needsName = preferred == Problem.NONE
                    && crew.length > 0
                    && timing.crews().haveOwnTimes(problem.machineOf(option));
            return work.unattended(start, needsName ? crew[0] : preferred) && work.end() <= limit;
        }
        return followsFormerHands(crew, start, limit) || begin(crew, preferred, start, limit);
    }

    /** Work that has to wait for an operator may come to its former start after all. */
    private boolean begin(int[] crew, int preferred, long from, long limit) {
        if (!placed.roster().begin(work, crew, preferred, operator != Problem.NONE, from, limit)) {
            return false;
        }
        Hands hands = work.start() > from ? formerHands(work.start()) : null;
        return hands == null
                || hands.equals(work.hands())
                || followsFormerHands(crew, work.start(), limit)
                || placed.roster().begin(work, crew, preferred, operator != Problem.NONE, from, limit);
    }

    private boolean followsFormerHands(int[] crew, long start, long limit) {
        Schedule known = former;
        Hands hands = formerHands(start);
        return known != null
                && hands != null
                && placed.roster().follow(work, crew, start, hands, Math.min(limit, known.end(problem.stepOf(option))));
    }
}
