package org.pentad.scheduler.search.internal.resource;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;

/** The earliest times of {@link LoadQueues}, and what it costs to delay each load. */
final class LoadTimes {
    /** These are by load, and stand as they were when changes were last kept. Moves guess the ends of new loads. */
    final int[] ends;

    final int[] readies;
    /** The prices of the tasks whose completion a load decides. */
    final double[] prices;

    private final LoadQueues queues;
    private final OpenShopTables shop;
    private final int[][] lastSteps;
    private final int[] trialEnds;
    private final int[] trialReadies;
    /** The loads by key. */
    private int[] order;

    private int count;
    private int[] trialOrder;
    private int trialCount;
    private int from;

    LoadTimes(LoadQueues queues, int[][] lastSteps) {
        this.queues = queues;
        this.lastSteps = lastSteps;
        shop = queues.shop;
        ends = new int[queues.keys.length];
        readies = new int[ends.length];
        prices = new double[ends.length];
        order = new int[ends.length];
        trialOrder = new int[ends.length];
        for (int machine = 0; machine < queues.lengths.length; machine++) {
            ends[machine] = shop.freeAt(machine);
        }
        trialEnds = ends.clone();
        trialReadies = readies.clone();
    }

    /** Fills the queues as a feasible schedule has them, and times them as a trial. */
    void load(Schedule schedule) {
        Problem problem = shop.problem;
        MachineQueues given = new MachineQueues(problem, schedule);
        queues.clear();
        trialCount = 0;
        // Steps that take no time go before others. The sort is stable, so they stay behind their predecessors.
        for (int first : IntStream.of(problem.graph().topologicalOrder())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(step -> schedule.end(step) - given.run(step))
                        .thenComparingLong(schedule::end))
                .toList()) {
            if (queues.loads[first] == Problem.NONE) {
                int load = queues.open(trialCount);
                trialOrder[trialCount++] = load;
                for (int step : given.isQueued(first) ? given.load(first) : List.of(first)) {
                    queues.put(step, schedule.option(problem, step), load);
                    queues.keep();
                }
                time(load);
            }
        }
        from = 0;
    }

    /** Times the queues as they have been changed. */
    void timeTrial() {
        double[] keys = queues.keys;
        int[] opened = queues.opened;
        for (int index = 1; index < queues.openedCount; index++) {
            sortIn(opened, index, keys);
        }
        from = 0;
        for (int left = count; left > 1; left -= left >> 1) {
            from = keys[order[from + (left >> 1)]] < queues.changedFrom ? from + (left >> 1) : from;
        }
        trialCount = from;
        int position = from;
        for (int index = 0; index <= queues.openedCount; index++) {
            double until = index < queues.openedCount ? keys[opened[index]] : Double.POSITIVE_INFINITY;
            while (position < count && keys[order[position]] <= until) {
                append(order[position++]);
            }
            if (index < queues.openedCount) {
                append(opened[index]);
            }
        }
    }

    /** When a step's wait is over in the trial. */
    long over(int step) {
        return trialEnds[queues.loads[step]] + queues.waits[step];
    }

    /** Makes the trial the state, with the prices that a gauge has last given to the tasks. */
    void keep(WalkGauge gauge) {
        queues.keep();
        System.arraycopy(trialOrder, from, order, from, trialCount - from);
        count = trialCount;
        System.arraycopy(trialEnds, 0, ends, 0, ends.length);
        System.arraycopy(trialReadies, 0, readies, 0, readies.length);
        double[] keys = queues.keys;
        for (int position = from; position < count; position++) {
            keys[order[position]] = ends[order[position]] - queues.runs[order[position]];
        }
        int sortedFrom = from;
        for (int position = from; position < count; position++) {
            int load = order[position];
            int free = position;
            for (; free > 0 && keys[order[free - 1]] >= keys[load] + 1; free--) {
                order[free] = order[free - 1];
            }
            order[free] = load;
            sortedFrom = Math.min(sortedFrom, free);
        }
        double tie = 1.0 / ends.length;
        for (int position = sortedFrom; position < count; position++) {
            keys[order[position]] = ends[order[position]] - queues.runs[order[position]] + position * tie;
        }
        price(gauge);
    }

    void undo() {
        queues.undo();
        System.arraycopy(ends, 0, trialEnds, 0, ends.length);
        System.arraycopy(readies, 0, trialReadies, 0, readies.length);
    }

    /** The trial's schedule. */
    Schedule schedule() {
        int[] loads = queues.loads;
        return new Schedule(
                IntStream.of(queues.options).map(shop.problem::machineOf).toArray(),
                IntStream.of(loads)
                        .mapToLong(load -> trialEnds[load] - queues.runs[load] - queues.leads[load])
                        .toArray(),
                IntStream.of(loads).mapToLong(load -> trialEnds[load]).toArray());
    }

    /** When a load's run begins, given when its machine is free and its steps are ready. */
    static int runStart(int free, int ready, int lead, boolean setsUpAhead) {
        return Math.max(free + lead, setsUpAhead ? ready : ready + lead);
    }

    private void append(int load) {
        if (queues.firstSteps[load] != Problem.NONE) {
            trialOrder[trialCount++] = load;
            time(load);
        }
    }

    private void time(int load) {
        int ready = 0;
        for (int step = queues.firstSteps[load]; step != Problem.NONE; step = queues.nextSteps[step]) {
            ready = Math.max(ready, shop.releases[step]);
            for (int before : shop.predecessors[step]) {
                ready = Math.max(ready, trialEnds[queues.loads[before]] + queues.waits[before]);
            }
        }
        trialReadies[load] = ready;
        trialEnds[load] = queues.runs[load]
                + runStart(trialEnds[queues.previous[load]], ready, queues.leads[load], queues.setsUpAhead[load]);
    }

    private void price(WalkGauge gauge) {
        Arrays.fill(prices, 0);
        for (int task = 0; task < lastSteps.length; task++) {
            for (int step : lastSteps[task]) {
                prices[queues.loads[step]] += gauge.price(task, over(step));
            }
        }
        for (int position = count - 1; position >= 0; position--) {
            int load = order[position];
            prices[holdsUp(load)] += prices[load];
        }
    }

    /** The load that another waits for; if there is none, one without steps. */
    private int holdsUp(int load) {
        if (ends[queues.previous[load]] + queues.leads[load] + queues.runs[load] == ends[load]) {
            return queues.previous[load];
        }
        for (int step = queues.firstSteps[load]; step != Problem.NONE; step = queues.nextSteps[step]) {
            for (int before : shop.predecessors[step]) {
                if (over(before) == readies[load]) {
                    return queues.loads[before];
                }
            }
        }
        return 0;
    }

    private static void sortIn(int[] loads, int index, double[] keys) {
        int load = loads[index];
        int free = index;
        for (; free > 0 && keys[loads[free - 1]] > keys[load]; free--) {
            loads[free] = loads[free - 1];
        }
        loads[free] = load;
    }
}
