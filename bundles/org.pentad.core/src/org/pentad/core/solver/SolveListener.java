package org.pentad.core.solver;

/** Follows a run of the {@link Solver}. It is called on the thread that called the solver, and should return quickly. */
public interface SolveListener {
    /** A listener that never cancels, and ignores all news. */
    SolveListener NONE = new SolveListener() {};

    /** Whether to stop now, and keep the best so far. It is also asked from the scheduler's threads. */
    default boolean isCancelled() {
        return false;
    }

    /** A better schedule has been verified. Those that follow each other closely are skipped. */
    default void improved(Outcome soFar) {
        // Ignored unless overridden.
    }

    /** Says, about twenty times a second, how much of the work is done, from 0 to 1. */
    default void progress(double fraction) {
        // Ignored unless overridden.
    }
}
