package org.pentad.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pentad.core.problem.Problem;

/**
 * A step that was broken off, and begins again with a new setup and the run that it has left.
 *
 * @param shareLeft the share of its run that is left; above 1 if more was reported to remain than was planned
 * @param earlierWork where the rest was done, in order
 */
public record Interruption(double shareLeft, List<Stint> earlierWork) {
    /** Copies the earlier work. */
    public Interruption {
        earlierWork = List.copyOf(earlierWork);
    }

    /** A problem in which each interrupted step has only the run that it has left. */
    public static Problem shorten(Problem problem, Map<Integer, Interruption> interruptions) {
        Map<Integer, Double> shares = new HashMap<>();
        interruptions.forEach((step, interruption) -> shares.put(step, interruption.shareLeft()));
        return shares.isEmpty() ? problem : problem.withRunsScaled(shares);
    }

    /**
     * Work on one machine.
     *
     * @param machine the machine
     * @param start when it began
     * @param end when it was broken off
     */
    public record Stint(int machine, long start, long end) {}
}
