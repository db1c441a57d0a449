package org.pentad.scheduler.search.internal.plain;

import java.util.Arrays;

/**
 * What a unit of work costs on each machine. An estimate sees only one path, so without prices the search would pile up
 * work on slow and on crowded machines.
 */
final class MachinePrices {
    private static final double CROWDING_PRICE = 0.35;

    private final PlainGraph graph;
    private final long[] loads;
    private final double[] prices;
    private double basePrice;

    MachinePrices(PlainGraph graph) {
        this.graph = graph;
        loads = new long[graph.shop.machineCount()];
        prices = new double[loads.length];
    }

    /** Takes the loads from the graph. The base price holds on an idle machine. */
    void reset(double newBasePrice) {
        basePrice = newBasePrice;
        int stepCount = graph.shop.stepCount();
        Arrays.setAll(loads, machine -> graph.end[stepCount + machine] + graph.tail[stepCount + machine]);
        for (int step = 0; step < stepCount; step++) {
            loads[graph.machineOf(step)] += graph.time[step];
        }
        reprice(graph.makespan());
    }

    /** Sets all prices for a new record makespan. */
    void reprice(int record) {
        for (int machine = 0; machine < loads.length; machine++) {
            addLoad(machine, 0, record);
        }
    }

    double cost(int option) {
        return prices[graph.shop.machine()[option]] * graph.shop.time()[option];
    }

    /** Notes that a step changes from one option to another. */
    void transfer(int from, int to, int record) {
        addLoad(graph.shop.machine()[from], -graph.shop.time()[from], record);
        addLoad(graph.shop.machine()[to], graph.shop.time()[to], record);
    }

    /** Crowding is the 16th power of the share of the makespan that a machine works, so only full machines feel it. */
    private void addLoad(int machine, int work, int record) {
        loads[machine] += work;
        double crowding = (double) loads[machine] / record;
        for (int squarings = 0; squarings < 4; squarings++) {
            crowding *= crowding;
        }
        prices[machine] = basePrice + CROWDING_PRICE * crowding;
    }
}
