package org.pentad.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.planning.Schedulers;

/** Commands with schedulers that are registered as a plug-in's would be. */
@Timeout(120)
class PluginTest extends CommandTestBase {
    @Test
    void ctrlCWritesTheBestScheduleSoFar() throws IOException {
        write("tiny.fjs", TINY);
        AtomicReference<Console> console = new AtomicReference<>();
        Result result = with(
                (request, monitor) -> {
                    monitor.improved(
                            new Schedule(new int[] {0, 1, 1, 0}, new long[] {0, 3, 0, 9}, new long[] {3, 5, 2, 13}));
                    console.get().interrupt();
                    assertTrue(monitor.isCancelled());
                    throw new CancellationException();
                },
                () -> pentad(console::set, "solve ~tiny.fjs --scheduler trial --time-limit 1h -o ~plan.csv --json"));
        assertEquals(true, result.expect(0).complains("Ctrl-C").json("interrupted"));
        assertEquals(13, pentad("check ~tiny.fjs ~plan.csv --json").expect(0).number("makespan"));
    }

    @Test
    void aSchedulerThatFailsIsNamedAndNoFileChanges() throws IOException {
        write("tiny.fjs", TINY);
        write("plan.csv", "as it was");
        with(
                        (request, monitor) -> {
                            throw new IllegalStateException("broken");
                        },
                        () -> pentad("solve ~tiny.fjs --scheduler trial -o ~plan.csv"))
                .expect(3)
                .complains("trial", "broken");
        with(
                        (request, monitor) -> new Schedule(new int[4], new long[4], new long[4]),
                        () -> pentad("solve ~tiny.fjs --scheduler trial -o ~plan.csv"))
                .expect(3)
                .complains("trial", "breaks a rule");
        assertEquals("as it was", read("plan.csv"));
    }

    @Test
    void benchCountsAnInfeasibleScheduleAsAFaultAndGoesOn() throws IOException {
        write("tiny.fjs", TINY);
        Result result = with(
                (request, monitor) -> new Schedule(new int[4], new long[4], new long[4]),
                () -> pentad("bench ~tiny.fjs --scheduler trial,ffa --json"));
        assertEquals(List.of("fault", "verified"), result.expect(3).each("runs", "status"));
    }

    private static Result with(BiFunction<SolveRequest, SolveMonitor, Schedule> solve, Supplier<Result> command) {
        Scheduler scheduler = new Scheduler() {
            @Override
            public SchedulerInfo info() {
                return new SchedulerInfo("trial", "Trial", "Does what a test says.");
            }

            @Override
            public SolveResult solve(SolveRequest request, SolveMonitor monitor) {
                return SolveResult.of(solve.apply(request, monitor));
            }
        };
        Schedulers.installed();
        ServiceRegistration<Scheduler> registration = FrameworkUtil.getBundle(Schedulers.class)
                .getBundleContext()
                .registerService(Scheduler.class, scheduler, null);
        try {
            return command.get();
        } finally {
            registration.unregister();
        }
    }
}
