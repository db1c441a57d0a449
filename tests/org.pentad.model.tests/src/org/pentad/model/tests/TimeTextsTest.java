package org.pentad.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pentad.model.values.TimeTexts;

class TimeTextsTest {
    @Test
    void readsBackAnyMoment() {
        new SplittableRandom(1)
                .longs(2000, -3_000_000_000L, 400_000_000_000L)
                .mapToObj(Instant::ofEpochSecond)
                .forEach(moment -> assertEquals(moment, TimeTexts.parseInstant(moment.toString())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-03-01T24:00:00Z", "2027-03-01T08:00:00.5Z", "2027-03-01T08:00:00+01:00"})
    void readsRareFormsAsTheJdkDoes(String text) {
        assertEquals(Instant.parse(text), TimeTexts.parseInstant(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2027-02-30T08:00:00Z", "2027-03-01T08:61:00Z", "2027-03-01 08:00:00Z", "2027-+3-01T08:00:00Z"})
    void refusesWhatIsNoMoment(String text) {
        assertThrows(DateTimeException.class, () -> TimeTexts.parseInstant(text));
    }
}
