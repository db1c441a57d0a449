package org.pentad.model.values;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the times of a model file. The JDK's parsers alone took over a third of the time to open a large one. */
public final class TimeTexts {
    private static final String USUAL_INSTANT = "0000-00-00T00:00:00Z";
    private static final int MOST_DURATIONS = 50_000;
    private static final Map<String, Duration> DURATIONS = new ConcurrentHashMap<>();

    private TimeTexts() {}

    /** As {@link Instant#parse}. */
    public static Instant parseInstant(String text) {
        if (!hasUsualForm(text) || number(text, 11, 13) > 23 || number(text, 17, 19) > 59) {
            return Instant.parse(text);
        }
        return LocalDateTime.of(
                        number(text, 0, 4),
                        number(text, 5, 7),
                        number(text, 8, 10),
                        number(text, 11, 13),
                        number(text, 14, 16),
                        number(text, 17, 19))
                .toInstant(ZoneOffset.UTC);
    }

    /** As {@link Duration#parse}. Equal texts mostly give one object, which also saves memory. */
    public static Duration parseDuration(String text) {
        if (DURATIONS.size() > MOST_DURATIONS) {
            DURATIONS.clear();
        }
        return DURATIONS.computeIfAbsent(text, Duration::parse);
    }

    private static boolean hasUsualForm(String text) {
        if (text.length() != USUAL_INSTANT.length()) {
            return false;
        }
        for (int index = 0; index < text.length(); index++) {
            char found = text.charAt(index);
            char expected = USUAL_INSTANT.charAt(index);
            if (expected == '0' ? found < '0' || found > '9' : found != expected) {
                return false;
            }
        }
        return true;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
