package org.pentad.core.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * The ticks from one time up to, and without, another.
 *
 * @param from the first tick
 * @param to the first tick after it
 */
public record Interval(long from, long to) {
    /** Refuses an interval that ends before it begins. */
    public Interval {
        if (to < from) {
            throw new IllegalArgumentException("An interval from " + from + " cannot end at " + to);
        }
    }

    /** The same ticks, as sorted intervals that are not empty and do not touch. */
    public static List<Interval> union(Collection<Interval> intervals) {
        List<Interval> sorted = new ArrayList<>(intervals);
        sorted.removeIf(interval -> interval.length() == 0);
        sorted.sort(Comparator.comparingLong(Interval::from));
        List<Interval> merged = new ArrayList<>();
        for (Interval next : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && next.from <= merged.get(last).to) {
                merged.set(last, new Interval(merged.get(last).from, Math.max(merged.get(last).to, next.to)));
            } else {
                merged.add(next);
            }
        }
        return List.copyOf(merged);
    }

    /** The number of its ticks. */
    public long length() {
        return to - from;
    }

    /** Whether a tick is one of them. */
    public boolean contains(long tick) {
        return from <= tick && tick < to;
    }
}
