package org.pentad.scheduler.search.internal.resource;

import java.util.Arrays;
import java.util.EnumSet;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;

/**
 * The machines' queues of a shop with one pool of like tools, and the times that they lead to. Tools have no queues: a
 * step starts as soon as it is ready and finds one, and of several steps the one with the longest tail goes first. The
 * graph can be turned round, so that time runs backwards. The step {@link #none} stands for no step, and takes no time.
 */
final class ToolGraph {
    final OpenShopTables shop;
    final int none;
    /** The steps by start. */
    final int[] order;
    /** These are by step. A tail is the longest path from its start to the end, if no step waits for a tool. */
    final int[] options;

    final int[] times;
    final int[] positions;
    final int[] starts;
    final int[] ends;
    final int[] tails;
    final int[] previous;
    final int[] next;
    int[][] befores;
    int[][] afters;
    /** By machine: its first step. */
    final int[] firsts;
    /** The steps by end. */
    final int[] endOrder;

    int makespan;
    /** By step: 1 if it holds a tool, and else 0. */
    private final int[] needs;

    private final int[] waitingFor;
    /** Steps with their tails, and with their ends, in the upper half. The one whose turn it is comes last. */
    private final long[] ready;

    private final long[] running;
    private int toolsLeft;
    private int readyCount;
    private int runningCount;
    private final long[] marks;
    private final int[] carried;
    private long mark;

    ToolGraph(OpenShopTables shop) {
        this.shop = shop;
        none = shop.releases.length;
        order = new int[none];
        endOrder = new int[none];
        options = new int[none];
        needs = new int[none];
        carried = new int[none];
        times = new int[none + 1];
        positions = new int[none + 1];
        starts = new int[none + 1];
        ends = new int[none + 1];
        tails = new int[none + 1];
        previous = new int[none + 1];
        next = new int[none + 1];
        waitingFor = new int[none + 1];
        marks = new long[none + 1];
        befores = shop.predecessors;
        afters = shop.successors;
        firsts = new int[shop.problem.machineCount()];
        ready = new long[firsts.length];
        running = new long[firsts.length];
        toolsLeft = shop.problem.tools().get(0).count();
    }

    /** Whether a shop has one pool of tools, and nothing else but steps that follow one another. */
    static boolean suits(Problem problem) {
        return EnumSet.of(Rule.TOOLS, Rule.GRAPHS).containsAll(problem.rules())
                && problem.tools().size() == 1
                && problem.tools().get(0).count() > 1;
    }

    void load(PlacingList list) {
        befores = shop.predecessors;
        afters = shop.successors;
        System.arraycopy(list.order(), 0, order, 0, none);
        for (int step = 0; step < none; step++) {
            choose(step, list.options()[step]);
        }
        retime();
    }

    PlacingList toList() {
        PlacingList list = new PlacingList(order.clone(), options.clone(), new int[none], new PlacingList.Manner[none]);
        if (befores != shop.predecessors) {
            Arrays.setAll(list.order(), position -> endOrder[none - 1 - position]);
        }
        Arrays.fill(list.operators(), Problem.NONE);
        Arrays.fill(list.manners(), PlacingList.Manner.ANYWHERE);
        return list;
    }

    /** Lets time run the other way. */
    void turn() {
        int[][] formerBefores = befores;
        befores = afters;
        afters = formerBefores;
        Arrays.setAll(order, position -> endOrder[none - 1 - position]);
        retime();
    }

    /** Gives a step an option, and takes it just past another step. What it leads to in between goes along. */
    void move(int step, int option, int past) {
        choose(step, option);
        int direction = positions[past] > positions[step] ? 1 : -1;
        int[] neighbours = direction > 0 ? previous : next;
        int[][] links = direction > 0 ? befores : afters;
        marks[step] = ++mark;
        carried[0] = step;
        int count = 1;
        int free = positions[step];
        for (int at = free; at != positions[past]; ) {
            at += direction;
            int other = order[at];
            boolean goesAlong = neighbours[other] != step && marks[neighbours[other]] == mark;
            for (int linked : links[other]) {
                goesAlong |= marks[linked] == mark;
            }
            if (goesAlong) {
                marks[other] = mark;
                carried[count++] = other;
            } else {
                order[free] = other;
                free += direction;
            }
        }
        for (int index = 0; index < count; index++) {
            order[free + direction * index] = carried[index];
        }
        retime();
    }

    /** The latest end of a step's predecessors. */
    int readyAt(int step) {
        return most(ends, befores[step]);
    }

    /** The longest tail of a step's successors. */
    int ahead(int step) {
        return most(tails, afters[step]);
    }

    private static int most(int[] values, int[] steps) {
        int most = 0;
        for (int step : steps) {
            most = Math.max(most, values[step]);
        }
        return most;
    }

    private void choose(int step, int option) {
        options[step] = option;
        times[step] = shop.setups[option] + shop.runs[option];
        needs[step] = shop.tools[option].length;
    }

    private void retime() {
        Arrays.fill(firsts, none);
        for (int position = none - 1; position >= 0; position--) {
            int step = order[position];
            int machine = shop.queues[options[step]];
            int behind = firsts[machine];
            firsts[machine] = step;
            next[step] = behind;
            previous[behind] = step;
            tails[step] = times[step] + Math.max(ahead(step), tails[behind]);
            waitingFor[step] = befores[step].length + 1;
        }
        waitingFor[none] = Integer.MAX_VALUE;
        for (int first : firsts) {
            previous[first] = none;
            release(first);
        }
        dispatch();
    }

    private void dispatch() {
        int time = 0;
        int startCount = 0;
        for (int endCount = 0; endCount < none; ) {
            startCount = startReady(time, startCount);
            time = (int) (running[runningCount - 1] >> Integer.SIZE);
            do {
                int step = (int) running[--runningCount];
                endOrder[endCount++] = step;
                toolsLeft += needs[step];
                for (int after : afters[step]) {
                    release(after);
                }
                release(next[step]);
            } while (runningCount > 0 && running[runningCount - 1] >> Integer.SIZE == time);
        }
        makespan = time;
    }

    /** Starts the ready steps that find their tools, and returns how many have started in all. */
    private int startReady(int time, int startedBefore) {
        int started = startedBefore;
        for (int index = readyCount - 1; index >= 0; index--) {
            int step = (int) ready[index];
            if (needs[step] <= toolsLeft) {
                toolsLeft -= needs[step];
                for (int later = index + 1; later < readyCount; later++) {
                    ready[later - 1] = ready[later];
                }
                readyCount--;
                positions[step] = started;
                order[started++] = step;
                starts[step] = time;
                ends[step] = time + times[step];
                long entry = (long) ends[step] << Integer.SIZE | step;
                int free = runningCount++;
                for (; free > 0 && running[free - 1] < entry; free--) {
                    running[free] = running[free - 1];
                }
                running[free] = entry;
            }
        }
        return started;
    }

    private void release(int step) {
        if (--waitingFor[step] == 0) {
            long entry = (long) tails[step] << Integer.SIZE | step;
            int free = readyCount++;
            for (; free > 0 && ready[free - 1] > entry; free--) {
                ready[free] = ready[free - 1];
            }
            ready[free] = entry;
        }
    }
}
