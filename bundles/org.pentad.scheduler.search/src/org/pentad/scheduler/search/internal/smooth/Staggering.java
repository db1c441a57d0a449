package org.pentad.scheduler.search.internal.smooth;

import java.util.Arrays;
import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.order.IndexSort;
import org.pentad.scheduler.search.internal.run.FastRandom;

/**
 * A rough plan that gives each task a stretch of time, and spreads its steps evenly over it. The tasks with the least
 * work for their weight end at their due dates, and the others one after another behind theirs.
 *
 * @param lateShare the share of the work that is in late tasks
 * @param spacing how far the late tasks end apart, in the time that one keeps the whole shop busy
 * @param delay how late the first of them is, in its own lengths
 * @param stretch how many times its length a task in time takes at most
 * @param lateStretch likewise for a late one
 * @param bias the power of a machine's load by which its work counts when the tasks are ranked
 */
record Staggering(double lateShare, double spacing, double delay, double stretch, double lateStretch, double bias) {
    /** Every task takes the whole time. */
    static final Staggering WHOLE_TIME = new Staggering(0, 0, 0, 1e9, 1e9, 0);

    /** A plan with some share of late work, and otherwise what suits most shops. */
    static Staggering of(double lateShare) {
        return new Staggering(lateShare, 1, 0.05, 3, 1.8, 4);
    }

    /** One of many plans that differ widely. */
    static Staggering atRandom(FastRandom random) {
        return new Staggering(random.between(0.4, 1), 1, 0.1, random.between(1, 2), random.between(1, 2), 2);
    }

    /** This plan with a few of its numbers changed a little. */
    Staggering varied(FastRandom random) {
        return new Staggering(
                Math.min(1, Math.max(0, lateShare + (random.oneIn(2) ? random.between(-0.05, 0.05) : 0))),
                near(spacing, 1.4, random),
                near(delay, 3, random),
                Math.max(1, near(stretch, 2, random)),
                Math.max(1, near(lateStretch, 1.5, random)),
                near(bias, 3, random));
    }

    /** By step: the time of its middle. The ranks of the tasks are blurred by up to a share. */
    double[] keys(JobShop shop, double noise, FastRandom random) {
        double[] keys = new double[shop.stepCount];
        double[] length = new double[shop.taskCount];
        for (int step = 0; step < keys.length; step++) {
            int task = shop.problem.taskOf(step);
            keys[step] = length[task] + shop.time[step] / 2.0;
            length[task] += shop.time[step];
        }
        double work = Arrays.stream(length).sum();
        double[] load = loads(shop);
        double span = Math.max(
                Arrays.stream(load).max().orElse(0), Arrays.stream(length).max().orElse(0));
        double excess = -(1 - lateShare) * work;
        for (int task : IndexSort.byKey(ranks(shop, load, noise, random))) {
            excess += length[task];
            double due = shop.isForMakespan ? span : Math.min(shop.due[task], shop.release[task] + 2 * span);
            double end = Math.max(shop.release[task] + length[task], due);
            end += excess > 0 ? delay * length[task] + spacing * span * excess / work : 0;
            double start = Math.max(shop.release[task], end - (excess > 0 ? lateStretch : stretch) * length[task]);
            for (int step = shop.problem.firstStep(task); step < shop.problem.endStep(task); step++) {
                keys[step] = start + (end - start) * keys[step] / Math.max(1, length[task]);
            }
        }
        return keys;
    }

    private double[] ranks(JobShop shop, double[] load, double noise, FastRandom random) {
        double most = Arrays.stream(load).max().orElse(1);
        double[] price =
                Arrays.stream(load).map(one -> StrictMath.pow(one / most, bias)).toArray();
        double[] ranks = new double[shop.taskCount];
        for (int step = 0; step < shop.stepCount; step++) {
            int machine = shop.machine[step];
            ranks[shop.problem.taskOf(step)] += machine == Problem.NONE ? 0 : price[machine] * shop.time[step];
        }
        Arrays.setAll(ranks, task -> ranks[task] * (1 + noise * random.fraction()) / Math.max(1e-6, shop.weight[task]));
        return ranks;
    }

    private static double[] loads(JobShop shop) {
        double[] load = new double[shop.problem.machineCount()];
        for (int step = 0; step < shop.stepCount; step++) {
            if (shop.machine[step] != Problem.NONE) {
                load[shop.machine[step]] += shop.time[step];
            }
        }
        return load;
    }

    private static double near(double value, double factor, FastRandom random) {
        return random.oneIn(3) ? value * random.magnitude(1 / factor, factor) : value;
    }
}
