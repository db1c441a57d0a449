package org.pentad.scheduler.search.internal.shop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.breed.Child;
import org.pentad.scheduler.search.internal.breed.Population;
import org.pentad.scheduler.search.internal.breed.Specimen;
import org.pentad.scheduler.search.internal.build.Placer;
import org.pentad.scheduler.search.internal.order.Layout;
import org.pentad.scheduler.search.internal.run.Allowance;
import org.pentad.scheduler.search.internal.run.Dice;
import org.pentad.scheduler.search.internal.run.Stage;

/** The strategy for small shops: short annealings from the children of a population. */
final class Breeding {
    private static final double MOVES_PER_STEP = 50;
    private static final int CHILDREN_PER_STEP = 8;
    private static final int FOUNDER_BUILDS = 100;
    private static final double SHARE_OF_TRAITS = 0.3;
    private static final double SHARE_OF_CLONES = 0.2;
    private static final double SHARE_WITH_FREE_MACHINES = 0.7;
    private static final int TEMPERATURES = 10;

    /** Each child draws its first temperature, in usual step times, and cools to a share of it. */
    private static final double LEAST_HEAT = 0.04;

    private static final double MOST_HEAT = 1;
    private static final double COLD = 0.1;

    private final ShopRun run;
    private final Goal goal;
    private final List<Breeder> breeders;

    private record Breeder(Tuner tuner, Placer placer, Annealer annealer, Dice dice) {}

    Breeding(ShopRun run) {
        this.run = run;
        goal = Goal.costOf(run.request);
        breeders = run.search.members(dice ->
                new Breeder(new Tuner(run, dice), new Placer(run.shop, run.pinnedWork), new Annealer(run, dice), dice));
    }

    /** Raises one population for a share of the budget, or until the cost is optimal. Effort scales each annealing. */
    void breed(double share, double effort) {
        int moves = (int) Math.min(Integer.MAX_VALUE, effort * MOVES_PER_STEP * run.shop.stepCount());
        Stage stage = new Stage(run.search, share, (double) moves * CHILDREN_PER_STEP * run.shop.stepCount());
        Population population = new Population();
        Annealer first = breeders.get(0).annealer();
        first.restart(run.best());
        population.add(first.bestSpecimen(), 0);
        while (!stage.isOver() && !run.search.isCostOptimal()) {
            long length = moves + (population.isFull() ? 0L : FOUNDER_BUILDS * Allowance.ITERATIONS_PER_BUILD);
            List<Specimen> children = run.search
                    .crew()
                    .round(breeders, length, (breeder, allowance) -> raise(breeder, population, allowance));
            for (Specimen child : children) {
                run.offer(new Scored(child.layout(), child.score()));
                population.add(child, stage.progress());
            }
        }
    }

    private Specimen raise(Breeder breeder, Population population, Allowance allowance) {
        Annealer annealer = breeder.annealer();
        Optional<Layout> start = population.isFull() ? child(breeder, population) : founder(breeder, allowance);
        annealer.restart(start.flatMap(annealer::scored).orElse(run.best()));
        double hot = run.shop.usualWork * breeder.dice().magnitude(LEAST_HEAT, MOST_HEAT);
        for (int level = 0; level < TEMPERATURES; level++) {
            double temperature = hot * StrictMath.pow(COLD, (double) level / TEMPERATURES);
            annealer.walk(goal, temperature, allowance.left() / (TEMPERATURES - level), allowance);
        }
        return annealer.bestSpecimen();
    }

    private Optional<Layout> child(Breeder breeder, Population population) {
        IntUnaryOperator groupOf = breeder.dice().oneIn(3) ? run.shop.problem::taskOf : run.outlook::orderOf;
        Child child = population.breed(groupOf, breeder.dice());
        if (breeder.dice().fraction() < SHARE_OF_CLONES) {
            return Optional.of(child.mother().layout());
        }
        // A mix of two parents' machines is seldom balanced, so mostly the placer decides where they differ.
        if (breeder.dice().fraction() < SHARE_WITH_FREE_MACHINES) {
            int[] mothers = child.mother().layout().options();
            int[] fathers = child.father().layout().options();
            Arrays.setAll(child.options(), step -> mothers[step] == fathers[step] ? mothers[step] : Problem.NONE);
        }
        return breeder.placer().place(child.times(), child.options(), Placer.Gaps.FILL);
    }

    private Optional<Layout> founder(Breeder breeder, Allowance allowance) {
        if (breeder.dice().oneIn(4)) {
            return breeder.placer().placeAtRandom(breeder.dice());
        }
        return breeder.tuner()
                .tryOut(run.usualPolicy.withOtherTraits(breeder.dice()))
                .map(first -> breeder.tuner()
                        .walk(first, SHARE_OF_TRAITS, 0, FOUNDER_BUILDS, allowance)
                        .best())
                .map(trial -> trial.result().layout());
    }
}
