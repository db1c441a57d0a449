package org.pentad.scheduler.search.internal.shop;

import java.util.List;
import java.util.Optional;
import org.pentad.scheduler.search.internal.run.Allowance;
import org.pentad.scheduler.search.internal.run.Stage;

/** Searches among dispatching policies. One change of policy moves whole orders, which no move of a step can. */
final class Tuning {
    /** For so many builds, only the general traits change. */
    private static final int TRAITS_FIRST = 250;

    private static final double SHARE_OF_TRAITS_LATER = 0.15;

    /** It gives up after this share of its time, if it costs so many times as much as the best schedule. */
    private static final double TRIAL_PERIOD = 0.15;

    private static final double HOPELESS = 1.2;

    private static final int STEPS_PER_ROUND = 8000;
    private static final int MOST_BUILDS_PER_ROUND = 10;

    private final ShopRun run;
    private final List<Tuner> tuners;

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

    private Scored climb(Tuner.Trial first, Stage stage) {
        int builds = Math.max(1, Math.min(MOST_BUILDS_PER_ROUND, STEPS_PER_ROUND / run.shop.stepCount()));
        Tuner.Trial best = first;
        for (int built = 0; !stage.isOver() && !isHopeless(best, stage); built += builds * tuners.size()) {
            Tuner.Trial start = best;
            double shareOfTraits = built < TRAITS_FIRST ? 1 : SHARE_OF_TRAITS_LATER;
            best = run
                    .search
                    .crew()
                    .round(
                            tuners,
                            (long) builds * Allowance.ITERATIONS_PER_BUILD,
                            (tuner, allowance) -> tuner.climb(start, shareOfTraits, builds, allowance))
                    .stream()
                    .reduce(best, Tuner.Trial::or);
            run.offer(best.result());
        }
        return best.result();
    }

    /** Tuning seldom catches up with a good schedule that was given, and the time is better spent on that. */
    private boolean isHopeless(Tuner.Trial best, Stage stage) {
        return stage.progress() > TRIAL_PERIOD
                && best.result().score().cost() > HOPELESS * run.best().score().cost();
    }
}
