package org.pentad.ui;

import java.time.Instant;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.Texts;
import org.pentad.io.value.Dates;
import org.pentad.io.value.ValueException;

/** Moments as a user types them: dates in the shop's zone, or whole numbers in a shop without dates. */
public final class Moments {
    private Moments() {}

    /** Reads a moment. A date without a time is the start of that day, or if so asked its end. */
    public static Instant parse(String text, TimeScale scale, boolean endOfDay) throws ValueException {
        if (scale.hasDates()) {
            return endOfDay ? Dates.parseDue(text, scale.zone()) : Dates.parse(text, scale.zone());
        }
        if (!text.strip().matches("\\d{1,12}")) {
            throw new ValueException(Texts.of(Moments.class).get("date.badNumber", text));
        }
        return scale.instant(Long.parseLong(text.strip()));
    }

    /** Writes a moment as {@link #parse} reads it. */
    public static String format(Instant moment, TimeScale scale) {
        return scale.hasDates() ? Dates.format(moment, scale.zone()) : scale.format(scale.tick(moment));
    }
}
