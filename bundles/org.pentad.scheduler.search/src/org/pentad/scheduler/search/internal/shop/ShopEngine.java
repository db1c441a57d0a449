package org.pentad.scheduler.search.internal.shop;

import java.util.Optional;
import org.pentad.core.problem.Objective;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.scheduler.search.internal.run.Allowance;
import org.pentad.scheduler.search.internal.run.Search;
import org.pentad.scheduler.search.internal.run.Stage;

/** Builds first schedules for any shop, and improves them under every rule, either objective, and a baseline. */
public final class ShopEngine {
    private static final double BRIEF_SHARE = 0.02;
    private static final double BRIEF_BUILDS = 200;
    private static final double TUNING_SHARE = 0.2;

    /** What annealing leaves of a cycle goes to the makespan, which breaks ties in the tardiness. */
    private static final double TIE_SHARE = 0.03;

    /** The first cycle has so many iterations for each pair of steps, but no more than so many for each step. */
    private static final double ITERATIONS_PER_PAIR = 30;

    private static final double ITERATIONS_PER_STEP = 3000;
    private static final double CYCLE_GROWTH = 1.1;

    /** Once only ties are left to break, the search ends after so many cycles in a row without a gain. */
    private static final int IDLE_CYCLES = 6;

    /** Temperatures at which cooling begins, in usual step times. Later cycles begin up to some times hotter. */
    private static final double HOT = 2;

    private static final double WARM = 0.5;
    private static final double MILD = 0.1;
    private static final double MOST_BOOST = 10;

    /** Cooling ends at this share of its temperature. */
    private static final double COLD = 0.03;

    private final ShopRun run;
    private final Starts starts;

    /** Lays out the tables of a search's problem. */
    public ShopEngine(Search search) {
        run = new ShopRun(search);
        starts = new Starts(run);
    }

    /**
     * Offers first schedules: the given ones repaired, or else one of another scheduler; and one of its own.
     *
     * @throws NoScheduleException if it finds none
     */
    public void begin(Scheduler starter) {
        starts.offerAll(starter);
    }

    /** Tries a few dispatching policies, as a start for another engine. */
    public void tuneBriefly() {
        new Tuning(run).tune(new Stage(run.search, BRIEF_SHARE, BRIEF_BUILDS * Allowance.ITERATIONS_PER_BUILD));
    }

    /** Goes through cycles of tuning and annealing until the search is over. A large shop has time for only one. */
    public void improve() {
        Search search = run.search;
        Tuning tuning = new Tuning(run);
        Annealing annealing = new Annealing(run);
        double share = run.isHeldBack() ? BRIEF_SHARE : TUNING_SHARE;
        double length =
                run.shop.stepCount() * Math.min(ITERATIONS_PER_STEP, ITERATIONS_PER_PAIR * run.shop.stepCount());
        for (int cycle = 0, idle = 0; idle < IDLE_CYCLES && !search.isOver(); cycle++) {
            Scored before = run.best();
            Optional<Scored> fresh =
                    switch (cycle % 3) {
                        case 0 -> tuning.tune(new Stage(search, share, share * length));
                        case 1 -> Optional.empty();
                        default -> starts.atRandom().flatMap(run::scored);
                    };
            Scored start = cycle == 0 ? run.best() : fresh.orElse(run.best());
            anneal(annealing, start, length, cycle == 0 ? 1 : search.dice().magnitude(0.5, MOST_BOOST));
            idle = search.isCostOptimal() && !run.best().isBetterThan(before) ? idle + 1 : 0;
            length *= CYCLE_GROWTH;
        }
    }

    private void anneal(Annealing annealing, Scored start, double length, double boost) {
        Search search = run.search;
        Goal goal = Goal.costOf(run.request);
        if (run.request.objective() == Objective.MAKESPAN) {
            annealing.cool(start, cooling(goal, WARM, boost), new Stage(search, 1, length), () -> false);
            return;
        }
        boolean wasOptimal = search.isCostOptimal();
        Annealing.Cooling first = cooling(goal, run.isHeldBack() ? WARM : HOT, boost);
        annealing.cool(start, first, new Stage(search, 1 - TIE_SHARE, length), search::isCostOptimal);
        boolean hasTime = search.isCostOptimal();
        annealing.cool(
                wasOptimal ? start : run.best(),
                cooling(goal.thenMakespan(), hasTime ? WARM : MILD, boost),
                new Stage(search, 1, hasTime ? length : TIE_SHARE * length),
                () -> false);
    }

    private static Annealing.Cooling cooling(Goal goal, double heat, double boost) {
        return new Annealing.Cooling(goal, boost * heat, COLD * heat);
    }
}
