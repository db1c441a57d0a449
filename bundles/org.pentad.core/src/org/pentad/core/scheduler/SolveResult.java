package org.pentad.core.scheduler;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.pentad.core.schedule.Schedule;

/**
 * What a scheduler returns.
 *
 * @param schedule its best schedule, with every step placed
 * @param lowerBound what it has proven about the objective, in ticks; 0 for nothing
 * @param statistics counts and findings of its own, by name, such as {@code moves}
 */
public record SolveResult(Schedule schedule, double lowerBound, Map<String, Double> statistics) {
    /** Copies the statistics. */
    public SolveResult {
        statistics = Collections.unmodifiableMap(new TreeMap<>(statistics));
    }

    /** A result that is only a schedule. */
    public static SolveResult of(Schedule schedule) {
        return new SolveResult(schedule, 0, Map.of());
    }
}
