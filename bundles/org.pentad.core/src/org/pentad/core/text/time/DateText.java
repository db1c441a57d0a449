package org.pentad.core.text.time;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.Texts;

/**
 * Writes a moment for a person, in the shop's zone and to the minute. The year shows if it is not that of the plan's
 * start. In a shop without dates a moment is a plain number.
 */
public final class DateText {
    private static final Texts TEXTS = Texts.of(DateText.class);

    private DateText() {}

    /** {@code Mon 1 Mar 08:00}. */
    public static String moment(TimeScale scale, long tick) {
        return write(scale, tick, " HH:mm", false);
    }

    /** {@code Mon 1 Mar 2027 08:00}, for a heading or for what stands alone. */
    public static String momentWithYear(TimeScale scale, long tick) {
        return write(scale, tick, " HH:mm", true);
    }

    /** {@code Mon 1 Mar}. */
    public static String day(TimeScale scale, long tick) {
        return write(scale, tick, "", false);
    }

    /** {@code 1 Mar}, where room is short. It never has the year. */
    public static String date(TimeScale scale, long tick) {
        return scale.hasDates() && tick < TimeScale.NEVER
                ? write(scale.dateTime(tick), TEXTS.get("date"))
                : day(scale, tick);
    }

    /** {@code Mon 1 Mar 2027}. */
    public static String day(LocalDate day) {
        return write(day, TEXTS.get("day.year"));
    }

    /** A due date or another last moment. The end of a day is that day, {@code Fri 19 Mar}, and not the next. */
    public static String due(TimeScale scale, long tick) {
        return endsDay(scale, tick) ? day(scale, tick - 1) : moment(scale, tick);
    }

    /** {@code Mon 1 Mar 08:00 – 11:30}, with the second day if it is another. */
    public static String period(TimeScale scale, long from, long to) {
        String end = moment(scale, to);
        if (scale.hasDates() && day(scale, from).equals(day(scale, Math.max(from, to - 1)))) {
            end = to > from && endsDay(scale, to) ? "24:00" : write(scale.dateTime(to), "HH:mm");
        }
        return moment(scale, from) + " – " + end;
    }

    /** Whether a day ends at a tick, which on the night of a clock change need not be midnight. */
    public static boolean endsDay(TimeScale scale, long tick) {
        return scale.hasDates()
                && tick < TimeScale.NEVER
                && scale.dateTime(tick - 1)
                        .toLocalDate()
                        .isBefore(scale.dateTime(tick).toLocalDate());
    }

    private static String write(TimeScale scale, long tick, String clock, boolean withYear) {
        if (tick >= TimeScale.NEVER) {
            return TEXTS.get("never");
        }
        if (!scale.hasDates()) {
            return Long.toString(tick);
        }
        ZonedDateTime time = scale.dateTime(tick);
        boolean year = withYear || time.getYear() != scale.dateTime(0).getYear();
        return write(time, TEXTS.get(year ? "day.year" : "day") + clock);
    }

    /** The names of days and months follow the texts, not the system, so that no line mixes two languages. */
    private static String write(TemporalAccessor time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(TEXTS.get("language")))
                .format(time);
    }
}
