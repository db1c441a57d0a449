package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.internal.options.OpenShop;
import org.pentad.cli.internal.options.ReplanningOptions;
import org.pentad.cli.internal.options.ReportOptions;
import org.pentad.cli.internal.options.SchedulerOptions;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.solver.SolveException;
import org.pentad.core.text.time.DurationText;
import org.pentad.planning.Plan;
import org.pentad.planning.daily.OrderBook;
import org.pentad.planning.replan.Impact;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;
import org.pentad.report.Report;
import org.pentad.report.Stamps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pentad replan}. */
@Command(
        description =
                "INPUT is the shop as it is now, with its new tasks, downtime and progress. Reports mark what has changed.",
        footer = "%nExample: pentad replan shop.xlsx --from plan.csv --now 2027-03-08T08:00 --freeze 8h --out new.csv")
public final class ReplanCommand extends ShopCommand {
    @Mixin
    private ReplanningOptions replanning = new ReplanningOptions();

    @Option(
            names = "--calm",
            description =
                    "Take the calm repair, in which few steps change their machine or turn, and search no further.")
    private boolean calm;

    @Mixin
    private ReportOptions files = new ReportOptions();

    @Mixin
    private SchedulerOptions scheduling = new SchedulerOptions();

    @Override
    ExitStatus execute(Console console) throws CommandException, InputException, SolveException, IOException {
        replanning.requireNow();
        files.check(input, List.of());
        Scheduler scheduler = scheduling.scheduler(console);
        OpenShop shop = input.read(console);
        ShopNow now = replanning.takeStock(shop, console);
        SolveProgress progress = new SolveProgress(console) {
            @Override
            public boolean isCancelled() {
                return super.isCancelled() || calm && calm().isPresent();
            }
        };
        Plan best = Replanner.replan(now, scheduler, scheduling.request(now.problem(), console), progress);
        Plan repair = progress.calm().orElse(best);
        Plan plan = calm ? repair : best;
        Report report = shop.report(plan).against(now.followed());
        PlanPrinter.warnings(console, plan);
        files.write(report, input, console);
        Impact impact = Impact.of(now.followed(), plan);
        if (printing.json()) {
            Map<String, Object> json = PlanPrinter.json(console, shop, report);
            json.put("now", Stamps.of(plan.problem().scale(), plan.problem().now()));
            json.put("changedTasks", impact.tasks().stream().map(shift -> PlanPrinter.json(plan.problem(), shift)));
            json.put(
                    "calmRepair",
                    Map.of(
                            "resequencedSteps",
                                    Impact.of(now.followed(), repair).changes().resequenced(),
                            "lateOrders", OrderBook.of(repair).lateCount(),
                            "weightedTardiness",
                                    repair.problem()
                                            .scale()
                                            .hours(repair.measures().weightedTardiness())));
            console.printJson(json);
        } else {
            PlanPrinter.summary(console, shop, report, files);
            printImpact(console, plan, impact);
            if (!repair.schedule().equals(plan.schedule())) {
                printCalm(console, now, repair);
            }
        }
        return ExitStatus.DONE;
    }

    private static void printCalm(Console console, ShopNow now, Plan repair) {
        console.print("With --calm, "
                + PlanPrinter.count(Impact.of(now.followed(), repair).changes().resequenced(), "step")
                + " would change machine or turn, with "
                + PlanPrinter.count(OrderBook.of(repair).lateCount(), "late order")
                + (repair.problem().hasSpread() ? " and an expected " : " and a ")
                + repair.provenance().objective().label().toLowerCase(Locale.ROOT) + " of "
                + DurationText.of(repair.problem().scale(), repair.objectiveValue()) + ".");
    }

    private static void printImpact(Console console, Plan plan, Impact impact) {
        Problem problem = plan.problem();
        List<Impact.TaskShift> added = PlanPrinter.ofOrders(plan, impact.tasks()).stream()
                .filter(shift -> shift.before().isEmpty())
                .toList();
        console.print("");
        if (!added.isEmpty()) {
            console.print(PlanPrinter.count(added.size(), "new order") + ":");
            PlanPrinter.slips(console, problem, PlanPrinter.byUrgency(added.stream()));
        }
        List<Impact.TaskShift> slipping = PlanPrinter.ofOrders(plan, impact.slipping());
        console.print(
                slipping.isEmpty()
                        ? "No order is complete later than before."
                        : "Later than before: " + PlanPrinter.count(slipping.size(), "order") + ", "
                                + slipping.stream()
                                        .filter(Impact.TaskShift::becomesLate)
                                        .count() + " newly late.");
        PlanPrinter.slips(console, problem, PlanPrinter.byUrgency(slipping.stream()));
    }
}
