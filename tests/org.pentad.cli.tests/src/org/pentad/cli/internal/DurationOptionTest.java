package org.pentad.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class DurationOptionTest {
    @ParameterizedTest
    @CsvSource({"10s,10000", "500ms,500", "1.5,1500", "2min,120000", "1h30m,5400000", "0,0"})
    void readsDurations(String text, long millis) {
        assertEquals(Duration.ofMillis(millis), DurationOption.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "s", "1h30", "1e3", "10 furlongs", "1,5s"})
    void refusesWhatItWouldHaveToGuess(String text) {
        assertThrows(TypeConversionException.class, () -> DurationOption.parse(text));
    }
}
