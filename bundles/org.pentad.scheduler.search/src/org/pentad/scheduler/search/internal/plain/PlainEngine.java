package org.pentad.scheduler.search.internal.plain;

import java.util.function.BooleanSupplier;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.scheduler.search.internal.run.SearchRun;

/** Shortens the makespan of shops that have none of the rules which make a step's time depend on its place. */
public final class PlainEngine {
    /** Above this size, seconds are too short to build up a population. */
    private static final int MOST_STEPS_TO_EVOLVE = 1500;

    private PlainEngine() {}

    /** Whether this engine can serve a request. */
    public static boolean suits(SearchRun search) {
        SolveRequest request = search.request();
        return search.onlyMakespanCounts() && request.baseline().isEmpty() && PlainView.fits(request.problem());
    }

    /** Improves on a search's best schedule until the search is over, or in a large shop until it is told to stop. */
    public static void run(SearchRun search, BooleanSupplier stops) {
        if (search.isOver()) {
            return;
        }
        PlainRun run = new PlainRun(search);
        if (search.isOver()) {
            return;
        }
        run.offer(run.graphOf(PlainStarts.stretched(run.shop, search.random())).member());
        if (run.shop.stepCount() <= MOST_STEPS_TO_EVOLVE) {
            TabuEvolution.run(run);
        } else {
            WindowRefinement.run(run, stops);
        }
    }
}
