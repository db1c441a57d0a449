package org.pentad.scheduler.search.internal.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pentad.scheduler.search.internal.breed.PopulationMember;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.order.IndexSort;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/**
 * The strategy for large shops: tabu search on one schedule, as a whole while that gains, and then in time windows.
 * A move in a window is quicker, and the gains of several windows add up.
 */
final class WindowRefinement {
    private static final int FIRST_MOVES = 5000;

    /** In a very large shop, the first rounds are shorter, so that progress shows. */
    private static final int FIRST_STEP_MOVES = 100_000_000;

    private static final int MOST_MOVES = 1_000_000;
    private static final double GROWTH_WHEN_STUCK = 1.1;
    private static final int WINDOW_STEPS_PER_MACHINE = 30;
    private static final int LEAST_WINDOW = 800;
    private static final int WINDOW_ROUNDS_PER_WHOLE = 12;

    private final PlainRun run;
    private final FastRandom random;
    private double moves;

    private record Part(PlainWindow window, FastRandom random) {}

    private record Improved(PlainWindow window, PopulationMember inner) {}

    private WindowRefinement(PlainRun run) {
        this.run = run;
        random = run.search.random();
        moves = Math.min(FIRST_MOVES, FIRST_STEP_MOVES / run.shop.stepCount());
    }

    static void run(PlainRun run, BooleanSupplier stops) {
        WindowRefinement refinement = new WindowRefinement(run);
        for (int round = 0; !run.search.isOver() && !stops.getAsBoolean(); ) {
            long before = run.best().makespan();
            int size = refinement.windowSize();
            boolean asWhole = round % WINDOW_ROUNDS_PER_WHOLE == 0 || 3 * size > 2 * run.shop.stepCount();
            if (asWhole) {
                refinement.searchWhole();
            } else {
                refinement.searchWindows(size);
            }
            long gain = before - run.best().makespan();
            round += asWhole && gain > before / 500 ? 0 : 1;
            if (gain == 0) {
                refinement.moves = Math.min(MOST_MOVES, refinement.moves * GROWTH_WHEN_STUCK);
            }
        }
    }

    private int windowSize() {
        return (int)
                (Math.max(LEAST_WINDOW, WINDOW_STEPS_PER_MACHINE * run.shop.machineCount()) * random.between(0.6, 1.4));
    }

    private void searchWhole() {
        Encoding start = run.best().encoding();
        run.search
                .threads()
                .round(
                        run.searchers,
                        (long) moves,
                        (searcher, allowance) -> searcher.improve(start, run.bound(), allowance))
                .forEach(run::offer);
    }

    private void searchWindows(int size) {
        Encoding whole = new Encoding(
                IndexSort.byKey(run.best().times()), run.best().encoding().options());
        List<Improved> results =
                new ArrayList<>(run.search.threads().round(cut(whole, size), (long) moves, this::improve));
        results.sort(Comparator.comparing(Improved::inner, PopulationMember.BY_SCORE));
        List<PlainWindow> pasted = new ArrayList<>();
        for (Improved result : results) {
            if (pasted.stream().noneMatch(result.window()::overlaps)) {
                Encoding changed = result.window().paste(result.inner().encoding(), whole);
                PlainGraph graph = run.graphOf(changed);
                // Two windows that each gain can still lose together.
                if (graph.makespan() <= run.best().makespan()) {
                    run.offer(graph.member());
                    pasted.add(result.window());
                    whole = changed;
                }
            }
        }
    }

    /** A window for each thread, evenly spaced from a random place. */
    private List<Part> cut(Encoding whole, int size) {
        PlainGraph graph = run.graphOf(whole);
        int stepCount = run.shop.stepCount();
        int count = run.searchers.size();
        int offset = random.below(stepCount);
        List<Part> parts = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int middle = (offset + index * (stepCount / count)) % stepCount;
            int from = Math.max(0, Math.min(stepCount - size, middle - size / 2));
            parts.add(new Part(new PlainWindow(graph, whole.order(), from, size), random.split()));
        }
        return parts;
    }

    private Improved improve(Part part, IterationAllowance allowance) {
        PlainWindow window = part.window();
        PlainRun.Searcher searcher = PlainRun.Searcher.of(window.shop(), part.random(), run.search.isAudited());
        return new Improved(window, searcher.improve(window.start(), run.bound(), allowance));
    }
}
