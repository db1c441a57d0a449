package org.pentad.core.solver;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** A run gave no result. The message names the scheduler where it is at fault, and is fit to show to a user. */
public final class SolveException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final transient Optional<Outcome> bestSoFar;

    /** Why a run gave no result. */
    public enum Reason {
        /** A parameter is unknown or out of range, or the scheduler cannot keep one of the problem's rules. */
        REFUSED,
        /** The problem has no schedule, or the scheduler found none. */
        NO_SCHEDULE,
        /** It was cancelled before there was a schedule. */
        CANCELLED,
        /** The scheduler threw, would not stop, or returned a schedule that breaks a rule. */
        SCHEDULER_FAULT
    }

    /** A failure that leaves no schedule. */
    public SolveException(Reason reason, String message) {
        this(reason, message, null, Optional.empty());
    }

    SolveException(Reason reason, String message, @Nullable Throwable cause, Optional<Outcome> bestSoFar) {
        super(message, cause);
        this.reason = reason;
        this.bestSoFar = bestSoFar;
    }

    /** Why the run gave no result. */
    public Reason reason() {
        return reason;
    }

    /** The best verified schedule from before a scheduler's fault. */
    public Optional<Outcome> bestSoFar() {
        return bestSoFar;
    }
}
