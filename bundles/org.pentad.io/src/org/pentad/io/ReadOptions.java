package org.pentad.io;

import java.time.ZoneId;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the user says about an input, in place of what would be detected.
 *
 * @param format reads the input as a benchmark file of this format
 * @param base the number of a benchmark file's first machine, 0 or 1; -1 to detect it
 * @param zone the time zone of tables that set none; null for the system's
 */
public record ReadOptions(
        Mapping mapping,
        @Nullable BenchmarkFormat format,
        int base,
        @Nullable ZoneId zone) {
    /** Detects everything. */
    public static final ReadOptions DEFAULT = new ReadOptions(Mapping.NONE, null, -1, null);

    /** These options with a mapping. */
    public ReadOptions withMapping(Mapping newMapping) {
        return new ReadOptions(newMapping, format, base, zone);
    }

    /** These options with a benchmark format. */
    public ReadOptions withFormat(@Nullable BenchmarkFormat newFormat) {
        return new ReadOptions(mapping, newFormat, base, zone);
    }

    /** These options with the number of a benchmark file's first machine. */
    public ReadOptions withBase(int newBase) {
        return new ReadOptions(mapping, format, newBase, zone);
    }

    /** These options with the time zone of tables that set none. */
    public ReadOptions withZone(ZoneId newZone) {
        return new ReadOptions(mapping, format, base, newZone);
    }
}
