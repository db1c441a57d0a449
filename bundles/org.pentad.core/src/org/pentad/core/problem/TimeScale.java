package org.pentad.core.problem;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.pentad.core.input.Limits;

/**
 * What a problem's times mean. They are whole ticks from the plan's start: seconds in a shop with dates, and the file's
 * own units in a benchmark instance, where a unit counts as an hour.
 *
 * @param origin the moment of tick 0
 * @param zone the shop's time zone
 * @param hasDates whether ticks are seconds on a calendar
 */
public record TimeScale(Instant origin, ZoneId zone, boolean hasDates) {
    /** A time that never comes. It is small enough to be added to itself. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    private static final int SECONDS_PER_HOUR = 3600;
    private static final DateTimeFormatter TO_THE_MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter TO_THE_SECOND =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** The scale of a benchmark instance. */
    public static TimeScale units() {
        return new TimeScale(Instant.EPOCH, ZoneOffset.UTC, false);
    }

    /** The scale of a shop whose plan starts at a moment. */
    public static TimeScale dates(Instant origin, ZoneId zone) {
        return new TimeScale(origin.truncatedTo(ChronoUnit.SECONDS), zone, true);
    }

    /** 3,600 with dates, else 1. */
    public int ticksPerHour() {
        return hasDates ? SECONDS_PER_HOUR : 1;
    }

    /** Ticks as hours, which for a benchmark instance are its units. */
    public double hours(double ticks) {
        return ticks / ticksPerHour();
    }

    /** The last tick that a plan can reach. */
    public long horizon() {
        return hasDates ? Limits.HORIZON.getSeconds() : Limits.UNITS * 1000;
    }

    /** The moment of a tick. */
    public Instant instant(long tick) {
        return origin.plusSeconds(tick * secondsPerTick());
    }

    /** The moment of a tick, in the shop's zone. */
    public ZonedDateTime dateTime(long tick) {
        return instant(tick).atZone(zone);
    }

    /** The tick in which a moment lies. */
    public long tick(Instant moment) {
        return Math.floorDiv(moment.getEpochSecond() - origin.getEpochSecond(), secondsPerTick());
    }

    /** A duration in ticks, to the nearest. */
    public long ticks(Duration duration) {
        return Math.round(duration.toMillis() / (1000.0 * secondsPerTick()));
    }

    /** Ticks as a duration. */
    public Duration duration(long ticks) {
        return Duration.ofSeconds(ticks * secondsPerTick());
    }

    /** A time for a person to read: {@code 2027-03-01 08:00}, or a plain number. */
    public String format(long tick) {
        if (!hasDates) {
            return Long.toString(tick);
        }
        ZonedDateTime time = dateTime(tick);
        return time.format(time.getSecond() == 0 ? TO_THE_MINUTE : TO_THE_SECOND);
    }

    private int secondsPerTick() {
        return SECONDS_PER_HOUR / ticksPerHour();
    }
}
