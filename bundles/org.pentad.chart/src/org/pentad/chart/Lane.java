package org.pentad.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.pentad.core.schedule.Schedule;

/** Steps that do not overlap, in the order of time, so that those in a period are found by bisection. */
public final class Lane {
    private final int[] steps;

    /** Copies of the schedule's times, since a repaint that reads them in order is several times faster. */
    private final long[] starts;

    private final long[] ends;

    private Lane(Schedule schedule, List<Integer> steps) {
        this.steps = steps.stream().mapToInt(Integer::intValue).toArray();
        starts = Arrays.stream(this.steps).mapToLong(schedule::start).toArray();
        ends = Arrays.stream(this.steps).mapToLong(schedule::end).toArray();
    }

    /** A lane of steps that take no time. */
    static Lane ofInstants(Schedule schedule, List<Integer> steps) {
        return new Lane(schedule, byStart(schedule, steps));
    }

    /** Puts each step into the first lane that is free for it, which gives the fewest lanes, and at least one. */
    static List<Lane> pack(Schedule schedule, List<Integer> steps) {
        record Busy(int lane, long until) {}
        List<List<Integer>> lanes = new ArrayList<>(List.of(new ArrayList<>()));
        PriorityQueue<Integer> free = new PriorityQueue<>(List.of(0));
        PriorityQueue<Busy> busy = new PriorityQueue<>(Comparator.comparingLong(Busy::until));
        for (int step : byStart(schedule, steps)) {
            while (!busy.isEmpty() && busy.element().until() <= schedule.start(step)) {
                free.add(busy.remove().lane());
            }
            if (free.isEmpty()) {
                free.add(lanes.size());
                lanes.add(new ArrayList<>());
            }
            int lane = free.remove();
            lanes.get(lane).add(step);
            busy.add(new Busy(lane, schedule.end(step)));
        }
        return lanes.stream().map(members -> new Lane(schedule, members)).toList();
    }

    /** The number of its steps. */
    public int size() {
        return steps.length;
    }

    /** The step at a position. */
    public int step(int position) {
        return steps[position];
    }

    /** When the step at a position starts. */
    public long start(int position) {
        return starts[position];
    }

    /** When the step at a position ends. */
    public long end(int position) {
        return ends[position];
    }

    /** The position of the first step that ends after a time, or {@link #size}. */
    public int firstEndingAfter(double time) {
        return firstEndingAfter(time, 0);
    }

    /** The same, from a position on. It takes time logarithmic in the number of steps that it skips. */
    public int firstEndingAfter(double time, int from) {
        int low = from;
        int high = from;
        for (int stride = 1; high < steps.length && ends[high] <= time; stride *= 2) {
            low = high + 1;
            high = Math.min(steps.length, high + stride);
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static List<Integer> byStart(Schedule schedule, List<Integer> steps) {
        return steps.stream().sorted(Comparator.comparingLong(schedule::start)).toList();
    }
}
