package org.pentad.cli.internal.options;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.cli.BudgetOptions;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.planning.Schedulers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which scheduler runs, and on what terms. */
public final class SchedulerOptions {
    @Option(
            names = "--scheduler",
            paramLabel = "ID",
            description = "One of those that pentad schedulers lists. Default: the first.")
    private @Nullable String id;

    @Option(
            names = "--objective",
            paramLabel = "makespan|tardiness",
            description = "Default: tardiness where a task has a due date, else makespan.")
    private @Nullable Objective objective;

    @Mixin
    private BudgetOptions budget = new BudgetOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices. Default: 1.")
    private long seed = 1;

    @Option(
            names = {"--param", "-P"},
            paramLabel = "KEY=VALUE",
            description = "A parameter of the scheduler; see pentad schedulers --verbose. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    /** The scheduler that is asked for, or the default. */
    public Scheduler scheduler(Console console) throws SolveException {
        Schedulers schedulers = Schedulers.installed();
        schedulers.faults().forEach(console::warn);
        String asked = id;
        return (asked == null ? schedulers.preferred() : schedulers.require(asked)).scheduler();
    }

    /** The request for a problem. */
    public SolveRequest request(Problem problem, Console console) throws CommandException {
        SolveRequest request =
                budget.applyTo(SolveRequest.of(problem)).withSeed(seed).withParameters(parameters);
        Objective asked = objective;
        if (asked == Objective.TARDINESS && request.objective() != asked) {
            console.warn("No task has a due date, so no plan is late, and the makespan decides.");
        }
        return asked == null ? request : request.withObjective(asked);
    }
}
