package org.pentad.scheduler.search.internal.shop;

import java.util.List;
import java.util.Optional;
import org.pentad.scheduler.search.internal.build.Dispatcher;
import org.pentad.scheduler.search.internal.build.Placer;
import org.pentad.scheduler.search.internal.build.Policy;
import org.pentad.scheduler.search.internal.run.Allowance;
import org.pentad.scheduler.search.internal.run.Dice;
import org.pentad.scheduler.search.internal.run.Stage;

/** Searches among dispatching policies. One change of policy moves whole orders, which no move of a step can. */
final class Tuning {
    /** For this share of the time, only the general traits change. */
    private static final double TRAITS_FIRST = 0.1;

    private static final double SHARE_OF_TRAITS_LATER = 0.1;

    /** A priority shifts by up to this share of the makespan. */
    private static final double REACH = 0.3;

    private static final int STEPS_PER_ROUND = 8000;
    private static final int MOST_BUILDS_PER_ROUND = 10;

    private final ShopRun run;
    private final List<Tuner> tuners;

    private record Trial(Policy policy, Scored result) {
        /** Among equals the newer wins, so that the policy drifts across plateaus. */
        Trial or(Trial newer) {
            return result.isBetterThan(newer.result) ? this : newer;
        }
    }

    /** One thread's own state. */
    private static final class Tuner {
        private final Dispatcher dispatcher;
        private final Placer placer;
        private final LiveSchedule live;
        private final Dice dice;

        Tuner(ShopRun run, Dice dice) {
            this.dice = dice;
            dispatcher = new Dispatcher(run.shop, run.usualPolicy);
            placer = new Placer(run.shop, run.pinnedWork);
            live = new LiveSchedule(run.shop, run.request);
        }

        Optional<Trial> tryOut(Policy policy) {
            return dispatcher
                    .dispatch(policy)
                    .flatMap(placer::fitAroundPins)
                    .filter(live::load)
                    .map(layout -> new Trial(policy, new Scored(layout, live.score())));
        }

        Trial climb(Trial start, double shareOfTraits, Allowance allowance) {
            Trial best = start;
            double reach = REACH * start.result().score().makespan();
            while (allowance.takeBuild()) {
                Policy policy = dice.fraction() < shareOfTraits
                        ? best.policy().withOtherTraits(dice)
                        : best.policy().withOtherShifts(dice, reach);
                best = tryOut(policy).map(best::or).orElse(best);
            }
            return best;
        }
    }

    Tuning(ShopRun run) {
        this.run = run;
        tuners = run.search.members(dice -> new Tuner(run, dice));
    }

    /** Tunes the usual policy for a stage, and returns the best that it built. */
    Optional<Scored> tune(Stage stage) {
        return stage.isOver()
                ? Optional.empty()
                : tuners.get(0).tryOut(run.usualPolicy).map(first -> climb(first, stage));
    }

    private Scored climb(Trial first, Stage stage) {
        int builds = Math.max(1, Math.min(MOST_BUILDS_PER_ROUND, STEPS_PER_ROUND / run.shop.stepCount()));
        Trial best = first;
        while (!stage.isOver()) {
            Trial start = best;
            double shareOfTraits = stage.progress() < TRAITS_FIRST ? 1 : SHARE_OF_TRAITS_LATER;
            best = run
                    .search
                    .crew()
                    .round(
                            tuners,
                            (long) builds * Allowance.ITERATIONS_PER_BUILD,
                            (tuner, allowance) -> tuner.climb(start, shareOfTraits, allowance))
                    .stream()
                    .reduce(best, Trial::or);
            run.offer(best.result());
        }
        return best.result();
    }
}
