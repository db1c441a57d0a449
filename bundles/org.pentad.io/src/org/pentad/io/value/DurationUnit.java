package org.pentad.io.value;

import java.util.Optional;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Vocabulary;

/** The unit of a duration that is typed without one. */
public enum DurationUnit {
    SECONDS(1, "s"),
    MINUTES(60, "min"),
    HOURS(3600, "h"),
    /** Days of 24 hours. */
    DAYS(86_400, "d"),
    /** Weeks of 168 hours. */
    WEEKS(604_800, "weeks"),
    /** Minutes, where {@code 1:30} is a minute and a half. */
    MINUTES_AND_SECONDS(60, "mm:ss");

    private final int seconds;
    private final String symbol;

    DurationUnit(int seconds, String symbol) {
        this.seconds = seconds;
        this.symbol = symbol;
    }

    /** The unit's length in seconds. */
    public int seconds() {
        return seconds;
    }

    /** The unit as it is written in a header. */
    public String symbol() {
        return symbol;
    }

    /** The unit's name in the user's language. */
    public String label() {
        return Messages.text("unit." + name());
    }

    /** The unit that a word such as "min" or "小时" names. */
    public static Optional<DurationUnit> named(String word) {
        return Vocabulary.find("unit.", values(), word);
    }
}
