package org.pentad.core.input;

import java.time.Duration;

/** The largest inputs that are accepted. They lie well above what shops bring, and keep a wrong file from a crash. */
public final class Limits {
    /** Steps of all tasks together; also the most tasks. */
    public static final int STEPS = 1_000_000;

    /** Pairs of a step and a machine that can do it. */
    public static final int OPTIONS = 10_000_000;

    /** Machines in a shop. */
    public static final int MACHINES = 100_000;

    /** How far a plan with dates can reach from its start. */
    public static final Duration HORIZON = Duration.ofDays(36_525);

    /** The longest single time in a benchmark file, in its units. */
    public static final long UNITS = 1_000_000_000L;

    /** The size of an input file, unpacked. */
    public static final long FILE_BYTES = 512L << 20;

    private Limits() {}
}
