package org.pentad.scheduler.search.internal.plain;

/**
 * The moves at one edge of a critical block: an inner step goes to the edge, or the step at the edge goes inside. Each is
 * estimated in constant time, as the longest path through the steps that change places.
 *
 * <p>The code speaks of the front edge. For the back edge it runs on the mirror image, with ends and tails exchanged.
 */
final class BlockMoves {
    private final PlainGraph graph;
    private final TabuList tabu;
    private final MoveChoice choice;
    private final int stride;
    private final int[] end;
    private final int[] tail;
    private final int[] before;
    private final int[] after;
    private final int[] time;

    BlockMoves(PlainGraph graph, TabuList tabu, MoveChoice choice, boolean atFront) {
        this.graph = graph;
        this.tabu = tabu;
        this.choice = choice;
        stride = atFront ? 1 : -1;
        end = atFront ? graph.end : graph.tail;
        tail = atFront ? graph.tail : graph.end;
        before = atFront ? graph.shop.before() : graph.shop.after();
        after = atFront ? graph.shop.after() : graph.shop.before();
        time = graph.time;
    }

    /** Whether anything comes before a block's edge. If not, no move there can shorten the path. */
    boolean canGain(int edgeStep) {
        return end[edgeStep] > time[edgeStep];
    }

    /** Proposes each step of a block, up to its far position, for the position at the edge. */
    void proposeToEdge(int[] line, int edge, int far) {
        int machineFree = end[line[edge - stride]];
        // Of the steps that are overtaken: their work, and the longest paths that enter or leave them through a task.
        int work = 0;
        int entering = 0;
        int leaving = 0;
        int enteringAndLeaving = 0;
        for (int place = edge; place != far; place += stride) {
            int overtaken = line[place];
            work += time[overtaken];
            entering = Math.max(entering, end[before[overtaken]]) + time[overtaken];
            leaving = Math.max(leaving, work + tail[after[overtaken]]);
            enteringAndLeaving = Math.max(enteringAndLeaving, entering + tail[after[overtaken]]);

            int step = line[place + stride];
            int rest = tail[line[place + 2 * stride]];
            int newEnd = Math.max(machineFree, end[before[step]]) + time[step];
            int throughStep = newEnd + Math.max(tail[after[step]], Math.max(leaving, work + rest));
            int estimate = Math.max(throughStep, Math.max(entering + rest, enteringAndLeaving));
            if (choice.admits(estimate)) {
                propose(line, place + stride, edge, estimate);
            }
        }
    }

    /** Proposes the step at the edge for each later position but the next, which is its neighbour's move to the edge. */
    void proposeFromEdge(int[] line, int edge, int far) {
        int step = line[edge];
        int machineFree = end[line[edge - stride]];
        int leaving = 0;
        for (int place = edge + stride; place != far + stride && choice.admits(leaving); place += stride) {
            int passed = line[place];
            machineFree = Math.max(machineFree, end[before[passed]]) + time[passed];
            leaving = Math.max(leaving, machineFree + tail[after[passed]]);
            int newEnd = Math.max(machineFree, end[before[step]]) + time[step];
            int estimate = Math.max(leaving, newEnd + Math.max(tail[after[step]], tail[line[place + stride]]));
            if (place != edge + stride && choice.admits(estimate)) {
                propose(line, edge, place, estimate);
            }
        }
    }

    private void propose(int[] line, int from, int to, int estimate) {
        int step = line[from];
        boolean isAcyclic = to > from
                ? graph.cannotReach(graph.shop.after()[step], line[to])
                : graph.cannotReach(line[to], graph.shop.before()[step]);
        if (isAcyclic) {
            int newPrevious = line[to > from ? to : to - 1];
            choice.propose(step, graph.option[step], newPrevious, estimate, 0, tabu.forbidsShift(line, from, to));
        }
    }
}
