package org.pentad.scheduler.search.internal.resource;

import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.run.FastRandom;

/**
 * Moves steps of a {@link ToolGraph} along one chain that decides the makespan. Where a step has waited for a tool, the
 * chain goes on with the step that gave it back. Heads know of tools and tails do not, so estimates favour one end of the
 * schedule; turning the graph now and then evens that out.
 */
final class ToolMover implements TabuWalk.Mover {
    private static final int TURNS_ONE_IN = 30;
    /** A move is not undone for so many moves, and for up to so many more. */
    private static final int TENURE = 3;

    private static final int TENURE_SPREAD = 6;
    /** What a tick of more work adds to an estimate, since it also holds a tool for longer. */
    private static final int THRIFT = 3;

    private static final int TABU_BITS = 14;
    /** In a longer block, only so many steps at each edge move. */
    private static final int REACH = 30;

    private final ToolGraph graph;
    private final OpenShopTables shop;
    private final FastRandom random;
    /** By a hash of two steps, or of a step and an option: until which move the first may not go before or to the second. */
    private final long[] tabuUntil = new long[1 << TABU_BITS];
    /** A run of the chain on one machine, from its last step to its first. */
    private final int[] block;

    private long moveCount;
    private int record;
    /** What the waits for tools behind the block at hand add to the paths through it. */
    private int waits;

    private long bestPrice;
    private int ties;
    private int bestStep;
    private int bestOption;
    private int bestPast;

    ToolMover(OpenShopTables shop, FastRandom random) {
        this.shop = shop;
        this.random = random;
        graph = new ToolGraph(shop);
        block = new int[graph.none];
    }

    @Override
    public void load(PlacingList list) {
        graph.load(list);
        record = graph.makespan;
        moveCount += TENURE + TENURE_SPREAD;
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
        bestPrice = Long.MAX_VALUE;
        if (!random.oneIn(TURNS_ONE_IN)) {
            weighChain();
        }
        if (bestPrice == Long.MAX_VALUE) {
            graph.turn();
            moveCount += TENURE + TENURE_SPREAD;
        } else {
            forbidUndoing();
            graph.move(bestStep, bestOption, bestPast);
        }
        record = Math.min(record, graph.makespan);
    }

    private void weighChain() {
        int last = graph.none - 1;
        int step = graph.endOrder[last];
        for (int seen = 1; seen <= last && graph.ends[graph.endOrder[last - seen]] == graph.makespan; seen++) {
            step = random.oneIn(seen + 1) ? graph.endOrder[last - seen] : step;
        }
        while (step != graph.none) {
            int size = 0;
            block[size++] = step;
            while (waitsForItsMachine(step)) {
                step = graph.previous[step];
                block[size++] = step;
            }
            weighBlock(size);
            step = cause(step);
        }
    }

    private boolean waitsForItsMachine(int step) {
        return graph.previous[step] != graph.none
                && graph.ends[graph.previous[step]] == graph.starts[step]
                && (graph.readyAt(step) < graph.starts[step] || random.oneIn(2));
    }

    /** The predecessor that a step has waited for, or else a step that gave a tool back. */
    private int cause(int step) {
        int start = graph.starts[step];
        for (int before : graph.befores[step]) {
            if (graph.ends[before] == start) {
                return before;
            }
        }
        for (int position = graph.positions[step] - 1; start > 0 && position >= 0; position--) {
            if (graph.ends[graph.order[position]] == start) {
                return graph.order[position];
            }
        }
        return graph.none;
    }

    /** A step goes to an edge of its block, from an edge into the block, or to another machine. */
    private void weighBlock(int size) {
        int last = block[0];
        int first = block[size - 1];
        waits = graph.makespan - graph.starts[last] - graph.tails[last];
        for (int distance = 1; distance < Math.min(size, REACH); distance++) {
            weighLater(block[distance], last);
            if (size > 2) {
                weighEarlier(block[size - 1 - distance], first);
            }
            if (distance > 1 && distance < size - 1) {
                weighEarlier(last, block[distance]);
                weighLater(first, block[size - 1 - distance]);
            }
        }
        for (int index = 0; index < size; index++) {
            int step = block[index];
            for (int option = shop.problem.firstOption(step); option < shop.problem.endOption(step); option++) {
                if (option != graph.options[step]) {
                    weighElsewhere(step, option);
                }
            }
        }
    }

    private void weighLater(int step, int past) {
        for (int after : graph.afters[step]) {
            if (graph.tails[past] <= graph.tails[after] - graph.times[after]) {
                return;
            }
        }
        int end = graph.ends[graph.previous[step]];
        int length = 0;
        boolean isTabu = false;
        for (int other = step; other != past; ) {
            other = graph.next[other];
            end = Math.max(end, graph.readyAt(other)) + graph.times[other];
            length = Math.max(length, end + graph.ahead(other));
            isTabu |= tabuUntil[slot(other, step)] > moveCount;
        }
        end = Math.max(end, graph.readyAt(step)) + graph.times[step];
        length = Math.max(length, end + Math.max(graph.ahead(step), graph.tails[graph.next[past]]));
        weigh(step, graph.options[step], past, length, isTabu);
    }

    private void weighEarlier(int step, int past) {
        for (int before : graph.befores[step]) {
            if (graph.ends[past] <= graph.starts[before]) {
                return;
            }
        }
        int end = Math.max(graph.ends[graph.previous[past]], graph.readyAt(step)) + graph.times[step];
        int length = end + graph.ahead(step);
        boolean isTabu = false;
        for (int other = past; other != step; other = graph.next[other]) {
            end = Math.max(end, graph.readyAt(other)) + graph.times[other];
            length = Math.max(length, end + graph.ahead(other));
            isTabu |= tabuUntil[slot(step, other)] > moveCount;
        }
        weigh(step, graph.options[step], past, Math.max(length, end + graph.tails[graph.next[step]]), isTabu);
    }

    /** The best place on another machine. */
    private void weighElsewhere(int step, int option) {
        int ready = graph.readyAt(step);
        int ahead = graph.ahead(step);
        int time = shop.setups[option] + shop.runs[option];
        boolean isTabu = tabuUntil[slot(step, graph.none + option)] > moveCount;
        int before = graph.none;
        int behind = graph.firsts[shop.queues[option]];
        while (true) {
            if (behind == graph.none || graph.ends[behind] > ready) {
                int length = Math.max(ready, graph.ends[before]) + time + Math.max(ahead, graph.tails[behind]);
                int past = before != graph.none && graph.positions[before] > graph.positions[step]
                        ? before
                        : behind != graph.none && graph.positions[behind] < graph.positions[step] ? behind : step;
                weigh(step, option, past, length + (long) THRIFT * (time - graph.times[step]), isTabu);
                if (graph.tails[behind] <= ahead) {
                    return;
                }
            }
            before = behind;
            behind = graph.next[behind];
        }
    }

    /** A tabu move counts only if it promises a record, or if there is no other. */
    private void weigh(int step, int option, int past, long length, boolean isTabu) {
        long price = isTabu && length + waits >= record ? Integer.MAX_VALUE : length + waits;
        if (price <= bestPrice) {
            ties = price < bestPrice ? 1 : ties + 1;
            if (random.oneIn(ties)) {
                bestPrice = price;
                bestStep = step;
                bestOption = option;
                bestPast = past;
            }
        }
    }

    private void forbidUndoing() {
        long until = moveCount + TENURE + random.below(TENURE_SPREAD);
        if (bestOption != graph.options[bestStep]) {
            Problem problem = shop.problem;
            for (int option = problem.firstOption(bestStep); option < problem.endOption(bestStep); option++) {
                tabuUntil[slot(bestStep, graph.none + option)] = until;
            }
            return;
        }
        boolean goesLater = graph.positions[bestPast] > graph.positions[bestStep];
        for (int other = bestStep; other != bestPast; ) {
            other = goesLater ? graph.next[other] : graph.previous[other];
            tabuUntil[goesLater ? slot(bestStep, other) : slot(other, bestStep)] = until;
        }
    }

    private static int slot(int one, int other) {
        return (one * 0x9E3779B9 + other * 0x85EBCA6B) >>> Integer.SIZE - TABU_BITS;
    }
}
