package org.pentad.core.problem;

import java.util.List;

/** The setup that a machine needs between steps of two families. A pair that is not listed needs none. */
public final class Changeovers {
    /** No changeovers at all. */
    public static final Changeovers NONE = new Changeovers(List.of());

    private final List<Entry> entries;
    private final long[][] ticksByPair;

    /**
     * One changeover.
     *
     * @param from the family of the step before
     * @param to the family of the step after
     * @param ticks the time that it adds to the setup
     */
    public record Entry(int from, int to, long ticks) {
        /** Refuses negative values. */
        public Entry {
            if (from < 0 || to < 0 || ticks < 0) {
                throw new IllegalArgumentException("A changeover cannot be " + from + " to " + to + " in " + ticks);
            }
        }
    }

    /** Of two entries for one pair, the later holds. */
    public Changeovers(List<Entry> listed) {
        ticksByPair = new long[listed.stream().mapToInt(Entry::from).max().orElse(-1) + 1][0];
        int width = listed.stream().mapToInt(Entry::to).max().orElse(-1) + 1;
        for (Entry entry : listed) {
            if (ticksByPair[entry.from].length == 0) {
                ticksByPair[entry.from] = new long[width];
            }
            ticksByPair[entry.from][entry.to] = entry.ticks;
        }
        entries = listed.stream()
                .filter(entry -> entry.ticks > 0 && entry.ticks == ticksByPair[entry.from][entry.to])
                .distinct()
                .toList();
    }

    /** The time between two families, of which either may be {@link Option#NO_FAMILY}. */
    public long between(int from, int to) {
        if (from < 0 || to < 0 || from >= ticksByPair.length) {
            return 0;
        }
        long[] row = ticksByPair[from];
        return to < row.length ? row[to] : 0;
    }

    /** The pairs that take time. */
    public List<Entry> entries() {
        return entries;
    }

    /** Whether no pair takes time. */
    public boolean isEmpty() {
        return entries.isEmpty();
    }
}
