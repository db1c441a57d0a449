package org.pentad.planning.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Pin;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.solver.InfeasibleException;
import org.pentad.core.solver.RemainingWork;
import org.pentad.core.solver.Solution;
import org.pentad.core.text.time.DateText;
import org.pentad.core.timing.Holdups;
import org.pentad.core.timing.QueueReplay;
import org.pentad.core.timing.Retiming;
import org.pentad.core.timing.Timing;
import org.pentad.planning.Plan;

/**
 * Moves one step of a plan to another time or machine, and retimes the rest. All other steps keep their machines and
 * their order, and start as early as they can; one that stood later than it had to stays there. With operators, tools,
 * loads, setups ahead or overlap, the others only give way: none starts earlier, and they go round pinned steps.
 *
 * <p>Make one when a drag begins, and ask it at each position. A move takes time linear in the plan.
 */
public final class StepMover {
    private static final int MOST_NAMED_STEPS = 8;

    private final Plan plan;
    private final RemainingWork remaining;
    private final Problem problem;
    private final Timing timing;
    private final Schedule schedule;
    private final MachineQueues queues;
    private final long[] heldAt;

    /** Prepares for moves in a plan. */
    public StepMover(Plan plan) {
        this.plan = plan;
        remaining = new RemainingWork(plan.problem());
        problem = remaining.problem();
        timing = new Timing(problem);
        schedule = remaining.restrict(plan.schedule());
        queues = new MachineQueues(problem, schedule);
        Holdups present = new Holdups(timing, schedule, queues);
        heldAt = IntStream.range(0, problem.stepCount())
                .mapToLong(step -> isHeld(present, step) ? schedule.start(step) : 0)
                .toArray();
    }

    /**
     * The plan with a step on a machine, as soon after a time as it can start. It goes behind each step of that machine
     * whose middle lies before the time. If it is pinned, the new plan's pin has moved with it.
     */
    public Plan move(int planStep, int machine, long time) throws RefusedMoveException {
        return move(planStep, machine, time, Problem.NONE);
    }

    /** The same, where an operator is to begin it; {@link Problem#NONE} for whoever can. That person's later work gives way. */
    public Plan move(int planStep, int machine, long time, int operator) throws RefusedMoveException {
        int step = remaining.remainingStep(planStep);
        if (step == Problem.NONE) {
            throw new RefusedMoveException("begun", plan.problem().describe(planStep));
        }
        int option = problem.optionOn(step, machine);
        if (option == Problem.NONE) {
            throw new RefusedMoveException(
                    "wrongMachine",
                    problem.describe(step),
                    problem.machine(machine).name());
        }
        if (operator != Problem.NONE && !canAttend(problem, step, machine, operator)) {
            throw new RefusedMoveException(
                    "wrongOperator",
                    problem.describe(step),
                    problem.machine(machine).name(),
                    problem.operators().get(operator).name());
        }
        checkTime(step, time);
        if (timing.hasResources()) {
            return verified(step, replayed(step, machine, time, operator));
        }
        Retiming retiming = new Retiming(timing, schedule);
        int position = (int) Arrays.stream(queues.of(machine))
                .filter(other -> other != step && (schedule.start(other) + schedule.end(other)) / 2 < time)
                .count();
        retiming.move(option, position);
        long[] notBefore = heldAt.clone();
        notBefore[step] = problem.isInstant(option) ? 0 : time;
        List<Integer> cycle = retiming.run(notBefore);
        if (!cycle.isEmpty()) {
            throw cycle(step, cycle);
        }
        return verified(step, retiming.toSchedule());
    }

    /** Whether a step needs somebody on a machine, and an operator will do. */
    public static boolean canAttend(Problem problem, int step, int machine, int operator) {
        return IntStream.range(problem.firstOption(step), problem.endOption(step))
                .anyMatch(option -> problem.machineOf(option) == machine
                        && problem.demands(option).operators().contains(operator));
    }

    private Schedule replayed(int step, int machine, long time, int operator) throws RefusedMoveException {
        int[] others =
                Arrays.stream(queues.of(machine)).filter(other -> other != step).toArray();
        int next = Arrays.stream(others)
                .filter(other -> (schedule.start(other) + schedule.end(other)) / 2 >= time)
                .findFirst()
                .orElse(Problem.NONE);
        boolean onIt = next != Problem.NONE && schedule.start(next) <= time;
        boolean joins = onIt && canJoin(step, machine, next);
        long start = joins ? schedule.start(next) : time;
        // The moved step's turn comes before that of any other which starts at the same time.
        long[] turns = IntStream.range(0, problem.stepCount())
                .mapToLong(other -> 2 * schedule.start(other))
                .toArray();
        turns[step] = 2 * (onIt ? schedule.start(next) : time) - (joins ? 0 : 1);
        if (joins) {
            // The load waits for the pieces of the step that joins it.
            turns[step] = problem.graph()
                    .predecessors(step)
                    .mapToLong(before -> turns[before] + 1)
                    .reduce(turns[step], Math::max);
            queues.load(next).forEach(member -> turns[member] = turns[step]);
        }
        Map<Integer, Pin> pins = new HashMap<>(problem.pins());
        pins.remove(step);
        // A start of its own keeps it out of a load that it does not join.
        long marked = onIt && !joins ? schedule.start(next) - 1 : start;
        Schedule wanted = schedule.toDraft()
                .put(step, machine, marked, marked + schedule.end(step) - schedule.start(step))
                .build();
        Function<Problem, Schedule> replay = rules -> QueueReplay.aroundPins(
                rules == problem ? timing : new Timing(rules),
                wanted,
                problem.graph().orderBy(turns),
                other -> problem.isInstant(wanted.option(problem, other)) ? 0 : other == step ? start : heldAt[other],
                false);
        Problem unpinned = pins.size() == problem.pins().size() ? problem : problem.withPins(pins);
        try {
            return landed(
                    step,
                    machine,
                    operator,
                    operator == Problem.NONE
                            ? replay.apply(unpinned)
                            : handedTo(operator, step, machine, unpinned, replay));
        } catch (NoScheduleException e) {
            throw new RefusedMoveException("infeasible", String.valueOf(e.getMessage()));
        }
    }

    /** With nobody else to do it, the step shows when that operator can begin. Pinned there, it may be handed over as usual. */
    private static Schedule handedTo(
            int operator, int step, int machine, Problem unpinned, Function<Problem, Schedule> replay) {
        Option own = unpinned.option(unpinned.optionFor(step, machine, operator));
        List<Option> alone = List.of(own.with(own.demands().withOperators(List.of(operator))));
        long start = replay.apply(unpinned.withOptions(other -> other == step ? alone : unpinned.options(other)))
                .start(step);
        Map<Integer, Pin> pins = new HashMap<>(unpinned.pins());
        pins.put(step, new Pin(machine, start, operator));
        return replay.apply(unpinned.withPins(pins));
    }

    private Schedule landed(int step, int machine, int operator, Schedule moved) throws RefusedMoveException {
        if (moved.machine(step) != machine) {
            throw new RefusedMoveException(
                    "neverEnds",
                    problem.describe(step),
                    problem.machine(machine).name());
        }
        if (operator != Problem.NONE && moved.hands(step).first() != operator) {
            throw new RefusedMoveException(
                    "operatorBusy",
                    problem.describe(step),
                    problem.operators().get(operator).name());
        }
        return moved;
    }

    private boolean canJoin(int step, int machine, int member) {
        int option = problem.optionFor(step, machine, schedule.hands(member).lead());
        double size = queues.load(member).stream()
                .filter(other -> other != step)
                .mapToDouble(other ->
                        problem.demands(schedule.option(problem, other)).size())
                .sum();
        return problem.machine(machine).isBatch()
                && problem.family(option) == problem.family(schedule.option(problem, member))
                && problem.machine(machine)
                        .hasRoomFor(size + problem.demands(option).size());
    }

    private boolean isHeld(Holdups present, int step) {
        return timing.hasResources()
                || problem.pins().containsKey(step)
                || present.earliestStart(step) < schedule.start(step);
    }

    /** A drop that only overlaps what holds the step back snaps to the first possible time; one well before is refused. */
    private void checkTime(int step, long time) throws RefusedMoveException {
        for (int index = 0; index < problem.graph().predecessorCount(step); index++) {
            int predecessor = problem.graph().predecessor(step, index);
            long ahead = problem.machine(schedule.machine(step)).setupAhead()
                    ? schedule.end(step) - schedule.start(step)
                    : 0;
            if (time + ahead < schedule.start(predecessor)) {
                throw cycle(step, List.of(step, predecessor));
            }
        }
        if (time + schedule.end(step) - schedule.start(step) < problem.release(step)) {
            throw new RefusedMoveException(
                    "tooEarly", problem.describe(step), DateText.moment(problem.scale(), problem.release(step)));
        }
    }

    private RefusedMoveException cycle(int step, List<Integer> cycle) {
        List<Integer> fromStep = new ArrayList<>(cycle);
        Collections.rotate(fromStep, -Math.max(0, fromStep.indexOf(step)));
        fromStep.add(fromStep.get(0));
        List<String> names =
                new ArrayList<>(fromStep.stream().map(problem::describe).toList());
        if (names.size() > MOST_NAMED_STEPS) {
            names.subList(MOST_NAMED_STEPS / 2, names.size() - MOST_NAMED_STEPS / 2)
                    .clear();
            names.add(MOST_NAMED_STEPS / 2, "…");
        }
        return new RefusedMoveException("cycle", problem.describe(step), String.join(" → ", names));
    }

    private Plan verified(int step, Schedule moved) throws RefusedMoveException {
        for (int other = 0; other < problem.stepCount(); other++) {
            if (moved.end(other) > problem.scale().horizon()) {
                throw new RefusedMoveException(
                        "neverEnds",
                        problem.describe(other),
                        problem.machine(moved.machine(other)).name());
            }
            if (other != step && problem.pins().containsKey(other) && moved.start(other) != schedule.start(other)) {
                throw new RefusedMoveException("pinned", problem.describe(other));
            }
        }
        Map<Integer, Pin> pins = new HashMap<>(plan.problem().pins());
        pins.computeIfPresent(
                remaining.wholeStep(step),
                (same, pin) -> new Pin(
                        moved.machine(step),
                        moved.start(step),
                        pin.operator() == Problem.NONE
                                ? Problem.NONE
                                : moved.hands(step).first()));
        try {
            return plan.with(Solution.verify(plan.problem().withPins(pins), remaining.expand(moved)));
        } catch (InfeasibleException e) {
            throw new RefusedMoveException("infeasible", e.getMessage());
        }
    }
}
