package org.pentad.core.timing;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.problem.Pin;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;

/**
 * Builds a schedule step by step under every rule, so that a scheduler only has to choose the order and the machines.
 *
 * <p>Place each step after its predecessors. It goes into the first gap that holds it; to append instead, pass the end of
 * the machine's last step as {@code notBefore}. No start ever changes. A step's end changes when another is put in front
 * of it with a different changeover, which is done only where nothing placed is disturbed. For pins, begin with
 * {@link #restart} from {@link PinnedWork#schedule}. A builder serves one thread, and can be used again.
 *
 * <p>It also finds each step its tools and whoever can begin it first, and the hand-overs. On a batch machine a step
 * joins the first load that takes it, unless it can be done earlier by itself; that may put off the load's end.
 */
public final class ScheduleBuilder {
    private final Timing timing;
    private final Problem problem;
    private final StepGraph graph;
    private final int[] options;
    private final long[] starts;
    private final long[] ends;
    private final MachineOccupancy[] occupancies;
    private final GapPlacer gaps;
    private final @Nullable ResourcePlacer resources;
    private long fittedStart;

    /** Begins with no step placed. */
    public ScheduleBuilder(Timing timing) {
        this.timing = timing;
        problem = timing.problem();
        graph = problem.graph();
        options = new int[problem.stepCount()];
        Arrays.fill(options, Problem.NONE);
        starts = new long[options.length];
        ends = new long[options.length];
        occupancies = new MachineOccupancy[problem.machineCount()];
        Arrays.setAll(occupancies, machine -> new MachineOccupancy(problem, machine, options, starts, ends));
        gaps = new GapPlacer(timing, options, starts, ends);
        resources = timing.hasResources() ? new ResourcePlacer(timing, options, ends, occupancies) : null;
    }

    /** Takes all steps out. */
    public void clear() {
        Arrays.fill(options, Problem.NONE);
        for (MachineOccupancy occupancy : occupancies) {
            occupancy.clear();
        }
        if (resources != null) {
            resources.placed().clear();
        }
    }

    /** Takes all steps out, and places those of a feasible, partial schedule as they stand there. */
    public void restart(Schedule placed) {
        clear();
        for (int step = 0; step < options.length; step++) {
            if (placed.isPlaced(step)) {
                options[step] = placed.option(problem, step);
                starts[step] = placed.start(step);
                ends[step] = placed.end(step);
                if (timing.isQueued(options[step])) {
                    MachineOccupancy occupancy = occupancy(options[step]);
                    occupancy.insert(occupancy.firstStartingAfter(starts[step]), step);
                }
            }
        }
        if (resources != null) {
            resources.restart(placed);
        }
    }

    /** From now on no placed step's end is put off by a changeover or a longer load. It is for a problem with resources. */
    public void holdEnds() {
        Objects.requireNonNull(resources).holdEnds();
    }

    /** Whether a step has a place. */
    public boolean isPlaced(int step) {
        return options[step] != Problem.NONE;
    }

    /** A step's option, or {@link Problem#NONE}. */
    public int option(int step) {
        return options[step];
    }

    /** A placed step's start. */
    public long start(int step) {
        return starts[step];
    }

    /** A placed step's end. */
    public long end(int step) {
        return ends[step];
    }

    /** Who begins a placed step, or {@link Problem#NONE}. */
    public int operator(int step) {
        return resources != null ? resources.placed().of(step).first() : Problem.NONE;
    }

    /** When a placed step's wait is over. */
    public long endOfWait(int step) {
        return timing.endOfWait(options[step], ends[step]);
    }

    /** When a step is ready, by its release and by those of its predecessors that are placed. */
    public long ready(int step) {
        if (resources != null) {
            return resources.ready(step);
        }
        long ready = problem.release(step);
        for (int index = graph.predecessorCount(step) - 1; index >= 0; index--) {
            int predecessor = graph.predecessor(step, index);
            if (isPlaced(predecessor)) {
                ready = Math.max(ready, timing.readyAfter(options[predecessor], ends[predecessor], step));
            }
        }
        return ready;
    }

    /** The end that {@link #place} would give, or {@link TimeScale#NEVER}. {@link #fittedStart} then has the start. */
    public long fit(int option, long notBefore) {
        return fit(option, Problem.NONE, notBefore, null);
    }

    /** The same with the operator who must begin it, or {@link Problem#NONE} for any. */
    public long fit(int option, int operator, long notBefore) {
        return fit(option, operator, notBefore, null);
    }

    /** The start of the first load from a time on that an option can join, or {@link TimeScale#NEVER}. Placing it at that time joins it. */
    public long nextLoad(int option, long notBefore) {
        return resources != null ? resources.nextLoad(option, notBefore) : TimeScale.NEVER;
    }

    /** The end that the same call of {@code place} would give. */
    public long fit(int option, int operator, long notBefore, @Nullable Schedule former) {
        ResourcePlacer placer = resources;
        if (placer != null) {
            boolean fits = placer.fit(option, operator, notBefore, former);
            fittedStart = fits ? placer.fitted().start() : TimeScale.NEVER;
            return fits ? placer.fitted().end() : TimeScale.NEVER;
        }
        long earliest = Math.max(notBefore, ready(problem.stepOf(option)));
        if (timing.isQueued(option)) {
            long end = gaps.fit(option, occupancy(option), earliest);
            fittedStart = gaps.fittedStart();
            return end;
        }
        fittedStart = timing.start(option, earliest);
        return Math.min(TimeScale.NEVER, timing.end(option, fittedStart, 0));
    }

    /** As {@link #fit}, but when the wait would be over, by which options compare. It can lie beyond {@code NEVER}. */
    public long fitWithWait(int option, long notBefore) {
        return timing.endOfWait(option, fit(option, notBefore));
    }

    /** The start that the last {@link #fit} found. */
    public long fittedStart() {
        return fittedStart;
    }

    /** The option with which a step's wait would be over first, or {@link Problem#NONE} if none can ever end. */
    public int earliestOption(int step, long notBefore) {
        int best = Problem.NONE;
        long bestTime = TimeScale.NEVER;
        for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
            long time = fitWithWait(option, notBefore);
            if (time < bestTime) {
                best = option;
                bestTime = time;
            }
        }
        return best;
    }

    /**
     * Places an option's step as early as it fits, at or after a time.
     *
     * @return false, with nothing placed, if the machine never has the time for it
     */
    public boolean place(int option, long notBefore) {
        return place(option, Problem.NONE, notBefore, null);
    }

    /** The same with the operator who must begin it, or {@link Problem#NONE} for any. */
    public boolean place(int option, int operator, long notBefore) {
        return place(option, operator, notBefore, null);
    }

    /** The same. At the start that it has in a former schedule it keeps its hands if it can, and elsewhere prefers its operator. */
    public boolean place(int option, int operator, long notBefore, @Nullable Schedule former) {
        int step = problem.stepOf(option);
        if (isPlaced(step)) {
            throw new IllegalStateException(problem.describe(step) + " is placed already");
        }
        long end = fit(option, operator, notBefore, former);
        if (end >= TimeScale.NEVER) {
            return false;
        }
        put(step, option, fittedStart, end);
        if (resources != null) {
            resources.take(step);
        } else if (timing.isQueued(option)) {
            gaps.take(step, occupancy(option));
        }
        return true;
    }

    /**
     * Places a step with its {@link #earliestOption}, and returns that.
     *
     * @throws NoScheduleException if none of its machines ever has the time for it
     */
    public int placeEarliest(int step) {
        int option = earliestOption(step, 0);
        if (option == Problem.NONE) {
            throw NoScheduleException.noTimeFor(problem, step);
        }
        place(option, 0);
        return option;
    }

    /**
     * Takes a placed step out. Its successors stay where they are, so see to it that it ends in time when it is placed again.
     *
     * @return false, with nothing changed, if the machine's next step would get a changeover for which it has no room, or its load cannot do without it
     */
    public boolean unplace(int step) {
        if (!isPlaced(step)) {
            throw new IllegalStateException(problem.describe(step) + " is not placed");
        }
        boolean isOut = resources != null
                ? resources.unplace(step)
                : !timing.isQueued(options[step]) || gaps.unplace(step, occupancy(options[step]));
        if (isOut) {
            options[step] = Problem.NONE;
        }
        return isOut;
    }

    /** The steps placed so far. */
    public Schedule toSchedule() {
        int[] machines = new int[options.length];
        Arrays.setAll(machines, step -> isPlaced(step) ? problem.machineOf(options[step]) : Problem.NONE);
        return new Schedule(
                machines, starts, ends, resources != null ? resources.placed().hands() : Map.of());
    }

    /** Whether a placed step comes late enough for its placed predecessors. */
    public boolean isInTime(int step) {
        ResourcePlacer placer = resources;
        return placer != null
                ? placer.placed().isInTime(options[step], placer.placed().of(step))
                : ready(step) <= starts[step];
    }

    /** The option with which {@link #place} would keep a pin, or {@link Problem#NONE}. */
    int optionAt(int step, Pin pin, @Nullable Schedule former) {
        int usual = former == null
                ? Problem.NONE
                : problem.optionOn(step, pin.machine(), former.hands(step).lead());
        return IntStream.concat(
                        IntStream.of(usual), IntStream.range(problem.firstOption(step), problem.endOption(step)))
                .filter(option -> option != Problem.NONE && problem.machineOf(option) == pin.machine())
                .filter(option -> fit(option, pin.operator(), pin.start(), former) < TimeScale.NEVER
                        && fittedStart == pin.start())
                .findFirst()
                .orElse(Problem.NONE);
    }

    /** Places a step at a pin, if it fits there. */
    boolean placeAt(int step, Pin pin, @Nullable Schedule former) {
        int option = optionAt(step, pin, former);
        return option != Problem.NONE && place(option, pin.operator(), pin.start(), former);
    }

    boolean isAttended(int step) {
        return resources != null && resources.placed().of(step).stintCount() > 0;
    }

    /** Gives an option another run, in a problem with resources. */
    void setRun(int option, long run) {
        Objects.requireNonNull(resources).placed().setRun(option, run);
    }

    /** What holds an option's machine. */
    MachineOccupancy occupancy(int option) {
        return occupancies[problem.machineOf(option)];
    }

    /** Writes a step's place down as it is given. The caller keeps the occupancy in step. */
    void put(int step, int option, long start, long end) {
        options[step] = option;
        starts[step] = start;
        ends[step] = end;
    }
}
