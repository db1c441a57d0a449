package org.pentad.core.scheduler;

/**
 * Makes schedules. Register one as an OSGi service, and it appears wherever a scheduler can be chosen.
 *
 * <p>Plug-ins implement this interface; methods that are added later will have defaults. One instance serves several
 * requests at once, so it keeps no state. Callers go through {@code Solver}, which guarantees that the problem has no
 * facts, uses only declared rules, and has pins that {@code PinnedWork} can keep; and which verifies the result.
 */
public interface Scheduler {
    /** Who it is and what it can do. Called often, so keep it cheap. */
    SchedulerInfo info();

    /**
     * Schedules every step. Once the time is up or the monitor cancels, it returns its best schedule within 200 ms. Given
     * a seed, a number of threads and a number of iterations, and no time limit, it always returns the same.
     *
     * @throws NoScheduleException if there is no schedule, or it found none
     * @throws java.util.concurrent.CancellationException if it was cancelled before it had a schedule
     */
    SolveResult solve(SolveRequest request, SolveMonitor monitor);
}
