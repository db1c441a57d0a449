package org.pentad.scheduler.search.internal.plain;

import java.util.Arrays;
import java.util.Comparator;
import org.pentad.scheduler.search.internal.order.Layout;

/**
 * A layout, with what is needed to compare it and to cross it with others.
 *
 * @param layout the layout
 * @param makespan its makespan
 * @param middles by step: its {@link PlainGraph#middle}
 * @param positions by step: its place in its queue
 */
record Specimen(Layout layout, int makespan, double[] middles, int[] positions) {
    static final Comparator<Specimen> BY_MAKESPAN = Comparator.comparingInt(Specimen::makespan);

    /** Another machine counts as much as so many places in a queue, and no shift counts more. */
    private static final int FAR = 3;

    static Specimen of(PlainGraph graph) {
        double[] middles = new double[graph.shop.stepCount()];
        Arrays.setAll(middles, graph::middle);
        return new Specimen(graph.layout(), graph.makespan(), middles, graph.queues.position.clone());
    }

    int distanceTo(Specimen other) {
        int distance = 0;
        for (int step = 0; step < middles.length; step++) {
            boolean sameMachine = layout.options()[step] == other.layout.options()[step];
            distance += sameMachine ? Math.min(FAR, Math.abs(positions[step] - other.positions[step])) : FAR;
        }
        return distance;
    }
}
