package org.pentad.scheduler.search.internal.shop;

import java.util.Optional;
import org.pentad.core.problem.Objective;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.Score;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.plain.PlainEngine;
import org.pentad.scheduler.search.internal.run.IterationAllowance;
import org.pentad.scheduler.search.internal.run.SearchRun;
import org.pentad.scheduler.search.internal.run.SearchStage;
import org.pentad.scheduler.search.internal.smooth.SmoothEngine;

/** Builds first schedules for any shop, and improves them under every rule, either objective, and a baseline. */
public final class ShopEngine {
    private static final double BRIEF_SHARE = 0.02;
    private static final double BRIEF_BUILDS = 200;
    private static final double FIRST_TABU_SHARE = 0.08;
    private static final double NEAR_BOUND = 1.02;
    private static final double SMOOTH_SHARE = 0.96;
    private static final double TUNING_SHARE = 0.2;
    private static final double MOST_TUNING_SHARE = 0.7;

    /** Tuning gets its size's share of this many steps, within those bounds: ever fewer moves fall to each step. */
    private static final double STEPS_TO_TUNE_ONLY = 50_000;

    /** Beyond this size a move shifts ever more tasks, so temperatures rise with the size's fourth root. */
    private static final double LARGE = 1200;

    /** What annealing leaves of a cycle goes to the makespan, which breaks ties in the tardiness. */
    private static final double TIE_SHARE = 0.03;

    private static final double TIE_EFFORT = 0.3;

    /** One long annealing comes first, because in some shops it does better than many short ones. */
    private static final double SHARE_BEFORE_BREEDING = 0.35;

    /** The first cycle has so many iterations for each pair of steps, but no more than so many for each step. */
    private static final double ITERATIONS_PER_PAIR = 50;

    private static final double ITERATIONS_PER_STEP = 10_000;
    private static final double CYCLE_GROWTH = 1.1;

    /** Once only ties are left to break, the search ends after so many cycles in a row without a gain. */
    private static final int IDLE_CYCLES = 6;

    /** Temperatures at which cooling begins, in usual step times. Later cycles begin up to some times hotter. */
    private static final double HOT = 1.5;

    private static final double WARM = 0.4;
    private static final double MILD = 0.1;
    private static final double MOST_BOOST = 10;

    /** More heat would melt the order that a tuned policy has given, and with it what sets one entrant apart. */
    private static final double RACE_HEAT = 0.28;

    private static final double RACE_COLD = 0.06;

    /** Cooling ends at this share of its temperature. */
    private static final double COLD = 0.04;

    private final SearchRun search;
    private final ShopRun run;
    private final FirstSchedules starts;

    /** Lays out the tables of a search's problem. */
    public ShopEngine(SearchRun search) {
        this.search = search;
        run = new ShopRun(search);
        starts = new FirstSchedules(run);
    }

    /**
     * Offers first schedules: the given ones repaired, or else one of another scheduler; and one of its own.
     *
     * @throws NoScheduleException if it finds none
     */
    public void begin(Scheduler starter) {
        starts.offerAll(starter);
    }

    /** Hands a plain shop to the engines for its makespan, after trying a few dispatching policies as their start. */
    public void shortenPlain() {
        PolicyTuningStage.tune(
                run, new SearchStage(search, BRIEF_SHARE, BRIEF_BUILDS * IterationAllowance.ITERATIONS_PER_BUILD));
        if (SmoothEngine.suits(search, run.shop)) {
            // Many large shops meet their bound in seconds of tabu search. Sweeps are for the others.
            SearchStage tabu = new SearchStage(search, FIRST_TABU_SHARE, Double.POSITIVE_INFINITY);
            PlainEngine.run(search, () -> tabu.isOver() && !isNearBound());
            if (!search.isOver()) {
                new SmoothEngine(search, run.shop, run::offer)
                        .run(Encoding.of(run.shop.problem, search.best()), SMOOTH_SHARE);
            }
        }
        PlainEngine.run(search, () -> false);
    }

    private boolean isNearBound() {
        return Score.of(run.request, search.best()).makespan() <= NEAR_BOUND * search.makespanBound();
    }

    /** Goes through ever longer cycles until the search is over. A large shop has time for only one. */
    public void improve() {
        search.raiseTardinessBound();
        AnnealingStage annealing = new AnnealingStage(run);
        boolean isSmooth = SmoothEngine.suits(search, run.shop) && !search.isCostOptimal();
        boolean sweeps = isSmooth || SweepStage.suits(run);
        if (isSmooth) {
            new SmoothEngine(search, run.shop, run::offer).run(run.best().encoding(), SMOOTH_SHARE);
        } else if (sweeps) {
            new SweepStage(run).run();
        }
        if (sweeps) {
            polish(annealing);
        }
        double effort = 1;
        for (int cycle = sweeps ? 1 : 0, idle = 0; idle < IDLE_CYCLES && !search.isOver(); cycle++) {
            ScoredEncoding before = run.best();
            if (search.isCostOptimal()) {
                breakTies(annealing, startOf(cycle, effort), cooling(tieGoal(), WARM, cycle), effort);
            } else {
                lowerCost(annealing, cycle, effort);
            }
            idle = search.isCostOptimal() && !run.best().isBetterThan(before) ? idle + 1 : 0;
            effort *= CYCLE_GROWTH;
        }
    }

    /** Sweeps of either kind only estimate, so exact moves still find something after them. */
    private void polish(AnnealingStage annealing) {
        SearchStage stage = new SearchStage(search, 1 - TIE_SHARE, length(1));
        annealing.cool(run.best(), cooling(AnnealingGoal.costOf(run.request), MILD, 0), stage, search::isCostOptimal);
        breakTies(annealing, run.best(), cooling(tieGoal(), MILD, 0), TIE_EFFORT);
    }

    private void lowerCost(AnnealingStage annealing, int cycle, double effort) {
        boolean isMakespan = run.request.objective() == Objective.MAKESPAN;
        double share = isMakespan ? 1 : 1 - TIE_SHARE;
        boolean breeds = run.shop.isSmall() && !run.isHeldBack();
        boolean races = cycle == 0 && RaceStage.suits(run);
        AnnealingGoal goal = AnnealingGoal.costOf(run.request);
        AnnealingStage.Cooling cooling = races
                ? new AnnealingStage.Cooling(goal, RACE_HEAT, RACE_COLD)
                : cooling(goal, isMakespan ? WARM : HOT, cycle);
        ScoredEncoding start = races ? new RaceStage(run, annealing).run(cooling) : startOf(cycle, effort);
        SearchStage stage = new SearchStage(search, breeds ? SHARE_BEFORE_BREEDING : share, length(effort));
        annealing.cool(start, cooling, stage, search::isCostOptimal);
        if (breeds && !search.isOver()) {
            new BreedingStage(run).breed(share, effort);
        }
        if (!isMakespan && !search.isCostOptimal()) {
            breakTies(annealing, run.best(), cooling(tieGoal(), MILD, cycle), TIE_EFFORT * effort);
        }
    }

    private void breakTies(
            AnnealingStage annealing, ScoredEncoding start, AnnealingStage.Cooling cooling, double effort) {
        annealing.cool(start, cooling, new SearchStage(search, 1, length(effort)), () -> false);
    }

    /** Cycles take turns to start from a tuned policy, from the best so far, and from a random encoding. */
    private ScoredEncoding startOf(int cycle, double effort) {
        double share = run.isHeldBack() || run.shop.isSmall() ? BRIEF_SHARE : tuningShare();
        Optional<ScoredEncoding> fresh =
                switch (cycle % 3) {
                    case 0 -> PolicyTuningStage.tune(run, new SearchStage(search, share, share * length(effort)));
                    case 1 -> Optional.empty();
                    default -> run.shop.isSmall() ? starts.atRandom().flatMap(run::scored) : Optional.empty();
                };
        return cycle == 0 ? run.best() : fresh.orElse(run.best());
    }

    private double length(double effort) {
        int steps = run.shop.stepCount();
        return effort * steps * Math.min(ITERATIONS_PER_STEP, ITERATIONS_PER_PAIR * steps);
    }

    private double tuningShare() {
        return Math.max(TUNING_SHARE, Math.min(MOST_TUNING_SHARE, run.shop.stepCount() / STEPS_TO_TUNE_ONLY));
    }

    private AnnealingGoal tieGoal() {
        return AnnealingGoal.costOf(run.request).thenMakespan();
    }

    private AnnealingStage.Cooling cooling(AnnealingGoal goal, double heat, int cycle) {
        double boost = cycle == 0 ? 1 : search.random().magnitude(0.5, MOST_BOOST);
        double scale = Math.sqrt(Math.sqrt(Math.max(1, run.shop.stepCount() / LARGE)));
        return new AnnealingStage.Cooling(goal, boost * heat * scale, COLD * heat * scale);
    }
}
