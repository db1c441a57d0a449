package org.pentad.ui;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pentad.core.problem.TimeScale;

/** Reads the moments that a user types. */
public final class Moments {
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?:[ T]+(\\d{1,2}):(\\d{2})(?::(\\d{2}))?)?");

    private Moments() {}

    /** Reads {@code 2027-03-01 08:00}, or a whole number on a scale without dates. A date alone can mean its end. */
    public static Optional<Instant> parse(String text, TimeScale scale, boolean endOfDay) {
        String typed = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        if (!scale.hasDates()) {
            return typed.matches("\\d{1,12}") ? Optional.of(scale.instant(Long.parseLong(typed))) : Optional.empty();
        }
        Matcher parts = DATE_AND_TIME.matcher(typed);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            LocalDateTime time = LocalDateTime.of(
                    number(parts, 1),
                    number(parts, 2),
                    number(parts, 3),
                    number(parts, 4),
                    number(parts, 5),
                    number(parts, 6));
            return Optional.of(time.plusDays(endOfDay && parts.group(4) == null ? 1 : 0)
                    .atZone(scale.zone())
                    .toInstant());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
