package org.pentad.io.value;

import java.util.Collection;
import java.util.Optional;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Spelling;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 80;

    private Suggestions() {}

    /** " Did you mean ...?" with the nearest candidate, or nothing if none is near. */
    public static String didYouMean(String typed, Collection<String> candidates) {
        return nearest(typed, candidates, Math.max(1, (typed.length() + 1) / 3))
                .map(Suggestions::didYouMean)
                .orElse("");
    }

    /** " Did you mean ...?" with the given name. */
    public static String didYouMean(String candidate) {
        return " " + Messages.text("didYouMean", candidate);
    }

    /** The first of the candidates that the fewest slips of the hand lead to, if that is at most {@code slips}. */
    public static Optional<String> nearest(String typed, Collection<String> candidates, int slips) {
        String key = Spelling.nameKey(typed);
        if (key.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String best = null;
        int least = slips + 1;
        for (String candidate : candidates) {
            String other = Spelling.nameKey(candidate);
            int distance = Math.abs(other.length() - key.length()) < least ? distance(key, other) : least;
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int row = 0; row <= from.length(); row++) {
            for (int column = 0; column <= to.length(); column++) {
                if (row == 0 || column == 0) {
                    cost[row][column] = row + column;
                    continue;
                }
                int replace = cost[row - 1][column - 1] + (from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1);
                int least = Math.min(replace, Math.min(cost[row - 1][column], cost[row][column - 1]) + 1);
                boolean swapped = row > 1
                        && column > 1
                        && from.charAt(row - 1) == to.charAt(column - 2)
                        && from.charAt(row - 2) == to.charAt(column - 1);
                cost[row][column] = swapped ? Math.min(least, cost[row - 2][column - 2] + 1) : least;
            }
        }
        return cost[from.length()][to.length()];
    }
}
