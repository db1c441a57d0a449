package org.pentad.core.timing;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Pin;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;

/**
 * Places the steps of a former schedule again, one by one, each behind those that have come to its machine before it.
 * Loads stay together, and a step that can keep its start keeps its hands. The former schedule may lack steps or break
 * rules. Unlike {@link Retiming} it knows {@link Rule#ofResources}. The problem has no facts.
 */
public final class QueueReplay {
    /** So often is a load put off to a time that suits its latest step, before that step is left to follow by itself. */
    private static final int MOST_ROUNDS = 16;

    private final Timing timing;
    private final Problem problem;
    private final Schedule former;
    private final MachineQueues queues;
    private final ScheduleBuilder builder;
    /** By machine, and by the operator who began it: the step that was placed last. */
    private final int[] lastOnMachine;

    private final int[] lastBegun;
    private boolean keepsOperators;

    /** It places steps with a builder, beside those that it has already. */
    public QueueReplay(Timing timing, Schedule former, ScheduleBuilder builder) {
        this.timing = timing;
        this.former = former;
        this.builder = builder;
        problem = timing.problem();
        queues = new MachineQueues(problem, former);
        lastOnMachine = new int[problem.machineCount()];
        lastBegun = new int[problem.operators().size()];
        forget();
    }

    /**
     * The placed steps of a schedule again, in an order and around the pins.
     *
     * @param keepsOperators whether each step is begun by the same operator, in the same turn
     * @throws NoScheduleException if a step finds no time on any machine
     */
    public static Schedule aroundPins(
            Timing timing, Schedule former, int[] order, IntToLongFunction notBefore, boolean keepsOperators) {
        ScheduleBuilder builder = new ScheduleBuilder(timing);
        QueueReplay replay = new QueueReplay(timing, former, builder);
        replay.keepsOperators = keepsOperators;
        replay.placeAll(order, notBefore);
        Schedule schedule = builder.toSchedule();
        if (timing.problem().pins().entrySet().stream()
                .allMatch(pin -> !former.isPlaced(pin.getKey()) || schedule.keeps(pin.getKey(), pin.getValue()))) {
            return schedule;
        }
        builder.restart(PinnedWork.of(timing, Optional.of(former)).schedule());
        replay.placeAll(order, notBefore);
        return builder.toSchedule();
    }

    /** A schedule's steps in the order of their starts, and still each after its predecessors and those of its load. */
    public static int[] byStart(Problem problem, Schedule schedule) {
        StepGraph graph = problem.graph();
        long[] keys = IntStream.range(0, problem.stepCount())
                .mapToLong(schedule::start)
                .toArray();
        if (problem.rules().containsAll(Set.of(Rule.BATCHES, Rule.SETUP_AHEAD))) {
            // A load that is set up ahead may start before a step that one of its own waits for.
            MachineQueues queues = new MachineQueues(problem, schedule);
            for (int step : graph.orderBy(
                    IntStream.range(0, keys.length).mapToLong(schedule::end).toArray())) {
                keys[step] = queues.load(step).stream()
                        .flatMapToInt(graph::predecessors)
                        .mapToLong(before -> keys[before] + 1)
                        .reduce(keys[step], Math::max);
            }
        }
        return graph.orderBy(keys);
    }

    /** Begins anew for a trial: with other runs, by option, and with every operator's steps in their turn. */
    public void beginTrial(IntToLongFunction runs) {
        builder.clear();
        keepsOperators = true;
        for (int option = 0; option < problem.optionCount(); option++) {
            builder.setRun(option, runs.applyAsLong(option));
        }
        forget();
    }

    /** Places all steps of an order that the former schedule has and the builder lacks; elsewhere, if their machine has no time. */
    public void placeAll(int[] order, IntToLongFunction notBefore) {
        forget();
        for (int step : order) {
            if (former.isPlaced(step) && !builder.isPlaced(step) && !place(step, notBefore)) {
                builder.placeEarliest(step);
            }
        }
    }

    /** From when a step can have its former machine in its turn. */
    public long turn(int step) {
        int last = lastOnMachine[former.machine(step)];
        if (last == Problem.NONE || !queues.isQueued(step)) {
            return 0;
        }
        return queues.load(step).contains(last) ? builder.start(last) : builder.end(last);
    }

    /**
     * Places a step whose predecessors are placed, together with those of its load that can go too. None starts before its pin.
     *
     * @return false if its former machine cannot do it, or never has the time
     */
    public boolean place(int step, IntToLongFunction notBefore) {
        if (problem.optionOn(step, former.machine(step)) == Problem.NONE) {
            return false;
        }
        List<Integer> load = queues.load(step);
        if (load.size() == 1) {
            return placeOne(step, earliest(step, notBefore));
        }
        // The greatest setup goes first: behind it the others are in time, and its operator has time for all.
        List<Integer> ready = load.stream()
                .filter(member ->
                        !builder.isPlaced(member) && problem.optionOn(member, former.machine(member)) != Problem.NONE)
                .filter(member -> problem.graph().predecessors(member).allMatch(builder::isPlaced))
                .sorted(Comparator.<Integer>comparingLong(member -> -problem.setup(formerOption(member)))
                        .thenComparingLong(member -> -problem.run(formerOption(member))))
                .toList();
        placeLoad(
                ready,
                ready.stream()
                        .mapToLong(member -> earliest(member, notBefore))
                        .max()
                        .orElse(0));
        return builder.isPlaced(step);
    }

    /** Puts a load off until all its steps can start together. Those that never can, follow by themselves. */
    private void placeLoad(List<Integer> load, long from) {
        long start = from;
        long tried = from;
        for (int round = 0; round < MOST_ROUNDS && tried < TimeScale.NEVER; round++) {
            int count = 0;
            while (count < load.size()
                    && joins(load.get(count), count == 0 ? tried : builder.start(load.get(0)), count == 0)) {
                count++;
            }
            if (count == 0 || count == load.size()) {
                break;
            }
            tried = builder.start(load.get(0));
            if (!unplace(load.subList(0, count))) {
                break;
            }
            long suitable = suitableStart(load.get(count), load.get(0), tried);
            start = suitable > tried && suitable < TimeScale.NEVER ? suitable : start;
            tried = suitable > tried ? suitable : nextToolReturn(load, tried);
        }
        for (int member : load) {
            if (builder.isPlaced(member)) {
                note(member);
            } else {
                placeOne(member, start);
            }
        }
    }

    /** Places a step from a time on if it leads its load, and else only at that time. */
    private boolean joins(int step, long time, boolean leads) {
        int option = formerOption(step);
        return builder.fit(option, operator(step), time, former) < TimeScale.NEVER
                && (leads || builder.fittedStart() == time)
                && builder.place(option, operator(step), time, former);
    }

    private boolean unplace(List<Integer> steps) {
        for (int index = steps.size() - 1; index >= 0; index--) {
            if (!builder.unplace(steps.get(index))) {
                return false;
            }
        }
        return true;
    }

    /** When a load could start for all that one of its steps needs. A setup ahead that is longer than its own begins earlier. */
    private long suitableStart(int step, int leader, long from) {
        int option = formerOption(step);
        if (builder.fit(option, operator(step), from, former) >= TimeScale.NEVER) {
            return TimeScale.NEVER;
        }
        long longer = timing.setsUpAhead(option) ? problem.setup(formerOption(leader)) - problem.setup(option) : 0;
        long start = builder.fittedStart();
        long ahead = longer > 0 ? timing.clock(former.machine(step)).latestStart(start, longer, 0) : start;
        return ahead > from ? ahead : start;
    }

    /** Steps that each find their tools may not find enough together. This is when they might next, or {@code NEVER}. */
    private long nextToolReturn(List<Integer> load, long after) {
        List<Integer> tools = load.stream()
                .flatMap(member -> problem.demands(formerOption(member)).tools().stream())
                .toList();
        return tools.isEmpty()
                ? TimeScale.NEVER
                : LongStream.concat(
                                IntStream.range(0, problem.stepCount())
                                        .filter(step -> builder.isPlaced(step)
                                                && !Collections.disjoint(
                                                        tools,
                                                        problem.demands(builder.option(step))
                                                                .tools()))
                                        .mapToLong(builder::end),
                                tools.stream()
                                        .flatMap(tool -> problem.tools().get(tool).held().stream())
                                        .mapToLong(Interval::to))
                        .filter(time -> time > after)
                        .reduce(TimeScale.NEVER, Math::min);
    }

    private boolean placeOne(int step, long from) {
        int option = option(step, from);
        int operator = operator(step);
        if (!builder.place(option, operator, from, former)
                && (operator == Problem.NONE || !builder.place(option, Problem.NONE, from, former))) {
            return false;
        }
        note(step);
        return true;
    }

    private void note(int step) {
        if (timing.isQueued(builder.option(step))) {
            lastOnMachine[former.machine(step)] = step;
        }
        if (builder.operator(step) != Problem.NONE && builder.isAttended(step)) {
            lastBegun[builder.operator(step)] = step;
        }
    }

    private int formerOption(int step) {
        return former.option(problem, step);
    }

    /** A step that would be late in its former operators' times may do better in those of others. */
    private int option(int step, long from) {
        int best = formerOption(step);
        if (keepsOperators || !timing.crews().haveOwnTimes(former.machine(step))) {
            return best;
        }
        long bestEnd = builder.fit(best, operator(step), from, former);
        for (int option = problem.firstOption(step);
                option < problem.endOption(step) && bestEnd > former.end(step);
                option++) {
            long end = problem.machineOf(option) == former.machine(step)
                    ? builder.fit(option, operator(step), from, former)
                    : bestEnd;
            best = end < bestEnd ? option : best;
            bestEnd = Math.min(end, bestEnd);
        }
        return best;
    }

    private long earliest(int step, IntToLongFunction notBefore) {
        Pin pin = problem.pins().get(step);
        long earliest = Math.max(turn(step), pin == null ? notBefore.applyAsLong(step) : pin.start());
        boolean isAttended = !timing.clock(former.machine(step)).isUnattended() || queues.setup(step) > 0;
        int operator = keepsOperators && isAttended && queues.isQueued(step) ? operator(step) : Problem.NONE;
        int last = operator == Problem.NONE ? Problem.NONE : lastBegun[operator];
        boolean follows = last != Problem.NONE && former.start(last) <= former.start(step);
        return follows ? Math.max(earliest, builder.start(last)) : earliest;
    }

    private int operator(int step) {
        Pin pin = problem.pins().get(step);
        if (pin != null && pin.operator() != Problem.NONE) {
            return pin.operator();
        }
        return keepsOperators ? former.hands(step).lead() : Problem.NONE;
    }

    private void forget() {
        Arrays.fill(lastOnMachine, Problem.NONE);
        Arrays.fill(lastBegun, Problem.NONE);
    }
}
