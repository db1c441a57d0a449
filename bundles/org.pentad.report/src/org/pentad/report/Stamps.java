package org.pentad.report;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.pentad.core.problem.TimeScale;

/** Times as files for programs spell them. */
public final class Stamps {
    /** Always with seconds, and never with Z, which is the form that most parsers take. */
    private static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxxxx", Locale.ROOT);

    private Stamps() {}

    /** A text such as {@code 2027-03-01T08:00:00+01:00}, or without dates the tick as a number. */
    public static Object of(TimeScale scale, long tick) {
        return scale.hasDates() ? ISO.format(scale.dateTime(tick)) : Long.valueOf(tick);
    }
}
