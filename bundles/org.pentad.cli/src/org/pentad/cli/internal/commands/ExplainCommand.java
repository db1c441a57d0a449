package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Outputs;
import org.pentad.cli.internal.options.OpenShop;
import org.pentad.cli.internal.options.ReplanningOptions;
import org.pentad.cli.internal.options.SchedulerOptions;
import org.pentad.core.input.InputException;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.planning.Plan;
import org.pentad.planning.explain.Explanation;
import org.pentad.planning.explain.Remedies;
import org.pentad.planning.explain.Remedy;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;
import org.pentad.report.check.ScheduleCheck;
import org.pentad.report.check.ScheduleFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pentad explain}. */
@Command(
        description =
                "Follows the chain of steps that binds the task, and splits its time by cause. Then tries remedies by replanning, each for the time limit (default: 1s).",
        footer = "%nExample: pentad explain shop.xlsx --from plan.csv --task \"Mould 7\"")
public final class ExplainCommand extends ShopCommand {
    @Option(names = "--task", required = true, paramLabel = "NAME", description = "The task to explain.")
    private String name = "";

    @Option(names = "--no-remedies", description = "Only explain, which takes no time.")
    private boolean noRemedies;

    @Mixin
    private ReplanningOptions replanning = new ReplanningOptions();

    @Mixin
    private SchedulerOptions scheduling = new SchedulerOptions();

    @Override
    ExitStatus execute(Console console) throws CommandException, InputException, SolveException, IOException {
        Outputs.check(input.outputs());
        Scheduler scheduler = scheduling.scheduler(console);
        OpenShop shop = input.read(console);
        Plan plan = replanning.hasNow() ? shifted(shop, console) : asPlanned(shop, console);
        Explanation explanation = new Explanation(plan, shop.task(plan.problem(), name));
        SolveRequest request = scheduling.request(plan.problem(), console);
        ExplanationPrinter printer = new ExplanationPrinter(console, explanation);
        if (!printing.json()) {
            printer.printCauses();
        }
        console.catchInterrupt();
        List<Remedy> remedies =
                noRemedies ? List.of() : Remedies.rank(explanation, scheduler, request, console::isInterrupted);
        input.saveMapping();
        if (printing.json()) {
            printer.printJson(remedies);
        } else {
            printer.printRemedies(remedies);
        }
        return ExitStatus.DONE;
    }

    private Plan asPlanned(OpenShop shop, Console console) throws CommandException, InputException {
        ScheduleFile schedule = replanning.previous(shop, console);
        ScheduleCheck check = ScheduleCheck.of(schedule.match(shop.problemFor(schedule, console)));
        console.report(check.warnings());
        check.breaches().stream().limit(PlanPrinter.MOST_LINES).forEach(breach -> console.error(breach.toString()));
        return check.plan()
                .orElseThrow(() -> new CommandException("The schedule does not fit the shop as it is now: "
                        + PlanPrinter.count(check.breaches().size(), "violation")
                        + ". Replan first, or give --now to explain it as that news shifts it."));
    }

    private Plan shifted(OpenShop shop, Console console) throws CommandException, InputException, SolveException {
        ShopNow now = replanning.takeStock(shop, console);
        Plan plan = Replanner.rightShift(now);
        PlanPrinter.warnings(console, plan);
        if (!plan.schedule().equals(now.followed())) {
            console.warn(
                    "The shop has changed. This explains the schedule as the news shifts it, with every step keeping its turn.");
        }
        return plan;
    }
}
