package org.pentad.scheduler.search.internal.shop;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pentad.scheduler.search.internal.run.Allowance;
import org.pentad.scheduler.search.internal.run.Stage;

/** Searches among dispatching policies. One change of policy moves whole orders, which no move of a step can. */
final class Tuning {
    /**
     * At first only the general traits change, for one build in so many steps. Small shops get few such builds: traits
     * that are fitted to untuned priorities lead them into a dead end.
     */
    private static final int STEPS_PER_BUILD_OF_TRAITS = 40;

    private static final int MOST_BUILDS_OF_TRAITS = 250;
    private static final double SHARE_OF_TRAITS_LATER = 0.05;

    /** A change may at first raise the cost by about this share, and at last by a tenth of it. */
    private static final double LENIENCY = 0.004;

    private static final double LAST_LENIENCY = 0.1;

    /** So often, all threads go on from the best one's policy. */
    private static final int MEETINGS = 4;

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
        int buildsOfTraits = Math.min(MOST_BUILDS_OF_TRAITS, run.shop.stepCount() / STEPS_PER_BUILD_OF_TRAITS);
        Tuner.Trial best = first;
        List<Tuner.Trial> current = Collections.nCopies(tuners.size(), first);
        for (int built = 0, meetings = 1;
                !stage.isOver() && !isHopeless(best, stage);
                built += builds * tuners.size()) {
            boolean traitsOnly = built < buildsOfTraits;
            if (traitsOnly || stage.progress() * MEETINGS >= meetings) {
                meetings += traitsOnly ? 0 : 1;
                current = Collections.nCopies(
                        tuners.size(), current.stream().reduce(Tuner.Trial::or).orElseThrow());
            }
            List<Tuner.Walk> walks = round(current, traitsOnly ? 1 : SHARE_OF_TRAITS_LATER, builds, stage);
            current = walks.stream().map(Tuner.Walk::current).toList();
            best = walks.stream().map(Tuner.Walk::best).reduce(best, Tuner.Trial::or);
            run.offer(best.result());
        }
        return best.result();
    }

    private List<Tuner.Walk> round(List<Tuner.Trial> starts, double shareOfTraits, int builds, Stage stage) {
        double leniency = LENIENCY * StrictMath.pow(LAST_LENIENCY, stage.progress());
        return run.search
                .crew()
                .round(
                        tuners,
                        (long) builds * Allowance.ITERATIONS_PER_BUILD,
                        (tuner, allowance) -> tuner.walk(
                                starts.get(tuners.indexOf(tuner)), shareOfTraits, leniency, builds, allowance));
    }

    /** Tuning seldom catches up with a good schedule that was given, and the time is better spent on that. */
    private boolean isHopeless(Tuner.Trial best, Stage stage) {
        return stage.progress() > TRIAL_PERIOD
                && best.result().score().cost() > HOPELESS * run.best().score().cost();
    }
}
