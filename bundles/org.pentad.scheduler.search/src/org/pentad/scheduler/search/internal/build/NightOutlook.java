package org.pentad.scheduler.search.internal.build;

import org.pentad.core.problem.Interval;

/**
 * What an unattended machine can get done in the coming night. A short step that ends before closing time leaves the
 * night to the longest that waits, whereas a long one that begins in the morning spoils it. It serves one thread.
 */
final class NightOutlook {
    /** So much of the day that is left after a step is taken to be lost to the night's run. */
    private static final double SHARE_LOST = 0.2;

    /** The next step needs about so many usual step times to be set up. */
    private static final double ROOM_TO_SET_UP = 0.1;

    private final FlatShop shop;
    private Interval night = new Interval(0, 0);
    private long longest;
    private long secondLongest;

    NightOutlook(FlatShop shop) {
        this.shop = shop;
    }

    /** Looks at the first so many of some options, which wait for one machine at an open moment. */
    void survey(long now, int[] options, int count) {
        night = shop.nightAfter(shop.machine[options[0]], now);
        longest = 0;
        secondLongest = 0;
        for (int index = 0; index < count; index++) {
            long run = shop.problem.run(options[index]);
            secondLongest = Math.max(secondLongest, Math.min(longest, run));
            longest = Math.max(longest, run);
        }
    }

    /** About how much is done in the night, if one of those options goes first and ends at a time. */
    double workAfter(int option, long end) {
        if (end + ROOM_TO_SET_UP * shop.usualWork >= night.from()) {
            return Math.max(0, Math.min(end, night.to()) - night.from());
        }
        long next = shop.problem.run(option) == longest ? secondLongest : longest;
        return Math.max(0, Math.min(next, night.length()) - SHARE_LOST * (night.from() - end));
    }
}
