package org.pentad.scheduler.search.internal.plain;

import java.util.List;
import org.pentad.scheduler.search.internal.breed.Child;
import org.pentad.scheduler.search.internal.breed.Population;
import org.pentad.scheduler.search.internal.breed.Specimen;
import org.pentad.scheduler.search.internal.order.Layout;
import org.pentad.scheduler.search.internal.order.Sorting;
import org.pentad.scheduler.search.internal.run.Dice;
import org.pentad.scheduler.search.internal.run.Stage;

/** The strategy for small and middling shops: short tabu searches from the children of a population. */
final class Evolution {
    private static final int BASE_MOVES = 1000;
    private static final int MOVES_PER_STEP = 10;
    private static final int CHILDREN = 1500;
    private static final long MOST_MOVES = 1_000_000;

    private Evolution() {}

    /** A population that has had its time makes way for a new one, with longer searches. */
    static void run(PlainRun run) {
        long moves = BASE_MOVES + (long) MOVES_PER_STEP * run.shop.stepCount();
        Population population = new Population();
        Layout start = run.best().layout();
        run.search
                .crew()
                .round(run.searchers, moves, (searcher, allowance) -> searcher.improve(start, run.bound(), allowance))
                .forEach(run::offer);
        population.add(run.best(), 0);
        while (!run.search.isOver()) {
            evolve(run, population, moves);
            population = new Population();
            moves = Math.min(MOST_MOVES, 2 * moves);
        }
    }

    private static Layout nextStart(PlainRun run, Population population, Dice dice) {
        if (!population.isFull()) {
            return PlainStarts.random(run.shop, dice);
        }
        Child child = population.breed(run::taskOf, dice);
        LoadBalance.between(
                run.shop,
                child.options(),
                child.mother().layout().options(),
                child.father().layout().options(),
                dice);
        return new Layout(Sorting.byKey(child.times()), child.options());
    }

    private static void evolve(PlainRun run, Population population, long moves) {
        Stage stage = new Stage(run.search, 1, (double) CHILDREN * moves);
        while (!stage.isOver()) {
            List<Specimen> children = run.search
                    .crew()
                    .round(
                            run.searchers,
                            moves,
                            (searcher, allowance) -> searcher.improve(
                                    nextStart(run, population, searcher.dice()), run.bound(), allowance));
            for (Specimen child : children) {
                run.offer(child);
                population.add(child, stage.progress());
            }
        }
    }
}
