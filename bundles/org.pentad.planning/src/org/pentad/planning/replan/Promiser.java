package org.pentad.planning.replan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pentad.core.forecast.Forecast;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Pin;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.Outcome;
import org.pentad.core.solver.SolveException;
import org.pentad.core.solver.SolveException.Reason;
import org.pentad.core.solver.SolveListener;
import org.pentad.core.solver.Solver;
import org.pentad.core.text.Texts;
import org.pentad.core.timing.Timing;
import org.pentad.planning.Plan;
import org.pentad.planning.Provenance;
import org.pentad.planning.internal.Assemblies;
import org.pentad.planning.internal.FormerStarts;
import org.pentad.planning.internal.RightShift;
import org.pentad.planning.internal.RightShift.Freedom;
import org.pentad.planning.internal.SlackInsertion;
import org.pentad.planning.internal.Stability;
import org.pentad.planning.internal.StepOrder;

/**
 * Finds the dates that can be promised for a task with its components. It inserts them into the slack of the plan, and
 * then gives a scheduler a short time to do better. "As planned" means after any other news has shifted the plan.
 */
public final class Promiser {
    /** The schedulers' time for both offers together, unless the request has a limit or iterations. */
    public static final Duration DEFAULT_TIME = Duration.ofMillis(500);

    /** What an hour's delay of another task costs against an hour gained. Any delay is refused afterwards anyway. */
    private static final double DELAY_WEIGHT = 100;

    /** The paddings, in spreads, under which an insertion is tried until the others' expected tardiness hardly grows. */
    private static final List<Double> PADDINGS = List.of(1.0, 2.0, 0.5, 4.0);

    private static final double TOLERATED_RISE = 0.05;

    private final ShopNow now;
    private final int task;
    private final BitSet assembly;
    private final Scheduler scheduler;
    private final SolveRequest request;
    private final BooleanSupplier cancelled;
    private final Problem problem;
    private final RightShift shift;
    /** The remaining work of the other tasks, as planned. */
    private final Schedule others;
    /** What an offer is held against: the same, but with the task if all of it has been planned already. */
    private final Schedule before;

    private Promiser(ShopNow now, int task, Scheduler scheduler, SolveRequest asked, BooleanSupplier cancelled) {
        this.now = now;
        this.task = task;
        this.scheduler = scheduler;
        this.cancelled = cancelled;
        boolean counted = asked.iterations().isPresent() && asked.timeLimit().isEmpty();
        request = counted
                ? asked
                : asked.withTimeLimit(asked.timeLimit().orElse(DEFAULT_TIME).dividedBy(2));
        assembly = Assemblies.of(now.shop(), task);
        problem = now.timing().problem();
        Schedule followed = now.remaining().restrict(now.followed());
        Schedule.Draft withoutTask = followed.toDraft();
        ownSteps().forEach(step -> withoutTask.put(step, Problem.NONE, 0, 0));
        others = now.rightShift(withoutTask.build()).shift(Freedom.NONE);
        shift = now.rightShift(followed);
        before = ownSteps().allMatch(followed::isPlaced) ? shift.shift(Freedom.NONE) : others;
    }

    /**
     * Works out both offers.
     *
     * @param request the objective, limits and parameters; its problem is replaced
     * @throws SolveException if the task is a component of another, or cannot be scheduled
     */
    public static Promise promise(
            ShopNow now, int task, Scheduler scheduler, SolveRequest request, BooleanSupplier cancelled)
            throws SolveException {
        int root = Assemblies.root(now.shop(), task);
        if (root != task) {
            String message = Texts.of(Promiser.class)
                    .get(
                            "component",
                            now.problem().task(task).name(),
                            now.problem().task(root).name());
            throw new SolveException(Reason.REFUSED, message);
        }
        try {
            return new Promiser(now, task, scheduler, request, cancelled).run();
        } catch (NoScheduleException e) {
            throw ShopNow.noSchedule(e);
        }
    }

    private Promise run() throws SolveException {
        Schedule polite = withoutDelay();
        Schedule first = insert(SlackInsertion.noDeadlines(problem, others), 0);
        Promise.Offer withoutDelay = offer(polite);
        if (completion(first) >= completion(polite)) {
            return new Promise(task, withoutDelay, withoutDelay);
        }
        Promise.Offer withPriority = offer(withLessHarm(first));
        boolean gains =
                withPriority.plan().safeCompletion(task) < withoutDelay.plan().safeCompletion(task);
        return new Promise(task, withoutDelay, gains ? withPriority : withoutDelay);
    }

    private Schedule withoutDelay() throws SolveException {
        long[] planned = plannedCompletions();
        // A task that is in the plan already may stand better there than it can be inserted again.
        Schedule anew = problem.hasSpread() ? insertHarmlessly(planned) : insert(planned, 0);
        Schedule inserted = inPlace(planned)
                .filter(kept -> completion(kept) <= completion(anew) || !delaysNone(anew, planned))
                .orElse(anew);
        if (problem.hasSpread()) {
            // All that a search could gain, it would take from the slack that keeps the others' dates.
            return inserted;
        }
        List<Task> tasks = new ArrayList<>();
        for (int other = 0; other < problem.taskCount(); other++) {
            Task one = problem.task(other);
            tasks.add(
                    other == task
                            ? one.withDue(problem.now(), 1)
                            : one.withDue(isPlanned(other) ? planned[other] : TimeScale.NEVER, DELAY_WEIGHT));
        }
        Problem guarded = problem.withTasks(tasks);
        Schedule earliest = improve(request.withProblem(guarded).withObjective(Objective.TARDINESS), inserted).stream()
                .filter(schedule -> delaysNone(schedule, planned))
                .min(Comparator.comparingLong(this::completion))
                .orElse(inserted);
        return completion(earliest) < completion(inserted) ? settled(guarded, earliest) : inserted;
    }

    /** The plan that has been followed, if it has any of the task, with all that it lacks in the gaps. */
    private Optional<Schedule> inPlace(long[] planned) {
        if (ownSteps().map(now.remaining()::wholeStep).noneMatch(now.followed()::isPlaced)) {
            return Optional.empty();
        }
        return Optional.of(shift.fillGaps(shift.shift(Freedom.NONE))).filter(schedule -> delaysNone(schedule, planned));
    }

    /** Holds the task where it is, and lets the scheduler make the best of the rest. */
    private Schedule withLessHarm(Schedule first) throws SolveException {
        Map<Integer, Pin> pins = new HashMap<>(problem.pins());
        ownSteps().forEach(step -> pins.put(step, new Pin(first.machine(step), first.start(step))));
        Baseline baseline = new Stability(
                        now.problem(),
                        request.objective(),
                        now.followed(),
                        now.remaining().expand(first))
                .baseline(now.options().stability());
        SolveRequest held = request.withProblem(problem.withPins(pins))
                .withBaseline(new Baseline(before, baseline.costPerChange()));
        return improve(held, first).stream()
                .filter(schedule -> completion(schedule) <= completion(first))
                .min(Comparator.comparing(schedule -> Score.of(held, schedule)))
                .orElse(first);
    }

    /** A task that stands in several queues passes delays from one to the next, which no padding shows. Behind all others it cannot. */
    private Schedule insertHarmlessly(long[] planned) {
        Schedule behind = SlackInsertion.behindAll(now.timing(), others);
        Problem ofOthers = problem.withTasks(IntStream.range(0, problem.taskCount())
                .mapToObj(other -> isPlanned(other)
                        ? problem.task(other)
                        : problem.task(other).withDue(TimeScale.NEVER, 1))
                .toList());
        double most = (1 + TOLERATED_RISE) * Forecast.valueOf(ofOthers, Objective.TARDINESS, behind)
                + problem.scale().ticksPerHour();
        return PADDINGS.stream()
                .map(padding -> insert(planned, padding))
                .distinct()
                .filter(schedule -> Forecast.valueOf(ofOthers, Objective.TARDINESS, schedule) <= most)
                .findFirst()
                .orElse(behind);
    }

    private Schedule insert(long[] deadlines, double padding) {
        int[] steps = Arrays.stream(StepOrder.longestFirst(now.timing()))
                .filter(step -> !others.isPlaced(step))
                .toArray();
        IntPredicate own = step -> assembly.get(problem.taskOf(step));
        int[] ownSteps = Arrays.stream(steps).filter(own).toArray();
        Schedule withTask = padding > 0
                ? SlackInsertion.insertKeepingBuffers(now.timing(), others, ownSteps, deadlines, padding)
                : SlackInsertion.insert(now.timing(), others, ownSteps, deadlines);
        // Other tasks that are new as well come after it, and must not disturb what has been found.
        long[] held = SlackInsertion.noDeadlines(problem, withTask);
        Measures measures = new Measures(problem, withTask);
        Arrays.setAll(held, one -> assembly.get(one) || isPlanned(one) ? measures.completion(one) : held[one]);
        return SlackInsertion.insert(
                now.timing(),
                withTask,
                Arrays.stream(steps).filter(own.negate()).toArray(),
                held);
    }

    /** The start, and every schedule that the scheduler finds from it. */
    private List<Schedule> improve(SolveRequest trial, Schedule start) throws SolveException {
        List<Schedule> found = new ArrayList<>(List.of(start));
        try {
            Outcome last = Solver.solve(scheduler, trial.withStart(start), new SolveListener() {
                @Override
                public boolean isCancelled() {
                    return cancelled.getAsBoolean();
                }

                @Override
                public void improved(Outcome soFar) {
                    // With counted iterations the result must not depend on which offers were seen in time.
                    if (trial.timeLimit().isPresent()) {
                        found.add(soFar.solution().schedule());
                    }
                }
            });
            found.add(last.solution().schedule());
        } catch (SolveException e) {
            if (e.reason() != Reason.CANCELLED && e.reason() != Reason.NO_SCHEDULE) {
                throw e;
            }
        }
        return found;
    }

    private Schedule settled(Problem guarded, Schedule schedule) {
        return FormerStarts.towards(new Timing(guarded), Objective.TARDINESS, schedule, before);
    }

    private long[] plannedCompletions() {
        long[] deadlines = SlackInsertion.noDeadlines(problem, others);
        Measures measures = new Measures(problem, before);
        Arrays.setAll(deadlines, other -> isPlanned(other) ? measures.completion(other) : deadlines[other]);
        return deadlines;
    }

    private boolean delaysNone(Schedule schedule, long[] planned) {
        Measures measures = new Measures(problem, schedule);
        return IntStream.range(0, planned.length)
                .allMatch(other -> !isPlanned(other) || measures.completion(other) <= planned[other]);
    }

    private boolean isPlanned(int other) {
        return !assembly.get(other)
                && IntStream.range(problem.firstStep(other), problem.endStep(other))
                        .allMatch(others::isPlaced);
    }

    private Promise.Offer offer(Schedule schedule) throws SolveException {
        Provenance provenance = new Provenance(
                Solver.infoOf(scheduler).id(),
                request.objective(),
                request.parameters(),
                0,
                Duration.ZERO,
                Map.of(),
                List.of());
        Plan plan = now.plan(now.remaining().expand(schedule), provenance);
        return new Promise.Offer(
                plan.measures().completion(task),
                plan,
                Impact.of(now.remaining().expand(before), plan));
    }

    /** With a spread, the safe date. */
    private long completion(Schedule schedule) {
        return problem.hasSpread()
                ? Forecast.forChoosing(now.timing(), schedule).safeCompletion(task)
                : new Measures(problem, schedule).completion(task);
    }

    private IntStream ownSteps() {
        return assembly.stream().flatMap(member -> IntStream.range(problem.firstStep(member), problem.endStep(member)));
    }
}
