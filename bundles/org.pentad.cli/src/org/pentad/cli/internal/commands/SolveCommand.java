package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Outputs;
import org.pentad.cli.internal.options.OpenShop;
import org.pentad.cli.internal.options.ReportOptions;
import org.pentad.cli.internal.options.SchedulerOptions;
import org.pentad.core.input.InputException;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.planning.Plan;
import org.pentad.planning.Planner;
import org.pentad.planning.ShopProblem;
import org.pentad.report.Report;
import org.pentad.report.check.MatchedSchedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pentad solve}. */
@Command(
        description = "Ctrl-C stops the search, and writes the best schedule so far.",
        footer = "%nExample: pentad solve shop.xlsx --time-limit 30s --out plan.csv --out plan.html")
public final class SolveCommand extends ShopCommand {
    @Mixin
    private ReportOptions files = new ReportOptions();

    @Mixin
    private SchedulerOptions scheduling = new SchedulerOptions();

    @Option(names = "--from", paramLabel = "SCHEDULE", description = "A schedule to start the search from.")
    private @Nullable Path from;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Write each decision of ffa, with its candidates and factors, as CSV.")
    private @Nullable Path trace;

    @Override
    ExitStatus execute(Console console) throws CommandException, InputException, SolveException, IOException {
        files.check(input, Stream.ofNullable(trace).toList());
        Scheduler scheduler = scheduling.scheduler(console);
        OpenShop shop = input.read(console);
        ShopProblem problem = shop.problem(console);
        files.check(problem);
        SolveRequest request = scheduling.request(problem.problem(), console);
        if (from != null) {
            MatchedSchedule start = shop.schedule(from, console).match(problem);
            request = request.withStart(start.asFollowed(finding -> console.warn(finding.toString()))
                    .schedule());
        }
        try (Outputs outputs = new Outputs()) {
            Plan plan = solve(problem, scheduler, request, console, outputs);
            Report report = shop.report(plan);
            PlanPrinter.warnings(console, plan);
            files.write(report, input, console, outputs);
            if (printing.json()) {
                console.printJson(PlanPrinter.json(console, shop, report));
            } else {
                PlanPrinter.summary(console, shop, report, files);
            }
        }
        return ExitStatus.DONE;
    }

    private Plan solve(ShopProblem problem, Scheduler scheduler, SolveRequest request, Console console, Outputs outputs)
            throws CommandException, SolveException, IOException {
        Path file = trace;
        if (file == null) {
            return Planner.solve(problem, scheduler, request, new SolveProgress(console));
        }
        try (TraceFile decisions = new TraceFile(problem.problem())) {
            Plan plan = Planner.solve(
                    problem, scheduler, request.withDecisions(decisions::add), new SolveProgress(console));
            outputs.stage(file, decisions::copyTo);
            return plan;
        }
    }
}
