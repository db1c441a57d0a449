package org.pentad.scheduler.search.internal.smooth;

import org.pentad.core.scheduler.Score;
import org.pentad.scheduler.search.internal.breed.PopulationMember;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/** One thread's sweeps, and the best schedule that they have met. */
final class SmoothWalk {
    private static final int SWEEPS_PER_SORT = 4;

    private final JobShop shop;
    private final SoftPaths paths;
    private final int[] bestOrder;
    private final long[] bestEnds;
    private double bestCost;
    private long bestMakespan;

    SmoothWalk(JobShop shop, FastRandom random) {
        this.shop = shop;
        paths = new SoftPaths(shop, random);
        bestOrder = new int[shop.stepCount];
        bestEnds = new long[shop.stepCount];
    }

    /** Goes on from an order of the steps, which becomes its best. */
    void restart(int[] order) {
        paths.load(order);
        paths.blur(shop.usualTime);
        keep(paths.cost());
    }

    /** Makes up to so many sweeps, and returns the least cost since the restart. */
    double walk(Smoothing smoothing, int sweeps, IterationAllowance allowance) {
        double blur = smoothing.blur() * shop.usualTime;
        paths.blur(blur);
        for (int sweep = 0; sweep < sweeps && allowance.takeSweep(shop.stepCount); sweep++) {
            if (sweep % SWEEPS_PER_SORT == 0) {
                paths.sort();
            }
            paths.weigh(smoothing.dueBlur() * blur);
            paths.sweep((float) smoothing.heat(), (int) (256 * smoothing.focus()));
            double cost = paths.cost();
            if (cost < bestCost) {
                keep(cost);
            }
        }
        return bestCost;
    }

    /** What the best would cost if every task were complete sooner by a share of the time since its release. */
    double tardinessIfSooner(double share) {
        double tardiness = 0;
        for (int task = 0; task < shop.taskCount; task++) {
            long end = shop.last[task] < shop.stepCount ? bestEnds[shop.last[task]] : shop.release[task];
            tardiness += shop.weight[task] * Math.max(0, end - share * (end - shop.release[task]) - shop.due[task]);
        }
        return tardiness;
    }

    double currentCost() {
        return paths.cost();
    }

    int[] currentOrder() {
        return paths.order.clone();
    }

    /** The best since the restart. */
    PopulationMember best() {
        double[] starts = new double[shop.stepCount];
        int[] positions = new int[shop.stepCount];
        int[] queued = new int[shop.problem.machineCount() + 1];
        for (int step : bestOrder) {
            starts[step] = bestEnds[step] - shop.time[step];
            positions[step] = queued[shop.machine[step] + 1]++;
        }
        return new PopulationMember(
                new Encoding(bestOrder.clone(), shop.options), new Score(bestCost, bestMakespan, 0), starts, positions);
    }

    private void keep(double cost) {
        bestCost = cost;
        bestMakespan = paths.makespan();
        System.arraycopy(paths.order, 0, bestOrder, 0, bestOrder.length);
        System.arraycopy(paths.end, 0, bestEnds, 0, bestEnds.length);
    }
}
