package org.pentad.planning.replan;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pentad.core.problem.Objective;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.RemainingWork;
import org.pentad.core.solver.SolveException;
import org.pentad.core.solver.SolveException.Reason;
import org.pentad.core.solver.Solver;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.Planner;
import org.pentad.planning.Provenance;
import org.pentad.planning.internal.FormerStarts;
import org.pentad.planning.internal.Stability;

/** Repairs a plan at once, and then lets a scheduler improve the repair while staying close to the old plan. */
public final class Replanner {
    /** The calm repair gets one part in so many of the limits, and no more time than the next. */
    private static final int CALM_PARTS = 5;

    private static final Duration LONGEST_CALMING = Duration.ofSeconds(2);

    private final ShopNow now;
    private final SolveRequest request;
    private final PlanListener listener;
    private final Stability stability;
    private Schedule best;
    private Score bestScore;

    private Replanner(ShopNow now, SolveRequest asked, PlanListener listener) {
        this.now = now;
        this.listener = listener;
        QuickRepairs maker = new QuickRepairs(now);
        List<Schedule> repairs = maker.all();
        Schedule shifted = repairs.get(0);
        Schedule closedUp = maker.closedUp(asked.objective());
        ToDoubleFunction<Schedule> value = schedule -> new Measures(now.problem(), schedule).of(asked.objective());
        boolean varies = now.problem().hasSpread();
        Schedule repair = varies || value.applyAsDouble(closedUp) < value.applyAsDouble(shifted) ? closedUp : shifted;
        stability = new Stability(now.problem(), asked.objective(), now.followed(), repair);
        request = asked.withProblem(now.problem())
                .withBaseline(stability.baseline(now.options().stability()));
        Map.Entry<Schedule, Score> first = Stream.concat(
                        Stream.of(repair), repairs.stream().map(one -> varies ? settled(one) : one))
                .distinct()
                .map(schedule -> Map.entry(schedule, Score.of(request, schedule)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow();
        best = first.getKey();
        bestScore = first.getValue();
    }

    /**
     * Replans. The listener gets a first repair, which takes no search, before the scheduler starts, and then the
     * {@link PlanListener#repaired calm repair}. The result is never worse than those, also with a scheduler that knows
     * nothing of stability, and also when it is cancelled.
     *
     * @param request the objective, limits and parameters; its problem, start and baseline are replaced
     */
    public static Plan replan(ShopNow now, Scheduler scheduler, SolveRequest request, PlanListener listener)
            throws SolveException {
        try {
            return new Replanner(now, request, listener).run(scheduler);
        } catch (NoScheduleException e) {
            throw ShopNow.noSchedule(e);
        }
    }

    /** What a planner does by hand: every step keeps its machine and its turn, and new work takes the gaps. */
    public static Plan rightShift(ShopNow now) throws SolveException {
        try {
            return now.plan(
                    new QuickRepairs(now).rightShifted(), Provenance.outside(Objective.defaultFor(now.problem())));
        } catch (NoScheduleException e) {
            throw ShopNow.noSchedule(e);
        }
    }

    private Plan run(Scheduler scheduler) throws SolveException {
        SchedulerInfo info = Solver.infoOf(scheduler);
        Provenance unsearched = new Provenance(
                info.id(), request.objective(), request.parameters(), 0, Duration.ZERO, Map.of(), List.of());
        Plan calm = now.plan(best, unsearched);
        listener.improved(calm);
        SolveRequest rest = request;
        if (stability.isSetBack(best) && !listener.isCancelled()) {
            SolveRequest brief =
                    request.withBaseline(stability.calmBaseline(now.options().stability()));
            Optional<Duration> limit = request.timeLimitFor(info);
            if (limit.isPresent()) {
                Duration part =
                        Collections.min(List.of(LONGEST_CALMING, limit.get().dividedBy(CALM_PARTS)));
                brief = brief.withTimeLimit(part);
                rest = rest.withTimeLimit(limit.get().minus(part));
            }
            if (request.iterations().isPresent()) {
                long all = request.iterations().getAsLong();
                brief = brief.withIterations(all / CALM_PARTS);
                rest = rest.withIterations(all - all / CALM_PARTS);
            }
            calm = calmed(scheduler, brief).orElse(calm);
        }
        listener.repaired(calm);
        Optional<Plan> last = listener.isCancelled() ? Optional.empty() : solve(scheduler, rest, new Relay());
        last.ifPresent(found -> consider(found.schedule()));
        return last.isPresent() ? now.plan(best, last.get().provenance()) : calm;
    }

    /** While every step keeps its turn, machines stand idle for one that is late, and so its delay reaches all orders. */
    private Optional<Plan> calmed(Scheduler scheduler, SolveRequest brief) throws SolveException {
        Optional<Plan> found = solve(scheduler, brief, new PlanListener() {
            @Override
            public boolean isCancelled() {
                return listener.isCancelled();
            }
        });
        if (found.isEmpty()) {
            return found;
        }
        Schedule settled = settled(found.get().schedule());
        if (!Score.of(brief, settled).isBetterThan(Score.of(brief, best)) || !stability.isWorthIt(settled)) {
            return Optional.empty();
        }
        best = settled;
        bestScore = Score.of(request, settled);
        Plan calm = now.plan(best, found.get().provenance());
        listener.improved(calm);
        return Optional.of(calm);
    }

    /** It starts from the best so far, and is empty if the scheduler comes to no schedule. */
    private Optional<Plan> solve(Scheduler scheduler, SolveRequest stage, PlanListener follower) throws SolveException {
        try {
            return Optional.of(Planner.solve(now.shop(), scheduler, stage.withStart(best), follower));
        } catch (SolveException e) {
            if (e.reason() == Reason.CANCELLED || e.reason() == Reason.NO_SCHEDULE) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private Schedule settled(Schedule found) {
        RemainingWork remaining = now.remaining();
        return remaining.expand(FormerStarts.towards(
                now.timing(), request.objective(), remaining.restrict(found), remaining.restrict(now.followed())));
    }

    /** Returns whether the schedule has become the best. */
    private boolean consider(Schedule found) {
        Schedule settled = settled(found);
        Score score = Score.of(request, settled);
        if (!score.isBetterThan(bestScore) || now.options().stability() > 0 && !stability.isWorthIt(settled)) {
            return false;
        }
        best = settled;
        bestScore = score;
        return true;
    }

    private final class Relay implements PlanListener {
        @Override
        public boolean isCancelled() {
            return listener.isCancelled();
        }

        @Override
        public void improved(Plan plan) {
            if (consider(plan.schedule())) {
                listener.improved(now.plan(best, plan.provenance()));
            }
        }

        @Override
        public void progress(double fraction) {
            listener.progress(fraction);
        }
    }
}
