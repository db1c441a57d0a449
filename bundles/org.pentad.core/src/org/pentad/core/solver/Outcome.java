package org.pentad.core.solver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.pentad.core.timing.MissedPin;

/**
 * How a run of a scheduler ended.
 *
 * @param solution the best schedule
 * @param lowerBound the best proven bound on the objective, in ticks
 * @param solveTime the time inside the scheduler
 * @param missedPins the pins that could not be kept
 * @param statistics the scheduler's own counts
 */
public record Outcome(
        Solution solution,
        double lowerBound,
        Duration solveTime,
        List<MissedPin> missedPins,
        Map<String, Double> statistics) {
    /** Copies the pins. */
    public Outcome {
        missedPins = List.copyOf(missedPins);
    }
}
