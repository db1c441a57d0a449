package org.pentad.analysis.figures;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.Texts;

/** Writes numbers, durations and moments for a person to read. */
public final class Figures {
    private static final Texts TEXTS = Texts.of(Figures.class);
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("MM-dd HH:mm", Locale.ROOT);
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int MOST_EXACT_DIGITS = 15;
    private static final int NEAR_HOURS = 300 * 24;

    private Figures() {}

    /** A number with grouped thousands and at most so many decimals. */
    public static String number(double value, int decimals) {
        NumberFormat format = NumberFormat.getNumberInstance();
        format.setMaximumFractionDigits(decimals);
        format.setRoundingMode(RoundingMode.HALF_UP);
        boolean roundsToZero = Math.abs(value) * Math.pow(10, decimals) < 0.5;
        return format.format(roundsToZero ? 0 : value);
    }

    /** A whole number with grouped thousands. */
    public static String count(long value) {
        return NumberFormat.getIntegerInstance().format(value);
    }

    /** A count of any size: exact while it can be read, then as {@code 1.2 × 10⁴⁷}. */
    public static String count(BigInteger value) {
        BigDecimal exact = new BigDecimal(value);
        if (exact.precision() <= MOST_EXACT_DIGITS) {
            return count(value.longValue());
        }
        BigDecimal rounded = exact.round(new MathContext(2));
        int exponent = rounded.precision() - rounded.scale() - 1;
        StringBuilder text =
                new StringBuilder(number(rounded.movePointLeft(exponent).doubleValue(), 1)).append(" × 10");
        Integer.toString(exponent).chars().forEach(digit -> text.append(RAISED_DIGITS.charAt(digit - '0')));
        return text.toString();
    }

    /** A step's time in the unit that suits it. */
    public static String duration(TimeScale scale, long ticks) {
        if (!scale.hasDates()) {
            return count(ticks);
        }
        if (ticks == 0 || Math.abs(ticks) >= scale.ticksPerHour()) {
            return TEXTS.get("hours", number(scale.hours(ticks), 2));
        }
        return Math.abs(ticks) < 60 ? TEXTS.get("seconds", ticks) : TEXTS.get("minutes", number(ticks / 60.0, 1));
    }

    /** A distance between two completions: in days once it is more than two. */
    public static String span(TimeScale scale, long ticks) {
        double hours = scale.hours(ticks);
        if (!scale.hasDates() || Math.abs(hours) < 1) {
            return duration(scale, ticks);
        }
        return Math.abs(hours) < 48
                ? TEXTS.get("hours", number(hours, 1))
                : TEXTS.get("days", number(hours / 24, Math.abs(hours) < 2400 ? 1 : 0));
    }

    /** A computing time. */
    public static String seconds(double seconds) {
        return TEXTS.get("seconds", number(seconds, seconds < 0.1 ? 3 : seconds < 1 ? 2 : 1));
    }

    /** A moment to the minute, with its year. */
    public static String moment(TimeScale scale, long tick) {
        return scale.hasDates()
                ? scale.dateTime(tick).getYear() + "-" + scale.dateTime(tick).format(DAY_AND_TIME)
                : count(tick);
    }

    /** A moment where room is short: without its year, unless it is more than 300 days from the plan's start. */
    public static String shortMoment(TimeScale scale, long tick) {
        boolean near = scale.hasDates() && Math.abs(scale.hours(tick)) <= NEAR_HOURS;
        return near ? scale.dateTime(tick).format(DAY_AND_TIME) : moment(scale, tick);
    }
}
