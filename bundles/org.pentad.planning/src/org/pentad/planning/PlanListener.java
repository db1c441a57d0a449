package org.pentad.planning;

/** Follows the making of a plan. It is called on the thread that asked for the plan, and should return quickly. */
public interface PlanListener {
    /** A listener that never cancels, and ignores all news. */
    PlanListener NONE = new PlanListener() {};

    /** Whether to stop now, and keep the best so far. It is also asked from the scheduler's threads. */
    default boolean isCancelled() {
        return false;
    }

    /** There is a better plan. Keep the last one: it is what is left if the scheduler then fails. */
    default void improved(Plan plan) {
        // Ignored unless overridden.
    }

    /** In a replan, this is the calm repair. It comes once, and the plans after it may change more. */
    default void repaired(Plan calm) {
        // Ignored unless overridden.
    }

    /** Says, about twenty times a second, how much of the work is done, from 0 to 1. */
    default void progress(double fraction) {
        // Ignored unless overridden.
    }
}
