package org.pentad.chart.words;

import java.text.NumberFormat;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.Texts;

/** Moments and durations, short enough for a chart. */
public final class TimeWords {
    private static final Texts TEXTS = Texts.of(TimeWords.class);
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;

    private final TimeScale scale;

    /** For the ticks of a scale. */
    public TimeWords(TimeScale scale) {
        this.scale = scale;
    }

    /** Such as {@code Mon 1 Mar 08:00}, with the year if it is not that of the plan's start. */
    public String moment(long tick) {
        if (tick >= TimeScale.NEVER) {
            return TEXTS.get("never");
        }
        if (!scale.hasDates()) {
            return Long.toString(tick);
        }
        ZonedDateTime time = scale.dateTime(tick);
        String pattern = TEXTS.get(time.getYear() == scale.dateTime(0).getYear() ? "moment" : "moment.year");
        return DateTimeFormatter.ofPattern(pattern).format(time);
    }

    /** A due date, which at midnight is {@code 24:00} of the day that it ends. */
    public String deadline(long tick) {
        boolean midnight = scale.hasDates()
                && tick < TimeScale.NEVER
                && scale.dateTime(tick).toLocalTime().equals(LocalTime.MIDNIGHT);
        return midnight ? moment(tick - 1).replace("23:59", "24:00") : moment(tick);
    }

    /** Working time, such as {@code 40 min} or {@code 37.5 h}. */
    public String hours(double ticks) {
        NumberFormat format = NumberFormat.getNumberInstance();
        format.setMaximumFractionDigits(1);
        if (!scale.hasDates()) {
            return format.format(ticks);
        }
        if (ticks == 0 || Math.abs(ticks) >= HOUR) {
            return TEXTS.get("hours", format.format(ticks / HOUR));
        }
        return Math.abs(ticks) >= MINUTE
                ? TEXTS.get("minutes", Math.round(ticks / MINUTE))
                : TEXTS.get("seconds", Math.round(ticks));
    }

    /** Elapsed time, which from two days on is given in days. */
    public String elapsed(long ticks) {
        return scale.hasDates() && Math.abs(ticks) >= 2 * DAY
                ? TEXTS.get("days", String.format("%.1f", (double) ticks / DAY))
                : hours(ticks);
    }

    /** A change of elapsed time, with its sign. */
    public String shift(long ticks) {
        return (ticks < 0 ? "−" : "+") + elapsed(Math.abs(ticks));
    }
}
