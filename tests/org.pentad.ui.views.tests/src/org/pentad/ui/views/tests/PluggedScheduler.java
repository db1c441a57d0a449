package org.pentad.ui.views.tests;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Rule;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Parameter;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.scheduler.contract.RandomProblems;

/** A scheduler that a test installs as a service, as a plug-in would. Closing removes it. */
final class PluggedScheduler implements Scheduler, AutoCloseable {
    private final SchedulerInfo info;
    private final BiFunction<SolveRequest, SolveMonitor, Schedule> behaviour;
    private final ServiceRegistration<Scheduler> registration;

    PluggedScheduler(List<Parameter> parameters, BiFunction<SolveRequest, SolveMonitor, Schedule> behaviour) {
        this.behaviour = behaviour;
        info = new SchedulerInfo("plugged", "Plugged in", "Made by a test.")
                .withRules(EnumSet.allOf(Rule.class))
                .withObjectives(EnumSet.allOf(Objective.class))
                .withDefaultTimeLimit(Duration.ofMinutes(5))
                .withParameters(parameters);
        registration =
                FrameworkUtil.getBundle(getClass()).getBundleContext().registerService(Scheduler.class, this, null);
    }

    static Schedule feasible(SolveRequest request) {
        return RandomProblems.anySchedule(1, request.problem());
    }

    /** Offers a schedule, and then works on until it is stopped or a condition holds. */
    static PluggedScheduler offeringUntil(BooleanSupplier done, Function<SolveRequest, Schedule> atLast) {
        return new PluggedScheduler(List.of(), (request, monitor) -> {
            monitor.improved(feasible(request));
            while (!monitor.isCancelled() && !done.getAsBoolean()) {
                LockSupport.parkNanos(10_000_000);
            }
            return atLast.apply(request);
        });
    }

    @Override
    public SchedulerInfo info() {
        return info;
    }

    @Override
    public SolveResult solve(SolveRequest request, SolveMonitor monitor) {
        return SolveResult.of(behaviour.apply(request, monitor));
    }

    @Override
    public void close() {
        registration.unregister();
    }
}
