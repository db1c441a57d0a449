package org.pentad.scheduler.search.internal.smooth;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.pentad.scheduler.search.internal.breed.PopulationMember;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;
import org.pentad.scheduler.search.internal.run.SearchRun;
import org.pentad.scheduler.search.internal.run.SearchStage;

/** Finds where a long cooling should start. Sweeps hardly change which tasks come first, so rough plans get a trial each. */
final class StartTrials {
    /** These shares of late work are tried first. From then on the best plan is varied. */
    private static final double[] LATE_SHARES = {0.3, 0.1, 0.5, 0.7, 0, 0.2, 0.4};

    private static final int LEVELS = 5;
    private static final int SWEEPS_PER_LEVEL = 20;

    /** The long cooling will make tasks about so much shorter. Judged as they stand, plans would give up too many. */
    private static final double GAIN = 0.03;

    private final SearchRun search;
    private final JobShop shop;
    private final Consumer<PopulationMember> taker;
    private final List<Trier> triers;

    private record Trier(SmoothWalk walk, GapFiller filler, FastRandom random) {}

    private record Trial(Staggering plan, PopulationMember result, double promise) {
        Trial or(Trial other) {
            return other.promise < promise ? other : this;
        }
    }

    StartTrials(SearchRun search, JobShop shop, Consumer<PopulationMember> taker) {
        this.search = search;
        this.shop = shop;
        this.taker = taker;
        triers = search.members(random -> new Trier(new SmoothWalk(shop, random), new GapFiller(shop), random));
    }

    /** The most promising of a given encoding and of the plans that a stage has time for. */
    Encoding best(Encoding given, SearchStage stage) {
        Trial ofGiven = search.threads()
                .wholeJobs(
                        triers.subList(0, 1),
                        (trier, allowance) -> cool(Staggering.of(0), given.order(), trier, allowance))
                .get(0);
        Trial best = round(Staggering.of(0), 0);
        for (int tried = triers.size(); !stage.isOver() && best.promise() > 0; tried += triers.size()) {
            best = best.or(round(best.plan(), tried));
        }
        return best.or(ofGiven).result().encoding();
    }

    private Trial round(Staggering best, int tried) {
        Trial winner = search
                .threads()
                .wholeJobs(triers, (trier, allowance) -> {
                    int number = tried + triers.indexOf(trier);
                    Staggering plan = number < LATE_SHARES.length
                            ? Staggering.of(LATE_SHARES[number])
                            : best.varied(trier.random());
                    return cool(plan, trier.filler().place(plan.keys(shop, 0, trier.random())), trier, allowance);
                })
                .stream()
                .min(Comparator.comparingDouble(Trial::promise))
                .orElseThrow();
        taker.accept(winner.result());
        return winner;
    }

    private Trial cool(Staggering plan, int[] order, Trier trier, IterationAllowance allowance) {
        trier.walk().restart(order);
        for (int level = 1; level <= LEVELS; level++) {
            Smoothing smoothing = Smoothing.ofLongCooling(shop, LEVELS * SWEEPS_PER_LEVEL, (double) level / LEVELS);
            trier.walk().walk(smoothing, SWEEPS_PER_LEVEL, allowance);
        }
        return new Trial(plan, trier.walk().best(), trier.walk().tardinessIfSooner(GAIN));
    }
}
