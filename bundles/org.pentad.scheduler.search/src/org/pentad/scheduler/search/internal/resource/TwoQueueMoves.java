package org.pentad.scheduler.search.internal.resource;

import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.run.FastRandom;

/** Finds the way and position with which the longest path through a step is shortest. That length is exact. */
final class TwoQueueMoves {
    private static final int REACH_PER_MACHINE = 4;

    private final TwoQueueGraph graph;
    private final TwoQueueShop shop;
    private final FastRandom random;
    private final int reach;
    /** The graph's values as they would be without the step at hand. */
    private final int[] row;

    private final int[] overs;
    private final int[] tails;
    private int step;
    private int ready;
    private int ahead;
    private int ceiling;
    private int thrift;
    private boolean changesMachines;
    private long bestPrice;
    private int ties;
    private int bestStep;
    private int bestWay;
    private int bestPosition;

    TwoQueueMoves(TwoQueueGraph graph, FastRandom random) {
        this.graph = graph;
        this.random = random;
        shop = graph.shop;
        reach = REACH_PER_MACHINE * shop.tables.problem.machineCount();
        row = new int[shop.queueCount];
        overs = new int[graph.order.length];
        tails = new int[graph.order.length];
    }

    /**
     * Forgets the moves so far.
     *
     * @param quarters how many quarters of a tick of the path a tick of more work counts
     * @param onMachines whether a move has to change a machine's queue, which a change of operators would often outbid
     */
    void begin(int quarters, boolean onMachines) {
        changesMachines = onMachines;
        thrift = quarters;
        bestPrice = Long.MAX_VALUE;
        bestStep = Problem.NONE;
        System.arraycopy(graph.overs, 0, overs, 0, overs.length);
        System.arraycopy(graph.tails, 0, tails, 0, tails.length);
    }

    /** Weighs those moves of a step that make its path shorter than a length. */
    void weigh(int candidate, int length) {
        step = candidate;
        ceiling = length;
        ready = graph.ready(step, graph.overs);
        ahead = graph.ahead(step, graph.tails);
        int own = graph.positions[step];
        weighAt(own, graph.frees, own * row.length, graph.queueTails, (own + 1) * row.length, false);
        weighLater(own);
        weighEarlier(own);
    }

    /** Makes the best move, and returns its step, or {@link Problem#NONE} if there was none. */
    int makeBest() {
        if (bestStep != Problem.NONE) {
            graph.move(bestStep, bestWay, bestPosition);
        }
        return bestStep;
    }

    private void weighLater(int own) {
        int last = Math.min(graph.order.length - 1, own + reach);
        for (int next : shop.tables.successors[step]) {
            last = Math.min(last, graph.positions[next] - 1);
        }
        System.arraycopy(graph.frees, own * row.length, row, 0, row.length);
        boolean hasPassed = false;
        for (int position = own + 1; position <= last; position++) {
            int other = graph.order[position];
            int way = graph.ways[other];
            int end = shop.times[way]
                    + Math.max(graph.ready(other, overs), Math.max(row[shop.machines[way]], row[shop.seconds[way]]));
            row[shop.machines[way]] = end;
            row[shop.seconds[way]] = end;
            overs[other] = end + shop.waits[way];
            hasPassed |= sharesAQueue(way);
            weighAt(position, row, 0, graph.queueTails, (position + 1) * row.length, hasPassed);
        }
        for (int position = own + 1; position <= last; position++) {
            overs[graph.order[position]] = graph.overs[graph.order[position]];
        }
    }

    private void weighEarlier(int own) {
        int first = Math.max(0, own - reach);
        for (int before : shop.tables.predecessors[step]) {
            first = Math.max(first, graph.positions[before] + 1);
        }
        System.arraycopy(graph.queueTails, (own + 1) * row.length, row, 0, row.length);
        boolean hasPassed = false;
        for (int position = own - 1; position >= first; position--) {
            int other = graph.order[position];
            int way = graph.ways[other];
            tails[other] = shop.times[way]
                    + Math.max(
                            shop.waits[way] + graph.ahead(other, tails),
                            Math.max(row[shop.machines[way]], row[shop.seconds[way]]));
            row[shop.machines[way]] = tails[other];
            row[shop.seconds[way]] = tails[other];
            hasPassed |= sharesAQueue(way);
            weighAt(position, graph.frees, position * row.length, row, 0, hasPassed);
        }
        for (int position = own - 1; position >= first; position--) {
            tails[graph.order[position]] = graph.tails[graph.order[position]];
        }
    }

    private boolean sharesAQueue(int way) {
        int own = graph.ways[step];
        return shop.machines[way] == shop.machines[own] || !changesMachines && shop.seconds[way] == shop.seconds[own];
    }

    /** The step's own way is a move only once it has passed another step of its queues. */
    private void weighAt(int position, int[] frees, int freeRow, int[] queueTails, int tailRow, boolean hasPassed) {
        int own = graph.ways[step];
        for (int first = shop.firstWays[step]; first < shop.firstWays[step + 1]; first = shop.nextMachines[first]) {
            if (changesMachines && !hasPassed && shop.machines[first] == shop.machines[own]) {
                continue;
            }
            int start = Math.max(ready, frees[freeRow + shop.machines[first]]);
            int rest = Math.max(ahead, queueTails[tailRow + shop.machines[first]]);
            for (int way = first; way < shop.nextMachines[first]; way++) {
                int time = shop.times[way];
                long extra = (long) thrift * (time - shop.times[own]);
                if (start + time + rest >= ceiling || 4L * (start + time + rest) + extra > bestPrice) {
                    break;
                }
                int length = Math.max(start, frees[freeRow + shop.seconds[way]])
                        + time
                        + Math.max(Math.max(rest, ahead + shop.waits[way]), queueTails[tailRow + shop.seconds[way]]);
                long price = 4L * length + extra;
                if (price <= bestPrice && length < ceiling && (hasPassed || way != own)) {
                    ties = price < bestPrice ? 1 : ties + 1;
                    if (random.oneIn(ties)) {
                        bestPrice = price;
                        bestStep = step;
                        bestWay = way;
                        bestPosition = position;
                    }
                }
            }
        }
    }
}
