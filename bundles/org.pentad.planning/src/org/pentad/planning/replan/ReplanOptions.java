package org.pentad.planning.replan;

import java.time.Duration;
import java.time.Instant;

/** When and how to replan. It is immutable; each {@code with} method returns a changed copy. */
public final class ReplanOptions {
    /** The stability that holds unless another is set. */
    public static final double NORMAL_STABILITY = 1;

    private final Instant now;
    private final Duration freeze;
    private final double stability;
    private final boolean moveInterrupted;

    private ReplanOptions(Instant now, Duration freeze, double stability, boolean moveInterrupted) {
        if (freeze.isNegative() || !Double.isFinite(stability) || stability < 0) {
            throw new IllegalArgumentException(
                    "Neither the freeze " + freeze + " nor the stability " + stability + " can be negative");
        }
        this.now = now;
        this.freeze = freeze;
        this.stability = stability;
        this.moveInterrupted = moveInterrupted;
    }

    /** Replans at a moment, with no freeze and normal stability. */
    public static ReplanOptions at(Instant now) {
        return new ReplanOptions(now, Duration.ZERO, NORMAL_STABILITY, false);
    }

    /** The moment of replanning. */
    public Instant now() {
        return now;
    }

    /** For how long after now planned steps stay as they are, where they can. */
    public Duration freeze() {
        return freeze;
    }

    /** How much it counts to keep the plan: 0 for not at all, 1 as normal, 4 for four times as much. */
    public double stability() {
        return stability;
    }

    /** Whether every running step may leave a machine that is down. Otherwise only those whose progress says so. */
    public boolean moveInterrupted() {
        return moveInterrupted;
    }

    /** With another {@link #freeze}. */
    public ReplanOptions withFreeze(Duration other) {
        return new ReplanOptions(now, other, stability, moveInterrupted);
    }

    /** With another {@link #stability}. */
    public ReplanOptions withStability(double other) {
        return new ReplanOptions(now, freeze, other, moveInterrupted);
    }

    /** With another {@link #moveInterrupted}. */
    public ReplanOptions withMoveInterrupted(boolean other) {
        return new ReplanOptions(now, freeze, stability, other);
    }
}
