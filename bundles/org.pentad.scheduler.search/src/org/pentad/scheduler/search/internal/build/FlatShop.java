package org.pentad.scheduler.search.internal.build;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pentad.core.problem.Changeovers;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.ShiftCalendar;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.timing.Timing;

/** A problem as the hot loops read it. Threads share it, and nobody changes its arrays. */
public final class FlatShop {
    /** Calendars are laid out for some months, and for so many times the mean load of a machine. */
    private static final int HORIZON_FACTOR = 30;

    private static final int MOST_STEPS_OF_SMALL = 200;

    private static final long SHORTEST_HORIZON = Duration.ofDays(120).toSeconds();

    private static final long LONGEST_HORIZON = Duration.ofDays(1500).toSeconds();

    /** The problem. */
    public final Problem problem;

    /** Its timing. */
    public final Timing timing;

    /** By step: the steps directly before it. */
    public final IndexLists predecessors;

    /** By step: the steps directly after it. */
    public final IndexLists successors;

    /** By step: its earliest start, which for a pinned step is its pin. */
    public final long[] release;

    /** By step: the option of its pin, or {@link Problem#NONE}. */
    public final int[] pinnedOption;

    /** By option: its machine. */
    public final int[] machine;

    /** By option: whether it stands in a queue. */
    public final boolean[] queued;

    /** By step: the least work of any of its options. */
    public final long[] leastWork;

    /** By step: whether it has no successor in its own task. */
    public final boolean[] isFinal;
    /** By task: such steps. */
    public final IndexLists finalSteps;
    /** By machine: the ticks that pass for each in which it is open. */
    public final double[] pace;
    /** The number of machines that some step can queue for. */
    public final int queueCount;
    /** Whether any machine has changeovers. */
    public final boolean hasChangeovers;
    /** The mean of {@link #leastWork}, and at least 1: the scale of times in this shop. */
    public final double usualWork;

    /** The last release and the mean load of a machine: the scale of whole schedules. */
    final double roughMakespan;

    private final long[] setup;
    private final long[] run;
    private final boolean[] followsClock;
    private final QuickClock[] clocks;
    private final Changeovers[] changeovers;

    private record Hours(MachineMode mode, Optional<ShiftCalendar> calendar, List<Interval> downtime) {}

    /** Lays out a problem. */
    public FlatShop(Timing timing) {
        this.timing = timing;
        problem = timing.problem();
        int stepCount = problem.stepCount();
        StepGraph graph = problem.graph();
        predecessors = IndexLists.of(stepCount, step -> IntStream.range(0, graph.predecessorCount(step))
                .map(index -> graph.predecessor(step, index)));
        successors = IndexLists.of(stepCount, step -> IntStream.range(0, graph.successorCount(step))
                .map(index -> graph.successor(step, index)));
        release = IntStream.range(0, stepCount).mapToLong(problem::release).toArray();
        pinnedOption = new int[stepCount];
        Arrays.fill(pinnedOption, Problem.NONE);
        problem.pins().forEach((step, pin) -> {
            release[step] = pin.start();
            pinnedOption[step] = problem.optionOn(step, pin.machine());
        });
        machine = options().map(problem::machineOf).toArray();
        setup = options().mapToLong(problem::setup).toArray();
        run = options().mapToLong(problem::run).toArray();
        queued = new boolean[machine.length];
        followsClock = new boolean[machine.length];
        leastWork = new long[stepCount];
        Arrays.fill(leastWork, TimeScale.NEVER);
        for (int option = 0; option < machine.length; option++) {
            queued[option] = timing.isQueued(option);
            followsClock[option] = !problem.isInstant(option)
                    && !problem.machine(machine[option]).isAlwaysOpen();
            leastWork[problem.stepOf(option)] = Math.min(leastWork[problem.stepOf(option)], problem.work(option));
        }
        usualWork = Math.max(1, Arrays.stream(leastWork).average().orElse(1));
        roughMakespan =
                Arrays.stream(release).max().orElse(0) + usualWork * stepCount / Math.max(1, problem.machineCount());
        clocks = clocksUpTo((long) Math.min(LONGEST_HORIZON, SHORTEST_HORIZON + HORIZON_FACTOR * roughMakespan));
        changeovers = problem.machines().stream().map(Machine::changeovers).toArray(Changeovers[]::new);
        BitSet withQueue = new BitSet();
        options().filter(option -> queued[option]).forEach(option -> withQueue.set(machine[option]));
        queueCount = withQueue.cardinality();
        hasChangeovers = problem.rules().contains(Rule.CHANGEOVERS);
        pace = Arrays.stream(clocks).mapToDouble(QuickClock::pace).toArray();
        isFinal = new boolean[stepCount];
        for (int step = 0; step < stepCount; step++) {
            isFinal[step] = true;
            for (int link = successors.from(step); link < successors.to(step); link++) {
                isFinal[step] &= problem.taskOf(successors.at(link)) != problem.taskOf(step);
            }
        }
        finalSteps = IndexLists.of(
                problem.taskCount(), task -> IntStream.range(problem.firstStep(task), problem.endStep(task))
                        .filter(step -> isFinal[step]));
    }

    /** The number of steps. */
    public int stepCount() {
        return release.length;
    }

    /** Whether a step has a pin. */
    public boolean isPinned(int step) {
        return pinnedOption[step] != Problem.NONE;
    }

    /** The first of the options that a step may take. */
    public int firstOption(int step) {
        return isPinned(step) ? pinnedOption[step] : problem.firstOption(step);
    }

    /** One past the last of the options that a step may take. */
    public int endOption(int step) {
        return isPinned(step) ? pinnedOption[step] + 1 : problem.endOption(step);
    }

    /** The changeover on an option's machine after a family. */
    public long changeover(int previousFamily, int option) {
        return changeovers[machine[option]].between(previousFamily, problem.family(option));
    }

    /** The first moment, at or after a time, at which an option can start. */
    public long start(int option, long earliest) {
        return followsClock[option] ? clocks[machine[option]].start(earliest) : earliest;
    }

    /** The end of an option that starts as soon as it can from a time; {@link TimeScale#NEVER} or more if it has none. */
    public long end(int option, long earliest, long changeover) {
        if (followsClock[option]) {
            return clocks[machine[option]].end(earliest, setup[option] + changeover, run[option]);
        }
        return earliest + changeover + setup[option] + run[option];
    }

    /** A time on a clock that stands while a machine is closed, and makes up for it evenly while it is open. */
    public double evenTime(int machine, long time) {
        return pace[machine] == 1 ? time : clocks[machine].openUntil(time) * pace[machine];
    }

    /** Whether a machine's runs go on while it is closed. */
    boolean runsAtNight(int machine) {
        return pace[machine] > 1 && clocks[machine].isUnattended();
    }

    /** The first closed time of a machine after an open moment that is more than a break. */
    Interval nightAfter(int machine, long time) {
        return clocks[machine].nightAfter(time);
    }

    private IntStream options() {
        return IntStream.range(0, problem.optionCount());
    }

    /** Whether seconds are enough to build up a population, and to try each step in many places. */
    public boolean isSmall() {
        return stepCount() <= MOST_STEPS_OF_SMALL;
    }

    private QuickClock[] clocksUpTo(long horizon) {
        Map<Hours, QuickClock> shared = new HashMap<>();
        QuickClock[] byMachine = new QuickClock[problem.machineCount()];
        Arrays.setAll(byMachine, index -> {
            Machine one = problem.machine(index);
            return shared.computeIfAbsent(
                    new Hours(one.mode(), one.calendar(), one.downtime()),
                    hours -> new QuickClock(one, timing.clock(index), horizon));
        });
        return byMachine;
    }
}
