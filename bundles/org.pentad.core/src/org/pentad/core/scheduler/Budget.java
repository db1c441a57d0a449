package org.pentad.core.scheduler;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Tells a scheduler when to stop: by time, by iterations, or because it is cancelled. Threads can share one. */
public final class Budget {
    private final long startedAt = System.nanoTime();
    private final long nanos;
    private final long iterations;
    private final SolveMonitor monitor;

    /** Starts the clock. */
    public Budget(SolveRequest request, SchedulerInfo scheduler, SolveMonitor monitor) {
        this.monitor = monitor;
        nanos = request.timeLimitFor(scheduler)
                .map(TimeUnit.NANOSECONDS::convert)
                .orElse(Long.MAX_VALUE);
        iterations = request.iterations().orElse(Long.MAX_VALUE);
    }

    /** The time since the start. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startedAt);
    }

    /** Whether the time is up, or the caller has cancelled. */
    public boolean isOver() {
        return System.nanoTime() - startedAt >= nanos || monitor.isCancelled();
    }

    /** Whether to stop after so many iterations. */
    public boolean isOver(long iterationsDone) {
        return iterationsDone >= iterations || isOver();
    }

    /** How much is used after so many iterations, from 0 to 1. Without a time limit, the clock plays no part. */
    public double used(long iterationsDone) {
        double byIterations = iterations == Long.MAX_VALUE ? 0 : (double) iterationsDone / Math.max(1, iterations);
        double byTime = nanos == Long.MAX_VALUE ? 0 : (double) (System.nanoTime() - startedAt) / Math.max(1, nanos);
        return Math.min(1, Math.max(byIterations, byTime));
    }
}
