package org.pentad.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pentad.io.internal.value.Weekdays;
import org.pentad.io.value.Dates;
import org.pentad.io.value.Durations;
import org.pentad.io.value.ValueException;

/** Durations, dates, times and weekdays as planners type them. */
class ValuesTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.5|5400",
                "1,5|5400",
                ".5|1800",
                "90min|5400",
                "90 Mins.|5400",
                "1h30|5400",
                "1 h 30 m|5400",
                "1:30|5400",
                "1:30 h|5400",
                "100:00:01|360001",
                "1.5小时|5400",
                "1小时30分钟|5400",
                "半小时|1800",
                "1个半小时|5400",
                "2天|172800",
                "27 days|2332800",
                "1 day, 2:00:00|93600",
                "PT1H30M|5400",
                "45 s|45",
                "0.333333333|1200",
                "１．５ｈ|5400",
                "1 200 s|1200",
                "1,200.0 s|1200",
                "5E-1|1800",
                "5 min/pc|300"
            })
    void durations(String text, long seconds) throws ValueException {
        assertEquals(Duration.ofSeconds(seconds), Durations.parse(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "abc",
                "-1",
                "1..5",
                "1:75",
                "1 2",
                "1/2",
                "1½",
                "NaN",
                "Infinity",
                "1e999",
                "30min 1h",
                "5 kg",
                "about 5",
                "3-4",
                "1,250",
                "12%"
            })
    void badDurations(String text) {
        assertThrows(ValueException.class, () -> Durations.parse(text));
    }

    @Test
    void printedDurationsReadBack() throws ValueException {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            Duration duration = Duration.ofMillis(random.nextInt(20_000)
                    * List.of(1L, 1000L, 36_000L, 60_000L).get(trial % 4));
            assertEquals(duration, Durations.parse(Durations.format(duration)));
            assertEquals(duration, Durations.parse(Durations.formatBare(duration)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-15 14:30",
                "2027-03-15T14:30:00",
                "2027-03-15 14:30:00.000000",
                "2027/3/15 14:30",
                "15.03.2027 14:30",
                "15/03/2027 14:30",
                "3/15/2027 2:30 PM",
                "15-Mar-27 14:30",
                "15 March 2027, 14:30",
                "Mon, Mar 15, 2027 2:30pm",
                "2027年3月15日 14时30分",
                "2027年3月15日 下午2:30",
                "2027-03-15T13:30Z",
                "2027-03-15T19:00+05:30",
                "2027-03-15 08:30 -0500",
                "46461.6041666667",
                "20270315T1430",
                "２０２７－０３－１５　１４：３０"
            })
    void moments(String text) throws ValueException {
        assertEquals(Instant.parse("2027-03-15T13:30:00Z"), Dates.parse(text, BERLIN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "soon",
                "2027-02-30",
                "15 March",
                "3月15日",
                "03/04/2027",
                "2027-03-15 25:00",
                "12",
                "1900-01-01",
                "13/13/2027"
            })
    void badMoments(String text) {
        assertThrows(ValueException.class, () -> Dates.parse(text, BERLIN));
    }

    @Test
    void dueDateWithoutATimeIsTheEndOfItsDay() throws ValueException {
        assertEquals(Instant.parse("2027-03-28T22:00:00Z"), Dates.parseDue("2027-03-28", BERLIN));
        assertEquals(Instant.parse("2027-03-28T22:00:00Z"), Dates.parseDue("2027-03-28 24:00", BERLIN));
        assertEquals(Instant.parse("2027-03-27T23:00:00Z"), Dates.parseDue("2027-03-28 00:00", BERLIN));
    }

    @Test
    void hourThatComesTwiceIsPrintedWithItsOffset() throws ValueException {
        Instant second = Instant.parse("2027-10-31T01:30:00Z");
        assertEquals("2027-10-31 02:30+01:00", Dates.format(second, BERLIN));
        assertEquals(second, Dates.parse(Dates.format(second, BERLIN), BERLIN));
    }

    @ParameterizedTest
    @CsvSource({
        "8,08:00",
        "8:30,08:30",
        "8.30,08:30",
        "8.5,08:30",
        "8.3,08:30",
        "0.25,06:00",
        "0830,08:30",
        "830,08:30",
        "5 pm,17:00",
        "12 am,00:00",
        "24:00,00:00",
        "0.75,18:00",
        "下午5点,17:00"
    })
    void timesOfDay(String text, LocalTime time) throws ValueException {
        assertEquals(time, Dates.parseTime(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "Mon - Fri=Mon-Fri",
                "monday to friday=Mon-Fri",
                "周一至周五=Mon-Fri",
                "1-5=Mon-Fri",
                "Mon, Wed=Mon|Wed",
                "Fri-Mon=Mon|Fri-Sun",
                "daily=Mon-Sun",
                "星期六、日=Sat-Sun",
                "Mo–Do=Mon-Thu"
            })
    void weekdays(String text, String days) throws ValueException {
        assertEquals(days, Weekdays.format(Weekdays.parse(text)));
    }
}
