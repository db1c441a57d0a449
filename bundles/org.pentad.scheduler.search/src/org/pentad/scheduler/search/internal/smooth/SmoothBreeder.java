package org.pentad.scheduler.search.internal.smooth;

import java.util.Optional;
import org.pentad.scheduler.search.internal.breed.Population;
import org.pentad.scheduler.search.internal.breed.PopulationMember;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/** Raises a population's children on one thread. Sweeps hardly move a whole task, so that is what mutations do. */
final class SmoothBreeder {
    private static final double SHARE_OF_MUTANTS = 0.7;

    /** A mutation shifts a task by up to so many usual step times. */
    private static final double REACH = 10;

    /** Founders rank the tasks by figures that are off by up to this share. */
    private static final double NOISE = 1.5;

    /** Each level has twice the sweeps of the one before, for the better share of the children. */
    private static final int LEVELS = 4;

    private static final int FIRST_SWEEPS = 4;
    private static final double SHARE_THAT_GOES_ON = 0.5;

    /** How fast a level's bar follows the children, in usual step times. */
    private static final double BAR_STRIDE = 0.3;

    private static final Smoothing FIRST = new Smoothing(0.5, 1.5, 0.6, 0.5);
    private static final Smoothing LAST = new Smoothing(0.25, 1, 0.3, 0.5);

    private final JobShop shop;
    private final SmoothWalk walk;
    private final GapFiller filler;
    private final FastRandom random;

    /** By level: by how much a child may cost more than the worst member, and still go on. */
    private final double[] bars = new double[LEVELS];

    SmoothBreeder(JobShop shop, FastRandom random) {
        this.shop = shop;
        this.random = random;
        walk = new SmoothWalk(shop, random);
        filler = new GapFiller(shop);
    }

    PopulationMember memberOf(Encoding encoding) {
        walk.restart(encoding.order());
        return walk.best();
    }

    /** A founder, or a child unless it is given up on the way. */
    Optional<PopulationMember> raise(Population population, IterationAllowance allowance) {
        boolean isChild = population.isFull();
        walk.restart(filler.place(
                isChild ? childKeys(population) : Staggering.atRandom(random).keys(shop, NOISE, random)));
        for (int level = 0; level < LEVELS; level++) {
            double cost = walk.walk(FIRST.towards(LAST, level / (LEVELS - 1.0)), FIRST_SWEEPS << level, allowance);
            if (isChild
                    && level < LEVELS - 1
                    && !clearsBar(level, cost - population.worst().score().cost())) {
                return Optional.empty();
            }
        }
        return Optional.of(walk.best());
    }

    private boolean clearsBar(int level, double excess) {
        boolean clears = excess <= bars[level];
        bars[level] += BAR_STRIDE * shop.usualTime * shop.usualWeight * (SHARE_THAT_GOES_ON - (clears ? 1 : 0));
        return clears || excess <= 0;
    }

    private double[] childKeys(Population population) {
        if (random.fraction() >= SHARE_OF_MUTANTS) {
            return population.breed(shop.problem::taskOf, random).times();
        }
        double[] keys = population.any(random).times().clone();
        for (int count = 1 + random.below(2); count > 0; count--) {
            int task = shop.problem.taskOf(random.below(keys.length));
            double distance = shop.usualTime * REACH * random.between(0.2, 1) * (random.oneIn(2) ? 1 : -1);
            for (int step = shop.problem.firstStep(task); step < shop.problem.endStep(task); step++) {
                keys[step] += distance;
            }
        }
        return keys;
    }
}
