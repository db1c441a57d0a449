package org.pentad.scheduler.search.internal.shop;

import java.util.Optional;
import org.pentad.scheduler.search.internal.build.Dispatcher;
import org.pentad.scheduler.search.internal.build.Placer;
import org.pentad.scheduler.search.internal.build.Policy;
import org.pentad.scheduler.search.internal.run.Allowance;
import org.pentad.scheduler.search.internal.run.Dice;
import org.pentad.scheduler.search.internal.run.Search;

/** Tries out dispatching policies on one thread. */
final class Tuner {
    /** A priority shifts by up to this share of the makespan. */
    private static final double REACH = 0.3;

    private final Search search;
    private final Dispatcher dispatcher;
    private final Placer placer;
    private final LiveSchedule live;
    private final Dice dice;

    /** A policy, and what came of it. */
    record Trial(Policy policy, Scored result) {
        double cost() {
            return result.score().cost();
        }

        /** Among equals the newer wins, so that the policy drifts across plateaus. */
        Trial or(Trial newer) {
            return result.isBetterThan(newer.result) ? this : newer;
        }
    }

    /** Where a walk has ended, and the best that it has met. */
    record Walk(Trial current, Trial best) {}

    Tuner(ShopRun run, Dice dice) {
        this.dice = dice;
        search = run.search;
        dispatcher = new Dispatcher(run.shop, run.usualPolicy);
        placer = new Placer(run.shop, run.pinnedWork);
        live = new LiveSchedule(run.shop, run.request);
    }

    Optional<Trial> tryOut(Policy policy) {
        return dispatcher
                .dispatch(policy, () -> search.isPast(1))
                .flatMap(placer::fitAroundPins)
                .flatMap(live::scored)
                .map(result -> new Trial(policy, result));
    }

    /** Changes a policy a little, up to so many times. It keeps a change that raises the cost by about a share at most. */
    Walk walk(Trial start, double shareOfTraits, double leniency, int builds, Allowance allowance) {
        Trial current = start;
        Trial best = start;
        double reach = REACH * start.result().score().makespan();
        for (int build = 0; build < builds && allowance.takeBuild(); build++) {
            Policy policy = dice.fraction() < shareOfTraits
                    ? current.policy().withOtherTraits(dice)
                    : current.policy().withOtherShifts(dice, reach);
            Trial trial = tryOut(policy).orElse(current);
            current = trial.cost() < current.cost() * (1 + leniency * dice.exponential()) ? trial : current.or(trial);
            best = best.or(trial);
        }
        return new Walk(current, best);
    }
}
