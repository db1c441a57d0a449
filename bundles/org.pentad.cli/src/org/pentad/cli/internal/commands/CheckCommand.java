package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.internal.options.OpenShop;
import org.pentad.cli.internal.options.ReplanningOptions;
import org.pentad.cli.internal.options.ReportOptions;
import org.pentad.core.input.InputException;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.solver.SolveException;
import org.pentad.planning.replan.ShopNow;
import org.pentad.report.Report;
import org.pentad.report.Summary;
import org.pentad.report.check.Breach;
import org.pentad.report.check.ScheduleCheck;
import org.pentad.report.check.ScheduleFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pentad check}. */
@Command(
        description =
                "Exits with 1 if it breaks a rule, and then writes no file. With --from and --now it must also keep what had happened, and what is frozen.",
        footer = "%nExample: pentad check shop.xlsx plan.csv --out plan.html")
public final class CheckCommand extends ShopCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SCHEDULE",
            description =
                    "A table with the columns task, step, machine, start and end. Default: the current schedule of a .pentad INPUT.")
    private @Nullable Path file;

    @Mixin
    private ReportOptions files = new ReportOptions();

    @Mixin
    private ReplanningOptions replanning = new ReplanningOptions();

    @Override
    ExitStatus execute(Console console) throws CommandException, InputException, SolveException, IOException {
        files.check(input, List.of());
        OpenShop shop = input.read(console);
        ScheduleFile schedule = shop.schedule(file, console);
        ScheduleCheck check;
        Optional<Schedule> previous = Optional.empty();
        if (replanning.hasFrom()) {
            ShopNow now = replanning.takeStock(shop, console);
            check = ScheduleCheck.of(schedule.match(now.shop()), now);
            previous = Optional.of(now.followed());
        } else {
            ScheduleFile dated = replanning.hasNow() ? schedule.at(replanning.now(shop)) : schedule;
            check = ScheduleCheck.of(dated.match(shop.problemFor(dated, console)));
        }
        console.report(check.warnings());
        if (check.plan().isEmpty()) {
            printBreaches(console, check);
            return ExitStatus.RULE_BROKEN;
        }
        Report alone = shop.report(check.plan().get());
        Report report = previous.map(alone::against).orElse(alone);
        files.write(report, input, console);
        if (printing.json()) {
            console.printJson(json(check, Summary.asJson(report)));
        } else {
            console.print("The schedule keeps every rule.");
            PlanPrinter.summary(console, shop, report, files);
        }
        return ExitStatus.DONE;
    }

    private void printBreaches(Console console, ScheduleCheck check) throws IOException {
        if (printing.json()) {
            console.printJson(json(check, Summary.asJson(check.problem(), check.measures())));
        } else {
            check.breaches().forEach(breach -> console.print(breach.toString()));
            console.print("The schedule breaks the rules: "
                    + PlanPrinter.count(check.breaches().size(), "violation") + ".");
        }
    }

    private static Map<String, Object> json(ScheduleCheck check, Map<String, Object> figures) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("feasible", check.breaches().isEmpty());
        json.putAll(figures);
        json.put("violations", check.breaches().stream().map(CheckCommand::json));
        json.put("warnings", check.warnings());
        return json;
    }

    private static Map<String, Object> json(Breach breach) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("rule", breach.rule());
        json.put("row", Optional.of(breach.place().row()).filter(row -> row > 0));
        json.put("task", breach.task());
        json.put("step", breach.step());
        json.put("message", breach.message());
        return json;
    }
}
