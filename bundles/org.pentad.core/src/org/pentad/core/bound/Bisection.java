package org.pentad.core.bound;

import java.util.function.LongPredicate;

/** Finds where a test that only ever turns from false to true does so. */
final class Bisection {
    private Bisection() {}

    /** The first time from one on at which a test holds, or the limit if that comes first. */
    static long first(long from, long limit, LongPredicate holds) {
        long low = from;
        long high = from;
        for (long stride = 1; high < limit && !holds.test(high); stride *= 4) {
            low = high + 1;
            high = Math.min(limit, high + stride);
        }
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }
}
