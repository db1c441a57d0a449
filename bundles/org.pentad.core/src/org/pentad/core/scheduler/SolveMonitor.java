package org.pentad.core.scheduler;

import org.pentad.core.schedule.Schedule;

/** A running scheduler's line to its caller. Every method is cheap, and can be called from any thread. */
public interface SolveMonitor {
    /** A monitor that never cancels, and ignores all news. */
    SolveMonitor NONE = new SolveMonitor() {};

    /** Whether the scheduler should return now, with its best schedule. */
    default boolean isCancelled() {
        return false;
    }

    /** Offers a complete schedule that is better than all offered before. Ten a second are plenty. */
    default void improved(Schedule schedule) {
        // Ignored unless overridden.
    }

    /** Says how much of the work is done, from 0 to 1. Under a time limit the caller can tell by itself. */
    default void progress(double fraction) {
        // Ignored unless overridden.
    }

    /** Reports a proof that no schedule has an objective below a number of ticks. */
    default void lowerBound(double ticks) {
        // Ignored unless overridden.
    }
}
