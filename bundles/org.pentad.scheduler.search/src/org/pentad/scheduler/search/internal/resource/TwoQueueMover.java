package org.pentad.scheduler.search.internal.resource;

import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.run.FastRandom;

/** Moves the critical steps of a {@link TwoQueueShop}, with machine and operator together. */
final class TwoQueueMover implements TabuWalk.Mover {
    private static final int SORTS_ONE_IN = 3;
    private static final int MOST_CANDIDATES = 16;
    /** A step that has moved stays for up to this share of the number of critical steps. */
    private static final double TENURE = 0.8;
    /** In quarters of a tick of the path, the most that a tick of more work counts. */
    private static final int MOST_THRIFT = 8;

    /** This share of the moves has to change a machine's queue. */
    private static final double MACHINE_SHARE = 0.6;

    private final TwoQueueGraph graph;
    private final TwoQueueMoves moves;
    private final FastRandom random;
    private final int[] critical;
    private final long[] staysUntil;
    private long moveCount;
    private int thrift;

    TwoQueueMover(TwoQueueShop shop, FastRandom random) {
        this.random = random;
        graph = new TwoQueueGraph(shop);
        moves = new TwoQueueMoves(graph, random);
        critical = new int[graph.order.length];
        staysUntil = new long[critical.length];
    }

    @Override
    public void load(PlacingList list) {
        graph.load(list);
        thrift = random.below(MOST_THRIFT + 1);
    }

    @Override
    public int makespan() {
        return graph.makespan;
    }

    @Override
    public PlacingList toList() {
        return graph.toList();
    }

    @Override
    public void move() {
        moveCount++;
        if (random.oneIn(SORTS_ONE_IN)) {
            int headWeight = random.below(5);
            graph.sort(headWeight, 4 - headWeight);
        }
        int count = 0;
        for (int step = 0; step < critical.length; step++) {
            critical[count] = step;
            count += graph.heads[step] + graph.tails[step] == graph.makespan ? 1 : 0;
        }
        moves.begin(thrift, random.fraction() < MACHINE_SHARE);
        for (int drawn = 0; drawn < Math.min(count, MOST_CANDIDATES); drawn++) {
            int index = drawn + random.below(count - drawn);
            int step = critical[index];
            critical[index] = critical[drawn];
            if (staysUntil[step] <= moveCount) {
                moves.weigh(step, Integer.MAX_VALUE);
            }
        }
        int moved = moves.makeBest();
        if (moved != Problem.NONE) {
            staysUntil[moved] = moveCount + 2 + random.below(1 + (int) (TENURE * count));
        }
    }
}
