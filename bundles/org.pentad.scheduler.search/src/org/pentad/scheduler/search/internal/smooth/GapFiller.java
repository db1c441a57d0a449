package org.pentad.scheduler.search.internal.smooth;

import java.util.Arrays;
import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.order.IndexSort;

/**
 * Places a job shop's steps in the order of their keys, each in the first gap that holds it. It does what the general
 * placer does in a tenth of the time, and a population needs it for every child. It serves one thread.
 */
final class GapFiller {
    private final JobShop shop;

    /** By machine: where its stretch of the two arrays begins, with an entry that ends before all, and its last entry. */
    private final int[] first;

    private final int[] top;
    private final long[] starts;
    private final long[] ends;
    private final long[] ready;

    GapFiller(JobShop shop) {
        this.shop = shop;
        top = new int[shop.problem.machineCount()];
        first = new int[top.length + 1];
        Arrays.stream(shop.machine).filter(machine -> machine != Problem.NONE).forEach(machine -> first[machine + 1]++);
        for (int machine = 0; machine < top.length; machine++) {
            first[machine + 1] += first[machine] + 1;
        }
        starts = new long[first[top.length]];
        ends = new long[starts.length];
        ready = new long[shop.none];
        System.arraycopy(shop.release, 0, ready, shop.stepCount, shop.taskCount);
    }

    /** The steps in the order of their starts. No key may be less than that of the step before; they are overwritten. */
    int[] place(double[] keys) {
        System.arraycopy(first, 0, top, 0, top.length);
        int[] order = IndexSort.byKey(keys);
        for (int step : order) {
            long start = ready[shop.before[step]];
            start = shop.machine[step] == Problem.NONE ? start : fit(shop.machine[step], start, shop.time[step]);
            ready[step] = start + shop.time[step];
            keys[step] = start;
        }
        return IndexSort.byKey(order, keys);
    }

    private long fit(int machine, long earliest, long time) {
        int last = top[machine]++;
        int place = last;
        while (ends[place] > earliest) {
            place--;
        }
        long start = earliest;
        while (place < last && start + time > starts[place + 1]) {
            start = ends[++place];
        }
        for (int moved = last; moved > place; moved--) {
            starts[moved + 1] = starts[moved];
            ends[moved + 1] = ends[moved];
        }
        starts[place + 1] = start;
        ends[place + 1] = start + time;
        return start;
    }
}
