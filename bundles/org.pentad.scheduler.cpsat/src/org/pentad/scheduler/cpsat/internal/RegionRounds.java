package org.pentad.scheduler.cpsat.internal;

import com.google.ortools.sat.CpSolverStatus;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Rule;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.core.timing.Timing;
import org.pentad.scheduler.cpsat.internal.model.Region;
import org.pentad.scheduler.cpsat.internal.model.ShopModel;

/**
 * Runs the solver until the best schedule is proven or the budget ends. One round does for most instances. Tardiness
 * takes a second for the makespan among equals. Where calendars, changeovers or loads would make the model too large, each round
 * searches the region around the best schedule so far, and proves nothing.
 */
final class RegionRounds {
    private static final long FIRST_SIZE = 2000;
    private static final double FIRST_EFFORT = 3;

    private final SolveRequest request;
    private final SolveMonitor monitor;
    private final SolverBudget allowance;
    private final Timing timing;
    private final Map<String, Double> statistics = new TreeMap<>();
    private Optional<Schedule> best = Optional.empty();
    private volatile double lowerBound;
    private long size = FIRST_SIZE;
    private double effort = FIRST_EFFORT;

    RegionRounds(SolveRequest request, SolveMonitor monitor, SolverBudget allowance) {
        this.request = request;
        this.monitor = monitor;
        this.allowance = allowance;
        timing = new Timing(request.problem());
    }

    SolveResult run() {
        new FirstSchedule(timing, request).find(allowance).ifPresent(this::offer);
        try {
            boolean proven = pursue(false);
            if (proven
                    && request.objective() == Objective.TARDINESS
                    && CpSatScheduler.gap().valueIn(request) == 0) {
                pursue(true);
            }
        } catch (CancellationException e) {
            // The budget ended while a model was being built.
        }
        Schedule schedule = best.orElseThrow(() -> monitor.isCancelled()
                ? new CancellationException()
                : new NoScheduleException(CpSatScheduler.TEXTS.get(
                        allowance.isOver() ? "noTime" : hasOperators() ? "handOvers" : "infeasible")));
        return new SolveResult(schedule, lowerBound, statistics);
    }

    /** Returns whether the goal has been reached, with a proof. */
    private boolean pursue(boolean tieBreak) {
        while (!allowance.isOver()) {
            Optional<Score> before = best.map(schedule -> Score.of(request, schedule));
            if (before.filter(score -> (tieBreak ? score.makespan() : score.cost()) <= 0)
                    .isPresent()) {
                return true;
            }
            Region region = Region.of(timing, request, best, tieBreak, size);
            CpSolverStatus status = solve(region, tieBreak);
            if (region.isWhole()) {
                return status == CpSolverStatus.OPTIMAL;
            }
            if (best.map(schedule -> Score.of(request, schedule).cost()).equals(before.map(Score::cost))) {
                widen(status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE);
            }
        }
        return false;
    }

    /** A region that holds nothing better has to grow; one that was left unfinished needs more time. */
    private void widen(boolean exhausted) {
        if (exhausted) {
            size *= 2;
        } else {
            effort *= 2;
        }
    }

    private CpSolverStatus solve(Region region, boolean tieBreak) {
        OptionalInt stuck = region.stepWithoutPlace();
        if (stuck.isPresent() && !hasOperators()) {
            throw NoScheduleException.noTimeFor(request.problem(), stuck.getAsInt());
        } else if (stuck.isPresent()) {
            return CpSolverStatus.INFEASIBLE;
        }
        ShopModel model = new ShopModel(region, request, tieBreak, allowance::isOver);
        boolean whole = region.isWhole();
        boolean proves = !tieBreak && whole && model.isObjectiveExact() && !hasOperators();
        double round = statistics.merge("rounds", 1.0, Double::sum);
        SolverCall search = new SolverCall(request, allowance, (int) round, whole ? Double.POSITIVE_INFINITY : effort);
        CpSolverStatus status = search.run(model, this::offer, bound -> {
            if (proves) {
                raiseBound(model.ticksOf(bound));
            }
        });
        search.counts().forEach((name, count) -> statistics.merge(name, count, Double::sum));
        if (status == CpSolverStatus.MODEL_INVALID
                || status == CpSolverStatus.INFEASIBLE && best.isPresent() && !hasOperators()) {
            throw new IllegalStateException(
                    "CP-SAT says " + status + " " + model.model().validate());
        }
        return status;
    }

    /** The model then lacks the schedules in which a step changes hands, which the given one may be among. */
    private boolean hasOperators() {
        return request.problem().rules().contains(Rule.OPERATORS);
    }

    private void raiseBound(double ticks) {
        if (ticks > lowerBound) {
            lowerBound = ticks;
            monitor.lowerBound(ticks);
        }
    }

    private void offer(Schedule schedule) {
        if (best.isEmpty() || Score.of(request, schedule).isBetterThan(Score.of(request, best.get()))) {
            best = Optional.of(schedule);
            monitor.improved(schedule);
        }
    }
}
