package org.pentad.scheduler.search.internal.run;

import java.util.function.BooleanSupplier;

/** The iterations that one thread may spend in one round. */
public final class IterationAllowance {
    /** Building a whole schedule takes about as long as so many moves. */
    public static final int ITERATIONS_PER_BUILD = 20;

    /** A smooth sweep tries so many swaps in about the time of one move. */
    private static final int SWAPS_PER_ITERATION = 16;

    private static final int CHEAP_MOVES_PER_LOOK = 128;

    private final long limit;
    private final BooleanSupplier interrupted;
    private final int movesPerLook;
    private long moves;
    private long builds;
    private long swaps;
    private int movesUntilLook;

    /** Allows so many iterations, unless it is interrupted, which it looks for once in so many moves. */
    public IterationAllowance(long limit, BooleanSupplier interrupted, int movesPerLook) {
        this.limit = limit;
        this.interrupted = interrupted;
        this.movesPerLook = movesPerLook;
    }

    /** Counts one move, if there is room for it. */
    public boolean takeMove() {
        if (spent() >= limit) {
            return false;
        }
        if (--movesUntilLook <= 0) {
            if (interrupted.getAsBoolean()) {
                return false;
            }
            movesUntilLook = movesPerLook;
        }
        moves++;
        return true;
    }

    /** The same for a move that is quick in a shop of any size. */
    public boolean takeCheapMove() {
        if (spent() >= limit || moves % CHEAP_MOVES_PER_LOOK == 0 && interrupted.getAsBoolean()) {
            return false;
        }
        moves++;
        return true;
    }

    /** Counts the building of one whole schedule, if any iterations are left. */
    public boolean takeBuild() {
        if (spent() >= limit || interrupted.getAsBoolean()) {
            return false;
        }
        builds++;
        return true;
    }

    /** Counts one smooth sweep through so many steps, if any iterations are left. */
    public boolean takeSweep(int stepCount) {
        if (spent() >= limit || interrupted.getAsBoolean()) {
            return false;
        }
        swaps += stepCount;
        return true;
    }

    /** The iterations that some smooth sweeps through so many steps count as. */
    public static double ofSweeps(double sweeps, int stepCount) {
        return sweeps * stepCount / SWAPS_PER_ITERATION;
    }

    /** The iterations that it still allows. */
    public long left() {
        return Math.max(0, limit - spent());
    }

    long spent() {
        return moves + ITERATIONS_PER_BUILD * builds + swaps / SWAPS_PER_ITERATION;
    }

    long moves() {
        return moves + swaps;
    }

    long builds() {
        return builds;
    }
}
