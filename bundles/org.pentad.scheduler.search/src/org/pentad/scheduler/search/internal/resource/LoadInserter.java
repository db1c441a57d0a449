package org.pentad.scheduler.search.internal.resource;

import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.run.FastRandom;

/** Puts a step into the load or the place in a queue that seems cheapest, by its own end and by what it delays. */
final class LoadInserter {
    /** It looks at no more loads of a queue, and overlooks a place once in so many times. */
    private static final int MOST_PLACES = 40;

    private static final int BLINKS_ONE_IN = 8;
    /** What a tick counts, beside a tick of lateness, for a task that could still be in time. */
    private static final double EARLY = 0.3;
    /** What it costs, in usual weights, to delay a load that has no price. */
    private static final double LEAST_PRICE = 0.3;

    private final ResourceShop shop;
    private final OpenShopTables tables;
    private final LoadQueues queues;
    private final LoadTimes times;
    private final FastRandom random;
    private int ready;
    private double leastKey;
    private double urgency;
    private double due;
    private double bestCost;
    private int bestOption;
    private int bestPosition;
    private boolean bestJoins;

    LoadInserter(ResourceShop shop, LoadQueues queues, LoadTimes times, FastRandom random) {
        this.shop = shop;
        this.queues = queues;
        this.times = times;
        this.random = random;
        tables = queues.shop;
    }

    /** Turns to a step, and returns whether all its predecessors are in loads. */
    boolean turnTo(int step) {
        ready = tables.releases[step];
        leastKey = -1;
        for (int before : tables.predecessors[step]) {
            int load = queues.loads[before];
            if (load == Problem.NONE) {
                return false;
            }
            ready = Math.max(ready, times.ends[load] + queues.waits[before]);
            leastKey = queues.keys[load] > leastKey ? queues.keys[load] : leastKey;
        }
        return true;
    }

    /** The key that the load of the step at hand has to exceed. */
    double leastKey() {
        return leastKey;
    }

    /** Inserts the step at hand, whose lateness counts so many times its weight, and returns whether it has a key. */
    boolean insert(int step, double haste) {
        urgency = haste * shop.urgencies[step];
        due = shop.dues[step] - shop.tails[step] + tables.runs[queues.options[step]];
        bestCost = Double.POSITIVE_INFINITY;
        for (int option = shop.problem.firstOption(step); option < shop.problem.endOption(step); option++) {
            if (tables.queues[option] == Problem.NONE) {
                weigh(option, 0, false, costOf(option, ready + tables.setups[option] + tables.runs[option]));
            } else {
                weighPlaces(option);
            }
        }
        if (bestJoins) {
            queues.put(step, bestOption, queues.queues[tables.queues[bestOption]][bestPosition]);
        }
        return bestJoins || putBehind(step, bestOption, bestPosition);
    }

    /**
     * Gives the step at hand a new load behind a position, where the next key exceeds {@link #leastKey}. It returns false
     * if the keys there are too close for another.
     */
    boolean putBehind(int step, int option, int position) {
        int machine = tables.queues[option];
        double low = leastKey;
        double high = Double.POSITIVE_INFINITY;
        int runStart = ready + tables.setups[option];
        if (machine != Problem.NONE) {
            int before = queues.queues[machine][position];
            runStart = runStartAfter(before, option);
            low = Math.max(low, queues.keys[before]);
            high = position + 1 < queues.lengths[machine] ? queues.keys[queues.queues[machine][position + 1]] : high;
        }
        double margin = Math.min(1, (high - low) / 2) * random.between(0.5, 1);
        double key = Math.max(low + margin, Math.min(high - margin, runStart));
        int load = queues.open(key);
        queues.put(step, option, load);
        times.ends[load] = runStart + tables.runs[option];
        times.readies[load] = ready;
        times.prices[load] = shop.urgencies[step];
        return low < key && key < high;
    }

    private void weighPlaces(int option) {
        int machine = tables.queues[option];
        int[] queue = queues.queues[machine];
        int length = queues.lengths[machine];
        int first = queues.position(machine, Math.max(leastKey, ready - tables.runs[option]));
        for (int position = first; position < Math.min(length, first + MOST_PLACES); position++) {
            int load = queue[position];
            if (position > first) {
                if (costOf(option, times.ends[load]) >= bestCost) {
                    return;
                }
                if (queues.takes(load, option)) {
                    weigh(option, position, true, costOfJoining(option, load));
                }
            }
            int end = runStartAfter(load, option) + tables.runs[option];
            double delay = position + 1 < length ? costOfDelay(option, end, queue[position + 1]) : 0;
            weigh(option, position, false, costOf(option, end) + delay);
        }
    }

    private double costOfJoining(int option, int load) {
        int lead = queues.leads[load] + Math.max(0, tables.setups[option] - queues.setups[load]);
        int runStart = LoadTimes.runStart(times.ends[queues.previous[load]], ready, lead, queues.setsUpAhead[load]);
        int end = Math.max(times.ends[load] - queues.runs[load], runStart)
                + Math.max(queues.runs[load], tables.runs[option]);
        return costOf(option, end) + (times.prices[load] + LEAST_PRICE) * (end - times.ends[load]);
    }

    /** It counts from where the next load would be by now, which may have lost the one before it. */
    private double costOfDelay(int option, int end, int next) {
        boolean ahead = queues.setsUpAhead[next];
        int delay = LoadTimes.runStart(end, times.readies[next], queues.leadAfter(tables.families[option], next), ahead)
                - LoadTimes.runStart(times.ends[queues.previous[next]], times.readies[next], queues.leads[next], ahead);
        return (times.prices[next] + LEAST_PRICE) * Math.max(0, delay);
    }

    private double costOf(int option, int end) {
        int over = end + tables.waits[option];
        return urgency * (over > due ? over - due : EARLY * (over - due));
    }

    private int runStartAfter(int load, int option) {
        int lead = tables.setups[option] + tables.changeovers[option][queues.families[load]];
        return LoadTimes.runStart(times.ends[load], ready, lead, tables.setsUpAhead[option]);
    }

    private void weigh(int option, int position, boolean joins, double cost) {
        if (cost < bestCost && (bestCost == Double.POSITIVE_INFINITY || !random.oneIn(BLINKS_ONE_IN))) {
            bestCost = cost;
            bestOption = option;
            bestPosition = position;
            bestJoins = joins;
        }
    }
}
