package org.pentad.core.solver;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;

/** A scheduler at work on a thread of its own, which can be left behind if it will not stop. */
final class SchedulerThread implements SolveMonitor {
    private final SolveListener listener;
    private final FutureTask<SolveResult> task;
    private final Thread thread;
    private final AtomicReference<@Nullable SolveResult> offer = new AtomicReference<>();
    private volatile boolean stopped;
    private volatile double progress;
    private volatile double lowerBound;
    private volatile long startedAt = System.nanoTime();
    private volatile long nanosTaken = -1;

    SchedulerThread(Scheduler scheduler, String id, SolveRequest request, SolveListener listener) {
        this.listener = listener;
        task = new FutureTask<>(() -> {
            startedAt = System.nanoTime();
            try {
                return Objects.requireNonNull(scheduler.solve(request, this), "it returned no result");
            } finally {
                nanosTaken = System.nanoTime() - startedAt;
            }
        });
        thread = new Thread(task, "Scheduler " + id);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** The result, if it comes within a time. An interrupt counts as a cancel. */
    Optional<SolveResult> await(Duration time) throws ExecutionException, InterruptedException {
        try {
            SolveResult result = task.get(time.toNanos(), TimeUnit.NANOSECONDS);
            return Optional.of(
                    new SolveResult(result.schedule(), Math.max(lowerBound, result.lowerBound()), result.statistics()));
        } catch (TimeoutException e) {
            return Optional.empty();
        }
    }

    void stop() {
        stopped = true;
    }

    void abandon() {
        stop();
        task.cancel(true);
    }

    /** The newest schedule that has been offered since the last call. */
    Optional<SolveResult> takeOffer() {
        return Optional.ofNullable(offer.getAndSet(null));
    }

    Duration elapsed() {
        return Duration.ofNanos(nanosTaken >= 0 ? nanosTaken : System.nanoTime() - startedAt);
    }

    double reportedProgress() {
        return progress;
    }

    @Override
    public boolean isCancelled() {
        return stopped || listener.isCancelled();
    }

    @Override
    public void improved(Schedule schedule) {
        offer.set(new SolveResult(schedule, lowerBound, Map.of()));
    }

    @Override
    public void progress(double fraction) {
        progress = fraction > 0 ? Math.min(1, fraction) : 0;
    }

    @Override
    public synchronized void lowerBound(double ticks) {
        if (ticks > lowerBound) {
            lowerBound = ticks;
        }
    }
}
