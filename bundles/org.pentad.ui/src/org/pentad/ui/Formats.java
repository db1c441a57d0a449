package org.pentad.ui;

import java.text.NumberFormat;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.StringJoiner;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.Texts;

/** Times, durations and numbers as all views write them. */
public final class Formats {
    private static final Texts TEXTS = Texts.of(Formats.class);
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;

    private Formats() {}

    /** {@code Mon 2027-03-01 08:00}, or a plain number. */
    public static String time(TimeScale scale, long tick) {
        if (tick >= TimeScale.NEVER) {
            return TEXTS.get("never");
        }
        return scale.hasDates()
                ? day(scale.dateTime(tick).getDayOfWeek()) + " " + scale.format(tick)
                : scale.format(tick);
    }

    /** {@code Mon}, in the user's language. */
    public static String day(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.getDefault());
    }

    /** {@code 26 h 30 min}, or a plain number. It has no days, which could be taken for working days. */
    public static String duration(TimeScale scale, double ticks) {
        return scale.hasDates() ? duration(Duration.ofSeconds(Math.round(ticks))) : number(ticks);
    }

    /** {@code 26 h 30 min}. Seconds show only below an hour. */
    public static String duration(Duration duration) {
        if (duration.isNegative()) {
            return "−" + duration(duration.negated());
        }
        long seconds = duration.getSeconds() < HOUR
                ? duration.getSeconds()
                : Math.round(duration.getSeconds() / (double) MINUTE) * MINUTE;
        StringJoiner parts = new StringJoiner(" ").setEmptyValue(TEXTS.get("hours", 0));
        if (seconds >= HOUR) {
            parts.add(TEXTS.get("hours", number(seconds / HOUR)));
        }
        if (seconds % HOUR >= MINUTE) {
            parts.add(TEXTS.get("minutes", seconds % HOUR / MINUTE));
        }
        if (seconds % MINUTE > 0) {
            parts.add(TEXTS.get("seconds", seconds % MINUTE));
        }
        return parts.toString();
    }

    /** A difference, with its sign: {@code +2 h}. */
    public static String change(TimeScale scale, double ticks) {
        String sign = ticks < 0 ? "−" : "+";
        return (ticks == 0 ? "" : sign) + duration(scale, Math.abs(ticks));
    }

    /** {@code 1,234.5 h}, or a plain number: for sums such as tardiness. */
    public static String hours(TimeScale scale, double ticks) {
        return scale.hasDates() ? TEXTS.get("hours", number(scale.hours(ticks))) : number(ticks);
    }

    /** A number with at most one decimal. */
    public static String number(double value) {
        NumberFormat format = NumberFormat.getNumberInstance();
        format.setMaximumFractionDigits(1);
        return format.format(value);
    }

    /** A share of one as a whole percentage. */
    public static String percent(double share) {
        return NumberFormat.getPercentInstance().format(share);
    }
}
