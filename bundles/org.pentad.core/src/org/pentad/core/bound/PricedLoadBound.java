package org.pentad.core.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.timing.Timing;

/**
 * A bound on the makespan that sees that not every step can have its quickest machine. Whatever a tick costs on each
 * machine, the cheapest way to do all steps cannot cost more than all the machines' time is worth. The prices rise on
 * the machines that this cheapest way overloads.
 */
final class PricedLoadBound {
    /** It looks at about so many options in all. */
    private static final int EFFORT = 1_000_000;

    private static final int MOST_ROUNDS = 250;
    private static final double FIRST_STRIDE = 0.3;
    private static final double LAST_STRIDE = 0.002;

    /** Keeps rounding errors from raising the bound. */
    private static final double SAFETY = 1 - 1e-9;

    private final Timing timing;
    private final Problem problem;
    private final long[] firstStarts;
    private final long[] leastTails;
    private final double[] prices;
    private final double[] loads;

    PricedLoadBound(Timing timing, Chains chains) {
        this.timing = timing;
        problem = timing.problem();
        firstStarts = new long[problem.machineCount()];
        leastTails = new long[firstStarts.length];
        prices = new double[firstStarts.length];
        loads = new double[firstStarts.length];
        Arrays.fill(firstStarts, TimeScale.NEVER);
        Arrays.fill(leastTails, TimeScale.NEVER);
        Arrays.fill(prices, 1);
        for (int option = 0; option < problem.optionCount(); option++) {
            int machine = problem.machineOf(option);
            long start = Math.max(
                    chains.head(problem.stepOf(option)),
                    problem.machine(machine).readyAt());
            firstStarts[machine] = Math.min(firstStarts[machine], start);
            leastTails[machine] = Math.min(leastTails[machine], chains.tail(problem.stepOf(option)));
        }
    }

    /** The greater of a bound and this one. */
    long raise(long known, BooleanSupplier interrupted) {
        boolean hasChoice = problem.optionCount() > problem.stepCount();
        int rounds = hasChoice ? Math.min(MOST_ROUNDS, EFFORT / (problem.optionCount() + 20 * prices.length)) : 0;
        long bound = known;
        for (int round = 0; round < rounds && !interrupted.getAsBoolean(); round++) {
            double cost = SAFETY * cheapestCost();
            bound = Bisection.first(bound, problem.scale().horizon(), makespan -> worth(makespan) >= cost);
            reprice(bound, FIRST_STRIDE * StrictMath.pow(LAST_STRIDE / FIRST_STRIDE, (double) round / rounds));
        }
        return bound;
    }

    private double cheapestCost() {
        Arrays.fill(loads, 0);
        double total = 0;
        for (int step = 0; step < problem.stepCount(); step++) {
            int cheapest = Problem.NONE;
            double least = Double.POSITIVE_INFINITY;
            for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
                double cost = prices[problem.machineOf(option)] * queuedWork(option);
                if (cost < least) {
                    least = cost;
                    cheapest = option;
                }
            }
            total += least;
            loads[problem.machineOf(cheapest)] += queuedWork(cheapest);
        }
        return total;
    }

    private double worth(long makespan) {
        double worth = 0;
        for (int machine = 0; machine < prices.length; machine++) {
            worth += prices[machine] * capacity(machine, makespan);
        }
        return worth;
    }

    private void reprice(long makespan, double stride) {
        for (int machine = 0; machine < prices.length; machine++) {
            double overload = loads[machine] / Math.max(1, capacity(machine, makespan)) - 1;
            prices[machine] *= 1 + stride * Math.min(1, overload);
        }
    }

    private long capacity(int machine, long makespan) {
        return timing.clock(machine).runningBetween(firstStarts[machine], makespan - leastTails[machine]);
    }

    private long queuedWork(int option) {
        return timing.isQueued(option) ? problem.work(option) : 0;
    }
}
