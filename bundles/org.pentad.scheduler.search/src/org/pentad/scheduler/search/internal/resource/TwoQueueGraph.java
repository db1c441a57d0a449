package org.pentad.scheduler.search.internal.resource;

import java.util.Arrays;

/** The heads and tails of a {@link TwoQueueShop}'s steps, when every queue takes them in the order of one list. */
final class TwoQueueGraph {
    final TwoQueueShop shop;
    final int[] order;
    /** These are by step. A tail is the longest path from its start to the end. */
    final int[] ways;

    final int[] positions;
    final int[] heads;
    final int[] overs;
    final int[] tails;
    /** A row for each position: when each queue is free before it, and the tail of each queue's next step from it on. */
    final int[] frees;

    final int[] queueTails;
    int makespan;
    private final long[] keys;

    TwoQueueGraph(TwoQueueShop shop) {
        this.shop = shop;
        order = new int[shop.tables.successors.length];
        ways = new int[order.length];
        positions = new int[order.length];
        heads = new int[order.length];
        overs = new int[order.length];
        tails = new int[order.length];
        keys = new long[order.length];
        frees = new int[shop.queueCount * (order.length + 1)];
        queueTails = new int[frees.length];
    }

    void load(PlacingList list) {
        System.arraycopy(list.order(), 0, order, 0, order.length);
        Arrays.setAll(ways, step -> shop.wayIn(list, step));
        retime(0, order.length);
    }

    PlacingList toList() {
        PlacingList list = new PlacingList(
                order.clone(), new int[order.length], new int[order.length], new PlacingList.Manner[order.length]);
        Arrays.setAll(list.options(), step -> shop.options[ways[step]]);
        Arrays.setAll(list.operators(), step -> shop.operatorOf(ways[step]));
        Arrays.fill(list.manners(), PlacingList.Manner.ANYWHERE);
        return list;
    }

    /** Gives a step another way and position, which lies between its predecessors and its successors. */
    void move(int step, int way, int position) {
        int old = positions[step];
        if (position > old) {
            System.arraycopy(order, old + 1, order, old, position - old);
        } else {
            System.arraycopy(order, position, order, position + 1, old - position);
        }
        order[position] = step;
        ways[step] = way;
        retime(Math.min(old, position), Math.max(old, position) + 1);
    }

    /** Lists the steps by a mix of their earliest and latest starts. No queue changes, but other moves become possible. */
    void sort(int headWeight, int tailWeight) {
        for (int position = 0; position < order.length; position++) {
            int step = order[position];
            long key = (long) headWeight * heads[step] - (long) tailWeight * tails[step];
            int free = position;
            for (; free > 0 && keys[free - 1] > key; free--) {
                keys[free] = keys[free - 1];
                order[free] = order[free - 1];
            }
            keys[free] = key;
            order[free] = step;
        }
        retime(0, order.length);
    }

    /** When a step is ready, given when each is over. */
    int ready(int step, int[] overTimes) {
        int ready = shop.tables.releases[step];
        for (int before : shop.tables.predecessors[step]) {
            ready = Math.max(ready, overTimes[before]);
        }
        return ready;
    }

    /** The longest of some tails among a step's successors. */
    int ahead(int step, int[] someTails) {
        int ahead = 0;
        for (int next : shop.tables.successors[step]) {
            ahead = Math.max(ahead, someTails[next]);
        }
        return ahead;
    }

    private void retime(int from, int to) {
        int width = shop.queueCount;
        for (int position = from, row = from * width; position < order.length; position++, row += width) {
            int step = order[position];
            int way = ways[step];
            positions[step] = position;
            heads[step] = Math.max(
                    ready(step, overs), Math.max(frees[row + shop.machines[way]], frees[row + shop.seconds[way]]));
            int end = heads[step] + shop.times[way];
            overs[step] = end + shop.waits[way];
            System.arraycopy(frees, row, frees, row + width, width);
            frees[row + width + shop.machines[way]] = end;
            frees[row + width + shop.seconds[way]] = end;
        }
        for (int position = to - 1, row = to * width; position >= 0; position--, row -= width) {
            int step = order[position];
            int way = ways[step];
            int queued = Math.max(queueTails[row + shop.machines[way]], queueTails[row + shop.seconds[way]]);
            tails[step] = shop.times[way] + Math.max(shop.waits[way] + ahead(step, tails), queued);
            System.arraycopy(queueTails, row, queueTails, row - width, width);
            queueTails[row - width + shop.machines[way]] = tails[step];
            queueTails[row - width + shop.seconds[way]] = tails[step];
        }
        makespan = 0;
        for (int over : overs) {
            makespan = Math.max(makespan, over);
        }
    }
}
