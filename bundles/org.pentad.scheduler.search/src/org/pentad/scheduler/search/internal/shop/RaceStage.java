package org.pentad.scheduler.search.internal.shop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Rule;
import org.pentad.scheduler.search.internal.run.IterationAllowance;
import org.pentad.scheduler.search.internal.run.SearchStage;

/**
 * The strategy for the due dates of a middling shop. Which orders run late is settled early and hardly changes
 * afterwards, so several schedules are tuned and annealed apart, and the worse half drops out again and again.
 */
final class RaceStage {
    /** There is an entrant for so many iterations of the budget for each step. */
    private static final double ITERATIONS_PER_ENTRANT = 6000;

    /** In larger shops a build takes so long that the threads do better to tune one policy together. */
    private static final int MOST_STEPS = 3000;

    private static final int MOST_ENTRANTS = 32;

    /** A lap with no more than so many is the last. */
    private static final int FINALISTS = 4;

    /** Shares of the budget that is left: for all tuning, and for each lap. */
    private static final double TUNING_SHARE = 0.2;

    private static final double LAP_SHARE = 0.35;

    /** A change of policy may at first raise the cost by about this share, and at last by a tenth of it. */
    private static final double LENIENCY = 0.02;

    private static final double SHARE_OF_TRAITS = 0.08;
    private static final int BUILDS_PER_ROUND = 10;

    private final ShopRun run;
    private final AnnealingStage annealing;
    private final int threads;

    RaceStage(ShopRun run, AnnealingStage annealing) {
        this.run = run;
        this.annealing = annealing;
        threads = run.search.threads().size();
    }

    /** Without calendars, one hotter annealing does better. */
    static boolean suits(ShopRun run) {
        return run.request.objective() == Objective.TARDINESS
                && run.shop.problem.rules().contains(Rule.CALENDARS)
                && !run.shop.isSmall()
                && !run.isHeldBack()
                && run.shop.stepCount() <= MOST_STEPS;
    }

    /** The winner, which is worth a longer annealing. Each lap cools as given. */
    ScoredEncoding run(AnnealingStage.Cooling cooling) {
        double perThread = run.search.iterationsPerThread() / ITERATIONS_PER_ENTRANT / run.shop.stepCount();
        int heats = (int) Math.max(1, Math.min(Math.round(perThread), MOST_ENTRANTS / threads));
        List<ScoredEncoding> field = new ArrayList<>(List.of(run.best()));
        for (int left = heats; left > 0 && goesOn(); left--) {
            field.addAll(tuneApart(stage(TUNING_SHARE, heats, left)));
        }
        for (boolean isLast = heats * threads == 1; !isLast && goesOn(); heats = (heats + 1) / 2) {
            isLast = heats == 1 || heats * threads <= FINALISTS;
            field = lap(field, heats, cooling);
        }
        return ScoredEncoding.bestOf(field);
    }

    /** Anneals as many of the best as fit into some heats. */
    private List<ScoredEncoding> lap(List<ScoredEncoding> field, int heats, AnnealingStage.Cooling cooling) {
        List<ScoredEncoding> ranked = field.stream()
                .sorted(Comparator.comparing(ScoredEncoding::score))
                .toList();
        List<ScoredEncoding> results = new ArrayList<>();
        for (int heat = 0; heat < heats; heat++) {
            List<ScoredEncoding> starts = IntStream.range(heat * threads, (heat + 1) * threads)
                    .mapToObj(rank -> ranked.get(rank % ranked.size()))
                    .toList();
            results.addAll(annealing.coolApart(starts, cooling, stage(LAP_SHARE, heats, heats - heat)));
        }
        return results;
    }

    private boolean goesOn() {
        return !run.search.isOver() && !run.search.isCostOptimal();
    }

    /** The next of some heats that together have a share of what was left before the first. */
    private SearchStage stage(double share, int heats, int left) {
        double each = share / heats;
        double enough = ITERATIONS_PER_ENTRANT * run.shop.stepCount() * threads;
        return new SearchStage(run.search, each / (1 - each * (heats - left)), enough);
    }

    /** What each thread makes of the usual policy on its own. */
    private List<ScoredEncoding> tuneApart(SearchStage stage) {
        List<PolicyTuner> tuners = run.search.members(random -> new PolicyTuner(run, run.request, random));
        List<PolicyTuner.Walk> walks = tuners.get(0)
                .tryOut(run.usualPolicy)
                .map(first -> Collections.nCopies(threads, new PolicyTuner.Walk(first, first)))
                .orElse(List.of());
        while (!walks.isEmpty() && !stage.isOver() && goesOn()) {
            double leniency = LENIENCY * StrictMath.pow(0.1, stage.progress());
            List<PolicyTuner.Walk> before = walks;
            walks = run.search
                    .threads()
                    .round(tuners, BUILDS_PER_ROUND * IterationAllowance.ITERATIONS_PER_BUILD, (tuner, allowance) -> {
                        PolicyTuner.Walk own = before.get(tuners.indexOf(tuner));
                        PolicyTuner.Walk next =
                                tuner.walk(own.current(), SHARE_OF_TRAITS, leniency, BUILDS_PER_ROUND, allowance);
                        return new PolicyTuner.Walk(next.current(), own.best().or(next.best()));
                    });
            walks.forEach(walk -> run.offer(walk.best().result()));
        }
        return walks.stream().map(walk -> walk.best().result()).toList();
    }
}
