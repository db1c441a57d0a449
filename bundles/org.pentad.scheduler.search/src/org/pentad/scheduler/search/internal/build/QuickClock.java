package org.pentad.scheduler.search.internal.build;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.timing.MachineClock;

/**
 * A machine's clock with its open periods laid out up to a horizon. Timing steps is most of a search's work, and this
 * needs one look-up for it. Beyond the horizon, and for a run that may meet downtime, it asks the machine's own clock.
 */
final class QuickClock {
    private static final int BUCKETS_PER_PERIOD = 4;
    private static final int MOST_PACE = 8;
    private static final long LONGEST_BREAK = Duration.ofHours(2).toSeconds();

    private final MachineClock clock;
    private final boolean unattended;
    private final long horizon;
    private final long firstDown;
    private final long lastUp;
    private final long[] opens;
    private final long[] closes;
    private final long[] openBefore;
    private final Interval[] nights;
    private final int bucketBits;
    private final int[] periodByBucket;

    QuickClock(Machine machine, MachineClock clock, long horizon) {
        this.clock = clock;
        this.horizon = horizon;
        unattended = machine.mode() == MachineMode.UNATTENDED;
        List<Interval> downtime = machine.downtime();
        firstDown = downtime.isEmpty() ? 0 : downtime.get(0).from();
        lastUp = downtime.isEmpty() ? 0 : downtime.get(downtime.size() - 1).to();
        List<Interval> periods = new ArrayList<>(clock.openPeriods(0, horizon));
        // A last period without end stops every scan. What reaches it is past the horizon.
        periods.add(new Interval(horizon, TimeScale.NEVER));
        opens = periods.stream().mapToLong(Interval::from).toArray();
        closes = periods.stream().mapToLong(Interval::to).toArray();
        openBefore = new long[opens.length];
        for (int period = 1; period < opens.length; period++) {
            openBefore[period] = openBefore[period - 1] + closes[period - 1] - opens[period - 1];
        }
        nights = new Interval[opens.length];
        nights[opens.length - 1] = new Interval(horizon, horizon);
        for (int period = opens.length - 2; period >= 0; period--) {
            boolean isBreak = opens[period + 1] - closes[period] <= LONGEST_BREAK;
            nights[period] = isBreak ? nights[period + 1] : new Interval(closes[period], opens[period + 1]);
        }
        bucketBits = Long.SIZE - Long.numberOfLeadingZeros(horizon / BUCKETS_PER_PERIOD / opens.length);
        periodByBucket = new int[(int) (horizon >> bucketBits) + 1];
        for (int bucket = 0, period = 0; bucket < periodByBucket.length; bucket++) {
            while (closes[period] <= (long) bucket << bucketBits) {
                period++;
            }
            periodByBucket[bucket] = period;
        }
    }

    /** The first open moment at or after a time. */
    long start(long earliest) {
        long start = earliest < horizon ? Math.max(earliest, opens[periodAt(earliest)]) : horizon;
        return start < horizon ? start : clock.nextOpen(earliest);
    }

    /** The end of work that starts at the first open moment at or after a time. */
    long end(long earliest, long setup, long run) {
        if (earliest < horizon) {
            int period = periodAt(earliest);
            long attendedEnd = Math.max(earliest, opens[period]) + (unattended ? setup : setup + run);
            for (; attendedEnd > closes[period]; period++) {
                attendedEnd += opens[period + 1] - closes[period];
            }
            long end = unattended ? attendedEnd + run : attendedEnd;
            if (end < horizon && (!unattended || attendedEnd >= lastUp || end <= firstDown)) {
                return end;
            }
        }
        return clock.end(clock.nextOpen(earliest), setup, run);
    }

    /** The first closed time after an open moment that is more than a break. Beyond the horizon it is empty. */
    Interval nightAfter(long time) {
        return nights[time < horizon ? periodAt(time) : opens.length - 1];
    }

    /** For how long the machine has been open by a time. Beyond the horizon it counts as open. */
    long openUntil(long time) {
        int period = time < horizon ? periodAt(time) : opens.length - 1;
        return openBefore[period] + Math.max(0, time - opens[period]);
    }

    /** The ticks that pass for each open one, or as for a machine with few shifts if it has still fewer. */
    double pace() {
        return Math.min(MOST_PACE, (double) horizon / Math.max(1, openUntil(horizon)));
    }

    boolean isUnattended() {
        return unattended;
    }

    private int periodAt(long time) {
        int period = periodByBucket[(int) (time >> bucketBits)];
        while (closes[period] <= time) {
            period++;
        }
        return period;
    }
}
