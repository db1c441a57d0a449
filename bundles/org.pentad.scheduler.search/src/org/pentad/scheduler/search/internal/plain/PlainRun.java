package org.pentad.scheduler.search.internal.plain;

import java.util.List;
import org.pentad.scheduler.search.internal.breed.Specimen;
import org.pentad.scheduler.search.internal.order.Layout;
import org.pentad.scheduler.search.internal.run.Allowance;
import org.pentad.scheduler.search.internal.run.Dice;
import org.pentad.scheduler.search.internal.run.Search;

/** What the strategies for a plain shop share: a tabu search for each thread, and the best layout. */
final class PlainRun {
    private static final double LEAST_PRICE = 0.05;
    private static final double MOST_PRICE = 4;

    final Search search;
    final PlainShop shop;
    final List<Searcher> searchers;

    private final PlainView view;
    private final PlainGraph graph;
    private final int bound;
    private Specimen best;

    /** One thread's own state. */
    record Searcher(PlainGraph graph, TabuSearch tabu, Dice dice) {
        static Searcher of(PlainShop shop, Dice dice, boolean audited) {
            PlainGraph graph = new PlainGraph(shop);
            return new Searcher(graph, new TabuSearch(graph, dice, audited), dice);
        }

        /** How dear work should be differs from shop to shop, so each search draws a price of its own. */
        Specimen improve(Layout start, int goodEnough, Allowance allowance) {
            tabu.improve(start, dice.magnitude(LEAST_PRICE, MOST_PRICE), goodEnough, allowance);
            return graph.specimen();
        }
    }

    PlainRun(Search search) {
        this.search = search;
        view = new PlainView(search.request().problem());
        shop = view.shop();
        graph = new PlainGraph(shop);
        bound = view.fromTicks(search.makespanBound());
        searchers = search.members(dice -> Searcher.of(shop, dice, search.isAudited()));
        best = graphOf(view.layoutOf(search.best())).specimen();
        search.offer(view.scheduleOf(graph));
    }

    /** No makespan is shorter. */
    int bound() {
        return bound;
    }

    int taskOf(int step) {
        return view.taskOf(step);
    }

    Specimen best() {
        return best;
    }

    /** The calling thread's graph, loaded with a layout. */
    PlainGraph graphOf(Layout layout) {
        graph.load(layout);
        return graph;
    }

    /** Keeps a specimen unless it is worse than the best, and reports it if it is better. */
    void offer(Specimen specimen) {
        if (specimen.makespan() < best.makespan()) {
            search.offer(view.scheduleOf(graphOf(specimen.layout())));
        }
        if (specimen.makespan() <= best.makespan()) {
            best = specimen;
        }
    }
}
