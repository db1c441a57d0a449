package org.pentad.scheduler.ffa.internal.dispatch;

/**
 * What it takes to bring a lane's bound up to date, in one cache line. With thousands of lanes a machine, most visits end
 * here, and fetching the same from the arrays of steps and options would take several times as long.
 */
final class LaneFronts {
    private static final int NEXT_SET = 0;
    private static final int EXPIRY = 1;
    private static final int FIXED_PART = 2;
    private static final int OWN_HOURS = 3;
    private static final int FIELDS = 4;

    private final double[] fields;

    LaneFronts(int laneCount) {
        fields = new double[FIELDS * laneCount];
    }

    /** Forgets a lane's winner, because its members have changed. */
    void forget(int lane, int nextSet) {
        fields[FIELDS * lane + NEXT_SET] = nextSet;
        fields[FIELDS * lane + EXPIRY] = Double.POSITIVE_INFINITY;
    }

    /** Notes what stays the same about a lane's winner until the backlog has fallen to some hours. */
    void remember(int lane, double expiry, double fixedPart, double ownHours) {
        fields[FIELDS * lane + EXPIRY] = expiry;
        fields[FIELDS * lane + FIXED_PART] = fixedPart;
        fields[FIELDS * lane + OWN_HOURS] = ownHours;
    }

    int nextSet(int lane) {
        return (int) fields[FIELDS * lane + NEXT_SET];
    }

    boolean holds(int lane, double backlogHours) {
        return backlogHours > fields[FIELDS * lane + EXPIRY];
    }

    /** The winner's step part, but for rounding, as long as the front {@link #holds}. */
    double stepPart(Index index, int lane, double backlogHours) {
        return index.stepPart(fields[FIELDS * lane + FIXED_PART], backlogHours - fields[FIELDS * lane + OWN_HOURS]);
    }
}
