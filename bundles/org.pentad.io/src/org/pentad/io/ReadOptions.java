package org.pentad.io;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What the user says about an input, in place of what would be detected.
 *
 * @param format reads the input as a benchmark file of this format
 * @param base the number of a benchmark file's first machine, 0 or 1; -1 to detect it
 */
public record ReadOptions(Mapping mapping, @Nullable BenchmarkFormat format, int base) {
    /** Detects everything. */
    public static final ReadOptions DEFAULT = new ReadOptions(Mapping.NONE, null, -1);

    /** These options with a mapping. */
    public ReadOptions withMapping(Mapping newMapping) {
        return new ReadOptions(newMapping, format, base);
    }

    /** These options with a benchmark format. */
    public ReadOptions withFormat(@Nullable BenchmarkFormat newFormat) {
        return new ReadOptions(mapping, newFormat, base);
    }

    /** These options with the number of a benchmark file's first machine. */
    public ReadOptions withBase(int newBase) {
        return new ReadOptions(mapping, format, newBase);
    }
}
