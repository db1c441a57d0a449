package org.pentad.scheduler.search.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pentad.core.bound.LowerBound;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Task;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Budget;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.core.timing.Timing;

/** One call of the scheduler: its budget, its threads and its best schedule. Only the calling thread uses it. */
public final class SearchRun implements AutoCloseable {
    /** Sums of weighted ticks that differ by less than this share are the same sum, added in another order. */
    private static final double ROUNDING = 1e-12;

    /** About what a thread makes. It only sets efforts, and no result depends on its being right. */
    private static final double USUAL_ITERATIONS_PER_SECOND = 1e6;
    /** The bound gets about 3% of the time, and on a slow machine is cut short. */
    private static final double BOUND_NANOS_PER_ITERATION = 30;

    private static final double MOST_BOUND_NANOS = 2e9;
    private static final double MOST_BOUND_SHARE = 0.12;

    private final SolveRequest request;
    private final SolveMonitor monitor;
    private final Budget budget;
    private final Timing timing;
    private final SearchThreads threads;
    private final FastRandom random;
    private final boolean audited;
    private final double seconds;
    private Optional<ScoredEncoding> best = Optional.empty();
    private double objectiveBound;
    private OptionalLong makespanBound = OptionalLong.empty();

    private record ScoredEncoding(Schedule schedule, Score score) {}

    /** Starts the clock. */
    public SearchRun(SolveRequest request, SchedulerInfo scheduler, SolveMonitor monitor, boolean audited) {
        this.audited = audited;
        this.request = request;
        this.monitor = monitor;
        budget = new Budget(request, scheduler, monitor);
        seconds = request.timeLimitFor(scheduler)
                .map(limit -> limit.getSeconds() + limit.getNano() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
        timing = new Timing(request.problem());
        threads = new SearchThreads(request, budget);
        random = new FastRandom(request.seed());
    }

    /** What is asked for. */
    public SolveRequest request() {
        return request;
    }

    /** Whether the makespan is the objective, or no task has a due date. */
    public boolean onlyMakespanCounts() {
        return request.objective() == Objective.MAKESPAN
                || request.problem().tasks().stream().noneMatch(Task::hasDue);
    }

    /** The problem's timing. */
    public Timing timing() {
        return timing;
    }

    /** Whether every move is to be checked against a full recomputation. */
    public boolean isAudited() {
        return audited;
    }

    /** The threads. */
    public SearchThreads threads() {
        return threads;
    }

    /** The calling thread's random numbers. */
    public FastRandom random() {
        return random;
    }

    /** One object for each thread, each with random numbers of its own. */
    public <M> List<M> members(Function<FastRandom, M> create) {
        return Stream.generate(() -> create.apply(random.split()))
                .limit(threads.size())
                .toList();
    }

    /** Works out the lower bound at which the search can stop, unless it has to stop anyway. */
    public void findBounds() {
        if (budget.isOver()) {
            return;
        }
        objectiveBound =
                request.lowerBound().orElseGet(() -> LowerBound.of(timing, request.objective(), budget::isOver));
        if (request.objective() == Objective.MAKESPAN) {
            makespanBound = OptionalLong.of((long) objectiveBound);
        }
        monitor.lowerBound(objectiveBound);
    }

    /** Spends a small share of the budget on a higher bound on the tardiness, which needs a schedule to aim at. */
    public void raiseTardinessBound() {
        if (request.objective() == Objective.TARDINESS && !isCostOptimal()) {
            long effort = (long) Math.min(MOST_BOUND_NANOS, BOUND_NANOS_PER_ITERATION * iterationsPerThread());
            BooleanSupplier overruns = () -> isPast(MOST_BOUND_SHARE);
            objectiveBound = Math.max(objectiveBound, LowerBound.ofTardiness(timing, best(), effort, overruns));
            monitor.lowerBound(objectiveBound);
        }
    }

    /** No schedule has a shorter makespan. Under another objective this is seldom needed, and so worked out late. */
    public long makespanBound() {
        if (makespanBound.isEmpty()) {
            makespanBound = OptionalLong.of((long) LowerBound.of(timing, Objective.MAKESPAN, budget::isOver));
        }
        return makespanBound.getAsLong();
    }

    /** Keeps and reports a feasible schedule, if it is the best so far. */
    public void offer(Schedule schedule) {
        Score score = Score.of(request, schedule);
        if (best.isEmpty() || score.isBetterThan(best.get().score())) {
            best = Optional.of(new ScoredEncoding(schedule, score));
            monitor.improved(schedule);
        }
    }

    /** Whether any schedule has been offered. */
    public boolean hasSchedule() {
        return best.isPresent();
    }

    /** The best schedule so far. */
    public Schedule best() {
        return best.orElseThrow().schedule();
    }

    /** Whether the best schedule's cost is proven to be the least, so that only ties are left to break. */
    public boolean isCostOptimal() {
        return best.isPresent() && best.get().score().cost() <= objectiveBound * (1 + ROUNDING);
    }

    /** Whether the budget is spent, the caller has cancelled, or the best schedule meets the bounds. */
    public boolean isOver() {
        monitor.progress(used());
        return budget.isOver(threads.iterations())
                || isCostOptimal() && best.orElseThrow().score().makespan() <= makespanBound();
    }

    /** Whether the caller has cancelled, or a share of the time limit has passed. Any thread may ask. */
    public boolean isPast(double shareOfTime) {
        return budget.isOver() || budget.used(0) >= shareOfTime;
    }

    /** The best schedule, with the bound and the counts. */
    public SolveResult result() {
        return new SolveResult(best(), objectiveBound, threads.statistics());
    }

    /** About how many iterations each thread has in the whole search. */
    public double iterationsPerThread() {
        double counted = (double) request.iterations().orElse(Long.MAX_VALUE) / threads.size();
        return Math.min(counted, USUAL_ITERATIONS_PER_SECOND * seconds);
    }

    double used() {
        return budget.used(threads.iterations());
    }

    @Override
    public void close() {
        threads.close();
    }
}
