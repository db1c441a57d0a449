package org.pentad.chart;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.Texts;

/**
 * How a calendar axis is marked at some zoom.
 *
 * @param minor the lower band
 * @param major the upper band
 * @param leastPixels the room that a minor label needs
 */
record CalendarLevel(Band minor, Band major, int leastPixels) {
    private static final int YEAR_PIXELS = 48;
    private static final Band DAYS = new Band(ChronoUnit.DAYS, 1, "day.long");
    private static final Band MONTHS = new Band(ChronoUnit.MONTHS, 1, "month.long");
    private static final Band YEARS = new Band(ChronoUnit.YEARS, 1, "year");
    private static final List<CalendarLevel> LEVELS = Stream.of(
                    clock(ChronoUnit.SECONDS, "second", 72, 1, 5, 15, 30),
                    clock(ChronoUnit.MINUTES, "minute", 52, 1, 5, 15, 30),
                    clock(ChronoUnit.HOURS, "minute", 48, 1, 2, 4, 6),
                    Stream.of(
                            new CalendarLevel(new Band(ChronoUnit.DAYS, 1, "day"), MONTHS, 56),
                            new CalendarLevel(new Band(ChronoUnit.DAYS, 1, "day.short"), MONTHS, 19),
                            new CalendarLevel(new Band(ChronoUnit.WEEKS, 1, "week"), MONTHS, 56),
                            new CalendarLevel(new Band(ChronoUnit.WEEKS, 1, "day.short"), MONTHS, 28),
                            new CalendarLevel(new Band(ChronoUnit.MONTHS, 1, "month"), YEARS, 36),
                            new CalendarLevel(new Band(ChronoUnit.MONTHS, 3, "month"), YEARS, 36)))
            .flatMap(Function.identity())
            .toList();

    /** The finest level whose labels have room. */
    static CalendarLevel at(double secondsPerPixel) {
        return LEVELS.stream()
                .filter(level -> level.minor.seconds() >= level.leastPixels * secondsPerPixel)
                .findFirst()
                .orElseGet(() -> years((int) TimeAxis.roundStride(YEAR_PIXELS * secondsPerPixel / YEARS.seconds())));
    }

    TimeAxis axis(TimeScale scale, Viewport viewport) {
        return new TimeAxis(
                major.marks(scale, viewport),
                minor.marks(scale, viewport),
                minor.count == 1 && minor.unit.isDateBased() && minor.unit != ChronoUnit.WEEKS);
    }

    private static CalendarLevel years(int count) {
        return new CalendarLevel(
                new Band(ChronoUnit.YEARS, count, "year"), new Band(ChronoUnit.YEARS, 10 * count, "year"), YEAR_PIXELS);
    }

    private static Stream<CalendarLevel> clock(ChronoUnit unit, String pattern, int leastPixels, int... counts) {
        return Arrays.stream(counts)
                .mapToObj(count -> new CalendarLevel(new Band(unit, count, pattern), DAYS, leastPixels));
    }

    /** Marks at round multiples of a unit on the shop's wall clock. */
    record Band(ChronoUnit unit, int count, String pattern) {
        long seconds() {
            return unit.getDuration().getSeconds() * count;
        }

        List<TimeAxis.Mark> marks(TimeScale scale, Viewport viewport) {
            DateTimeFormatter format =
                    DateTimeFormatter.ofPattern(Texts.of(TimeAxis.class).get("axis." + pattern));
            ZonedDateTime left = scale.dateTime((long) Math.floor(viewport.from()));
            List<TimeAxis.Mark> marks = new ArrayList<>();
            ZonedDateTime moment = ZonedDateTime.ofLocal(floor(left.toLocalDateTime()), scale.zone(), left.getOffset());
            while (scale.tick(moment.toInstant()) <= viewport.to()) {
                marks.add(new TimeAxis.Mark(scale.tick(moment.toInstant()), format.format(moment)));
                moment = next(moment);
            }
            return marks;
        }

        /** Up to an hour, marks follow real time, so that the hour which a clock change repeats is marked twice. */
        private ZonedDateTime next(ZonedDateTime moment) {
            if (seconds() <= ChronoUnit.HOURS.getDuration().getSeconds()) {
                return moment.plus(count, unit);
            }
            return floor(moment.toLocalDateTime()).plus(count, unit).atZone(moment.getZone());
        }

        private LocalDateTime floor(LocalDateTime time) {
            LocalDate date = time.toLocalDate();
            return switch (unit) {
                case YEARS ->
                    LocalDate.ofYearDay(Math.floorDiv(date.getYear(), count) * count, 1)
                            .atStartOfDay();
                case MONTHS ->
                    LocalDate.of(date.getYear(), (date.getMonthValue() - 1) / count * count + 1, 1)
                            .atStartOfDay();
                case WEEKS -> date.with(DayOfWeek.MONDAY).atStartOfDay();
                default -> date.atStartOfDay().plusSeconds(time.toLocalTime().toSecondOfDay() / seconds() * seconds());
            };
        }
    }
}
