package org.pentad.scheduler.search.internal.shop;

import java.util.Arrays;
import java.util.Optional;
import org.pentad.core.scheduler.Baseline;
import org.pentad.scheduler.search.internal.breed.PopulationMember;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/** One thread's walk from schedule to schedule, which takes a turn for the worse with a chance that a temperature sets. */
final class Annealer {
    /** The target lies so many temperatures below the best makespan. */
    private static final double TARGET_MARGIN = 2;

    /** Up to a size, one move in so many is a rebuild. Beyond it they grow rarer with its square: each costs more and gains less. */
    private static final int MOVES_PER_REBUILD = 50;

    private static final double STEPS_WITH_FREQUENT_REBUILDS = 350;

    /** A rebuild cannot be interrupted, and beyond this size it would delay a cancel. */
    private static final int MOST_STEPS_TO_REBUILD = 20_000;

    /** A copy takes time, so after one it waits a move for so many steps before it makes the next. */
    private static final int STEPS_PER_WAITING_MOVE = 200;

    private static final double ROUNDING = 1e-9;

    private final ShopRun run;
    private final LiveSchedule live;
    private final RandomMoves moves;
    private final RebuildMove rebuild;
    private final FastRandom random;
    private final int movesPerRebuild;
    private ScoredEncoding best;
    private long margin;
    private int movesUntilCopy;

    Annealer(ShopRun run, FastRandom random) {
        this.run = run;
        this.random = random;
        live = new LiveSchedule(run.shop, run.request);
        moves = new RandomMoves(
                live,
                run.request.baseline().filter(baseline -> run.isHeldBack()).map(Baseline::schedule),
                random);
        rebuild = new RebuildMove(run, live, random);
        double size = Math.max(1, run.shop.stepCount() / STEPS_WITH_FREQUENT_REBUILDS);
        movesPerRebuild = (int) (MOVES_PER_REBUILD * size * size);
        best = run.best();
    }

    /** Goes on from an encoding, which becomes its best. */
    void restart(ScoredEncoding start) {
        live.load(start.encoding());
        best = start;
    }

    ScoredEncoding current() {
        return ScoredEncoding.of(live);
    }

    /** An encoding with its score, if it is feasible. Restart afterwards. */
    Optional<ScoredEncoding> scored(Encoding encoding) {
        return live.scored(encoding);
    }

    /** The best since the restart, from where it goes on. */
    PopulationMember bestMember() {
        restart(best);
        double[] starts = new double[live.shop.stepCount()];
        Arrays.setAll(starts, live.timeline::start);
        int[] positions = new int[starts.length];
        Arrays.setAll(positions, step -> live.sequencing.isQueued(step) ? live.sequencing.queues.position[step] : 0);
        return new PopulationMember(best.encoding(), best.score(), starts, positions);
    }

    /** Walks at one temperature for up to so many iterations, and returns the best since the restart. */
    ScoredEncoding walk(AnnealingGoal goal, double temperature, long iterations, IterationAllowance allowance) {
        long leftAtEnd = allowance.left() - iterations;
        margin = (long) Math.ceil(TARGET_MARGIN * temperature);
        aimBelowBest();
        MoveGuidance guidance = MoveGuidance.of(live, goal);
        while (allowance.left() > leftAtEnd && allowance.takeMove()) {
            boolean hasMoved =
                    tryMove(goal, guidance, live.energy(goal) + temperature * random.exponential(), allowance);
            if (run.search.isAudited()) {
                ShopAudit.check(live, run.request);
            }
            if (--movesUntilCopy < 0 && hasMoved) {
                keepIfBest();
            }
        }
        keepIfBest();
        return best;
    }

    private boolean tryMove(
            AnnealingGoal goal, MoveGuidance guidance, double mostEnergy, IterationAllowance allowance) {
        if (live.shop.stepCount() <= MOST_STEPS_TO_REBUILD && random.oneIn(movesPerRebuild)) {
            return allowance.takeBuild() && rebuild.attempt(goal, mostEnergy);
        }
        moves.make(goal);
        return live.settle(goal, guidance, mostEnergy);
    }

    private void keepIfBest() {
        double mostCost = best.score().cost() * (1 + ROUNDING) + ROUNDING;
        if (live.cost() <= mostCost && live.score().isBetterThan(best.score())) {
            best = ScoredEncoding.of(live);
            aimBelowBest();
            movesUntilCopy = live.shop.stepCount() / STEPS_PER_WAITING_MOVE;
        }
    }

    private void aimBelowBest() {
        live.completions.recount(best.score().makespan() - margin);
    }
}
