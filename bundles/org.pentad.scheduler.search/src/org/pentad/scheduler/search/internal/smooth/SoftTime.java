package org.pentad.scheduler.search.internal.smooth;

/**
 * Arithmetic on soft times. A path of length t counts as e^(t / blur), and a soft time is the logarithm of a sum of such
 * counts, in {@link #UNIT}s. So it lies a little above the longest path, and more so the more paths come near that.
 */
final class SoftTime {
    /** One blur. */
    static final int UNIT = 64;

    /** The soft time of no path. */
    static final int NONE = -(1 << 29);

    private static final int FAR = 8 * UNIT - 1;
    private static final int POWERS = 32 * UNIT - 1;
    private static final int POWER_OF_ONE = 16 * UNIT;
    private static final int[] EXCESS = new int[FAR + 1];
    private static final float[] COUNT = new float[POWERS + 1];

    static {
        for (int distance = 0; distance <= FAR; distance++) {
            EXCESS[distance] = of(1 + StrictMath.exp((double) -distance / UNIT));
        }
        for (int power = 0; power <= POWERS; power++) {
            COUNT[power] = (float) StrictMath.exp((double) (power - POWER_OF_ONE) / UNIT);
        }
    }

    private SoftTime() {}

    /** The soft time of a count. */
    static int of(double count) {
        return (int) Math.max(NONE, Math.round(UNIT * StrictMath.log(count)));
    }

    /** The soft time of two sets of paths together: a smooth maximum. The masks spare the checks of the bounds. */
    static int join(int one, int other) {
        return Math.max(one, other) + EXCESS[Math.min(FAR, Math.abs(one - other)) & FAR];
    }

    /** The count of a soft time, which is cut off at 16 blurs either way. */
    static float count(int time) {
        return COUNT[Math.max(0, Math.min(POWERS, time + POWER_OF_ONE)) & POWERS];
    }
}
