package org.pentad.scheduler.search.internal.shop;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.pentad.scheduler.search.internal.run.SearchStage;

/** Cools all threads' walks together, and now and then lets them all go on from where the best one stands. */
final class AnnealingStage {
    private static final int MEETINGS = 50;

    /** A round has as many moves as keep it to some hundredths of a second, within bounds. */
    private static final int STEP_MOVES_PER_ROUND = 3_000_000;

    private static final int LEAST_MOVES_PER_ROUND = 50;
    private static final int MOST_ROUND_MOVES_PER_STEP = 10;

    private final ShopRun run;
    private final List<Annealer> annealers;
    private final long roundLength;

    /**
     * What to lower, and how boldly.
     *
     * @param goal what to lower
     * @param hot the first temperature, in usual step times
     * @param cold the last temperature
     */
    record Cooling(AnnealingGoal goal, double hot, double cold) {}

    AnnealingStage(ShopRun run) {
        this.run = run;
        annealers = run.search.members(random -> new Annealer(run, random));
        long steps = run.shop.stepCount();
        roundLength = Math.max(
                LEAST_MOVES_PER_ROUND, Math.min(MOST_ROUND_MOVES_PER_STEP * steps, STEP_MOVES_PER_ROUND / steps));
    }

    /** Anneals from an encoding until a stage is over, or there is nothing left to gain. */
    void cool(ScoredEncoding start, Cooling cooling, SearchStage stage, BooleanSupplier isDone) {
        for (int meetings = 0; !stage.isOver() && !isDone.getAsBoolean(); ) {
            double progress = stage.progress();
            if (progress * MEETINGS >= meetings) {
                ScoredEncoding leader = meetings++ == 0 ? start : leader();
                annealers.forEach(annealer -> annealer.restart(leader));
            }
            walk(cooling, progress);
        }
    }

    /** Anneals from one encoding on each thread, which never meet, and returns the best of each. */
    List<ScoredEncoding> coolApart(List<ScoredEncoding> starts, Cooling cooling, SearchStage stage) {
        for (int thread = 0; thread < annealers.size(); thread++) {
            annealers.get(thread).restart(starts.get(thread));
        }
        List<ScoredEncoding> bests = starts;
        while (!stage.isOver() && !run.search.isCostOptimal()) {
            bests = walk(cooling, stage.progress());
        }
        return bests;
    }

    private List<ScoredEncoding> walk(Cooling cooling, double progress) {
        double heat = cooling.hot() * StrictMath.pow(cooling.cold() / cooling.hot(), progress);
        double temperature = heat * run.shop.usualWork;
        List<ScoredEncoding> bests = run.search
                .threads()
                .round(
                        annealers,
                        roundLength,
                        (annealer, allowance) -> annealer.walk(cooling.goal(), temperature, roundLength, allowance));
        run.offerBestOf(bests);
        return bests;
    }

    private ScoredEncoding leader() {
        return ScoredEncoding.bestOf(annealers.stream().map(Annealer::current).toList());
    }
}
