package org.pentad.scheduler.search.internal.spread;

import java.util.ArrayList;
import java.util.List;
import org.pentad.core.schedule.Schedule;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.order.IndexSort;
import org.pentad.scheduler.search.internal.run.SearchRun;
import org.pentad.scheduler.search.internal.run.SearchStage;
import org.pentad.scheduler.search.internal.spread.TrialAnnealer.Window;

/** Anneals the best schedule against trials, in windows of time. Each thread has a window, and all their gains add up. */
final class TrialRefinement {
    private static final int LEAST_WINDOW = 60;
    private static final int WINDOW_STEPS_PER_MACHINE = 5;
    private static final int MOST_WINDOWS = 16;
    private static final int ROUND_MOVES_PER_STEP = 20;
    private static final int OFFERS = 8;

    /** Steps are timed so many windows beyond the one that changes. With much under one, moves cheat on the prices. */
    private static final int WINDOWS_AHEAD = 2;

    /** Temperatures, in usual costs. The noise of few trials is heat too, so their number grows as it cools. */
    private static final double HOT = 0.25;

    private static final double COLD = 0.01;

    /** With fewer iterations than this for each step and thread it begins cooler, or it could not win back what it melts. */
    private static final double ITERATIONS_FOR_FULL_HEAT = 10_000;

    private static final double FIRST_BLOCKS = 3;
    private static final double LAST_BLOCKS = 10;

    /** A step in a block takes about 100 bytes. */
    private static final int MOST_STEP_BLOCKS = 1_000_000;

    /** It ends after so many moves for each pair of steps, but no more than so many for each step. */
    private static final double MOVES_PER_PAIR = 100;

    private static final double MOST_MOVES_PER_STEP = 200_000;

    private final SearchRun search;
    private final CellShop shop;
    private final List<TrialAnnealer> annealers;
    private final StepLineup lineup;
    private final TrialEnds ends;
    private final LineupOnPaper onPaper;
    private final int size;
    private Encoding encoding;
    private double[] starts;

    TrialRefinement(SearchRun search, CellShop shop, Schedule start) {
        this.search = search;
        this.shop = shop;
        int steps = shop.stepCount();
        int wanted = Math.max(
                LEAST_WINDOW, Math.max(WINDOW_STEPS_PER_MACHINE * shop.problem.machineCount(), steps / MOST_WINDOWS));
        size = steps < 2 * wanted ? steps : wanted;
        annealers = search
                .members(random -> new TrialAnnealer(shop, search.request().baseline(), random))
                .stream()
                .limit(Math.max(1, steps / size / 2))
                .toList();
        lineup = new StepLineup(shop);
        ends = new TrialEnds(lineup);
        onPaper = new LineupOnPaper(lineup);
        encoding = Encoding.of(shop.problem, start);
        starts = new double[steps];
        lineup.load(encoding, starts);
    }

    /** Spends the rest of the search, and offers its schedule now and then. */
    void run() {
        int steps = shop.stepCount();
        SearchStage stage = new SearchStage(search, 1, steps * Math.min(MOST_MOVES_PER_STEP, MOVES_PER_PAIR * steps));
        for (int offers = 1; !stage.isOver(); ) {
            double progress = stage.progress();
            if (progress * OFFERS >= offers) {
                offers = (int) (progress * OFFERS) + 1;
                onPaper.schedule().ifPresent(search::offer);
            }
            sortByMeanStart();
            List<Window> windows = windows(progress);
            search.threads().round(annealers, (long) ROUND_MOVES_PER_STEP * size, (annealer, allowance) -> {
                annealer.walk(encoding, starts, windows.get(annealers.indexOf(annealer)), allowance);
                return annealer;
            });
            merge(windows);
        }
        onPaper.schedule().ifPresent(search::offer);
    }

    private void sortByMeanStart() {
        ends.draw(search.random());
        ends.timeAll();
        starts = new double[starts.length];
        for (int step = 0; step < starts.length; step++) {
            ends.findEarliest(step);
            if (!shop.problem.isInstant(lineup.option[step])) {
                shop.staffed.get(shop.problem.machineOf(lineup.option[step])).ifPresent(open -> ends.setUp(open, 0));
            }
            starts[step] = (double) ends.sum() / TrialEnds.WIDTH;
        }
        encoding = new Encoding(IndexSort.byKey(encoding.order(), starts), encoding.options());
    }

    /** Windows lie evenly apart, and can hang over either end, so that every rank is in as many as any other. */
    private List<Window> windows(double progress) {
        int steps = shop.stepCount();
        double wanted = FIRST_BLOCKS * StrictMath.pow(LAST_BLOCKS / FIRST_BLOCKS, progress * progress);
        int blocks = (int) Math.max(2, Math.min(Math.round(wanted), MOST_STEP_BLOCKS / steps / annealers.size()));
        double hot = Math.max(COLD, HOT * Math.min(1, search.iterationsPerThread() / steps / ITERATIONS_FOR_FULL_HEAT));
        double temperature = hot * StrictMath.pow(COLD / hot, progress);
        if (size == steps) {
            return List.of(new Window(0, steps, steps, blocks, temperature));
        }
        int stride = steps / annealers.size();
        int offset = search.random().below(stride);
        List<Window> windows = new ArrayList<>();
        for (int index = 0; index < annealers.size(); index++) {
            int middle = offset + index * stride;
            int to = Math.min(steps, middle + size / 2);
            int limit = Math.min(steps, to + WINDOWS_AHEAD * size);
            windows.add(new Window(Math.max(0, middle - size / 2), to, limit, blocks, temperature));
        }
        return windows;
    }

    /** Two windows may have spent the same slack before a pin. Then the first alone is taken. */
    private void merge(List<Window> windows) {
        int[] order = encoding.order().clone();
        int[] options = encoding.options().clone();
        for (int index = 0; index < windows.size(); index++) {
            StepLineup walked = annealers.get(index).lineup;
            for (int place = windows.get(index).from();
                    place < windows.get(index).to();
                    place++) {
                order[place] = walked.order[place];
                options[order[place]] = walked.option[order[place]];
            }
        }
        Encoding merged = new Encoding(order, options);
        lineup.load(merged, starts);
        if (windows.size() > 1 && !onPaper.keepsPins(0)) {
            merge(windows.subList(0, 1));
        } else {
            encoding = merged;
        }
    }
}
