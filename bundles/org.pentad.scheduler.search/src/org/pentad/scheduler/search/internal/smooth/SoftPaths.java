package org.pentad.scheduler.search.internal.smooth;

import static org.pentad.scheduler.search.internal.smooth.SoftTime.count;
import static org.pentad.scheduler.search.internal.smooth.SoftTime.join;

import java.util.Arrays;
import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.run.FastRandom;

/**
 * A job shop's queues, with the soft heads and tails of all paths through them. It serves one thread.
 *
 * <p>A sweep goes through the steps by their ends, and tries to swap each with the next in its queue. All that comes before
 * the two then has a fresh head, and all that follows an untouched tail, so the sum over all paths is known exactly
 * before and after the swap. A swap is tried only if all that the second step waits for is done, so it closes no cycle.
 */
final class SoftPaths {
    /** The share of its weight that a task has however early it is, which keeps it from drifting without aim. */
    private static final int EARLY = SoftTime.of(0.001);

    /** By node: its exact end. That of a task's node is the release. */
    final long[] end;

    /** The steps, each after all that it waits for. */
    int[] order;

    private final JobShop shop;
    private final FastRandom random;
    private final int[] previous;
    private final int[] next;
    private final int[] length;
    private final int[] head;
    private final int[] tail;
    private final int[] softWeight;
    private final int[] sweptIn;
    private final int[] buckets;
    private int[] spare;
    private int sweeps;

    SoftPaths(JobShop shop, FastRandom random) {
        this.shop = shop;
        this.random = random;
        end = new long[shop.none + 1];
        previous = new int[end.length];
        next = new int[end.length];
        head = new int[end.length];
        tail = new int[end.length];
        sweptIn = new int[end.length];
        length = new int[shop.stepCount];
        order = new int[shop.stepCount];
        spare = new int[shop.stepCount];
        buckets = new int[2 * shop.stepCount + 2];
        softWeight = Arrays.stream(shop.weight)
                .mapToInt(weight -> SoftTime.of(Math.max(1e-6, weight / shop.usualWeight)))
                .toArray();
        System.arraycopy(shop.release, 0, end, shop.stepCount, shop.taskCount);
        Arrays.fill(sweptIn, shop.stepCount, shop.none, Integer.MAX_VALUE);
        head[shop.none] = SoftTime.NONE;
        tail[shop.none] = SoftTime.NONE;
    }

    /** Takes on an order of the steps. Set the blur next. */
    void load(int[] steps) {
        System.arraycopy(steps, 0, order, 0, order.length);
        int[] lastOn = new int[shop.problem.machineCount()];
        Arrays.fill(lastOn, shop.none);
        for (int step : order) {
            previous[step] = shop.none;
            next[step] = shop.none;
            if (shop.machine[step] != Problem.NONE) {
                link(lastOn[shop.machine[step]], step);
                lastOn[shop.machine[step]] = step;
            }
        }
        Arrays.fill(sweptIn, 0, shop.stepCount, 0);
        sweeps = 0;
    }

    /** Times all steps, with a blur in ticks. */
    void blur(double blur) {
        double scale = SoftTime.UNIT / blur;
        for (int task = 0; task < shop.taskCount; task++) {
            head[shop.stepCount + task] = (int) (shop.release[task] * scale);
        }
        for (int step : order) {
            length[step] = (int) (shop.time[step] * scale + 0.5);
            head[step] = join(head[shop.before[step]], head[previous[step]]) + length[step];
            end[step] = Math.max(end[shop.before[step]], end[previous[step]]) + shop.time[step];
        }
    }

    /** The exact makespan. */
    long makespan() {
        long makespan = 0;
        for (int step : shop.last) {
            makespan = Math.max(makespan, end[step]);
        }
        return makespan;
    }

    /** The exact objective. */
    double cost() {
        double tardiness = 0;
        for (int task = 0; task < shop.taskCount; task++) {
            tardiness += shop.weight[task] * Math.max(0, end[shop.last[task]] - shop.due[task]);
        }
        return shop.isForMakespan ? makespan() : tardiness;
    }

    /** Brings the order close to that of the ends, in which a sweep can try the most swaps. */
    void sort() {
        long makespan = makespan();
        int shift = Long.SIZE - Long.numberOfLeadingZeros(makespan / (2L * order.length));
        int used = (int) (makespan >> shift) + 2;
        Arrays.fill(buckets, 0, used, 0);
        for (int step = 0; step < order.length; step++) {
            buckets[(int) (end[step] >> shift) + 1]++;
        }
        for (int bucket = 1; bucket < used; bucket++) {
            buckets[bucket] += buckets[bucket - 1];
        }
        for (int step : order) {
            spare[buckets[(int) (end[step] >> shift)]++] = step;
        }
        takeSpare();
    }

    /**
     * Finds the tails. For the tardiness, all paths to a task's end together count as much as it matters to be earlier.
     *
     * @param dueBlur the distance from its due date at which a task still counts, in ticks
     */
    void weigh(double dueBlur) {
        int all = SoftTime.NONE;
        double scale = SoftTime.UNIT / dueBlur;
        for (int task = 0; task < shop.taskCount; task++) {
            int step = shop.last[task];
            int earliness =
                    (int) Math.max(SoftTime.NONE, Math.min(-SoftTime.NONE, (shop.due[task] - end[step]) * scale));
            tail[shop.stepCount + task] = softWeight[task] + join(EARLY, -join(0, earliness)) - head[step];
            all = join(all, head[step]);
        }
        if (shop.isForMakespan) {
            Arrays.fill(tail, shop.stepCount, shop.none, -all);
        }
        for (int index = order.length - 1; index >= 0; index--) {
            int step = order[index];
            tail[step] = join(tail[shop.after[step]], tail[next[step]]) + length[step];
        }
    }

    /**
     * Tries to swap every step with the next, again and again while that succeeds. The tails must be fresh.
     *
     * @param heat the share by which a swap may usually raise the count of the paths through its two steps
     * @param focus from 0 to 1, in 256ths: how much bolder swaps are where few paths are long
     */
    void sweep(float heat, int focus) {
        int[] before = shop.before;
        int[] after = shop.after;
        int sweep = ++sweeps;
        int done = 0;
        for (int step : order) {
            if (sweptIn[step] == sweep) {
                continue;
            }
            int ready = head[before[step]];
            int free = head[previous[step]];
            int stepHead = join(ready, free) + length[step];
            for (int other = next[step]; other != shop.none && sweptIn[before[other]] >= sweep; other = next[step]) {
                int otherReady = head[before[other]];
                int old = join(stepHead + tail[after[step]], join(otherReady, stepHead) + tail[other]);
                int otherFirst = join(otherReady, free) + length[other];
                int stepSecond = join(ready, otherFirst) + length[step];
                float rise = count(otherFirst + tail[after[other]] - old)
                        + count(stepSecond + tail[after[step]] - old)
                        + count(stepSecond + tail[next[other]] - old)
                        - 1;
                if (rise >= heat * count((int) ((long) -old * focus >> 8)) * random.quickExponential()) {
                    break;
                }
                link(previous[step], other);
                link(step, next[other]);
                link(other, step);
                finish(other, otherFirst, done++);
                free = otherFirst;
                stepHead = stepSecond;
            }
            finish(step, stepHead, done++);
        }
        takeSpare();
    }

    private void finish(int step, int softEnd, int rank) {
        head[step] = softEnd;
        end[step] = Math.max(end[shop.before[step]], end[previous[step]]) + shop.time[step];
        sweptIn[step] = sweeps;
        spare[rank] = step;
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }

    private void takeSpare() {
        int[] former = order;
        order = spare;
        spare = former;
    }
}
