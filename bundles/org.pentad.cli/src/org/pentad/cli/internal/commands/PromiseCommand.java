package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.internal.options.OpenShop;
import org.pentad.cli.internal.options.ReplanningOptions;
import org.pentad.cli.internal.options.ReportOptions;
import org.pentad.cli.internal.options.SchedulerOptions;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.solver.SolveException;
import org.pentad.core.text.time.DateText;
import org.pentad.core.text.time.DurationText;
import org.pentad.planning.Plan;
import org.pentad.planning.replan.Impact;
import org.pentad.planning.replan.Promise;
import org.pentad.planning.replan.Promiser;
import org.pentad.planning.replan.ShopNow;
import org.pentad.planning.risk.RiskText;
import org.pentad.report.Stamps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pentad promise}. */
@Command(
        description =
                "Gives two dates: the earliest that delays no other task, and the earliest if it goes first. Add the task to INPUT before you ask.",
        footer = "%nExample: pentad promise shop.xlsx --from plan.csv --now 2027-03-08T08:00 --task \"Rush 1\"")
public final class PromiseCommand extends ShopCommand {
    @Option(names = "--task", required = true, paramLabel = "NAME", description = "The task, new or already planned.")
    private String name = "";

    @Mixin
    private ReplanningOptions replanning = new ReplanningOptions();

    @Option(
            names = "--priority",
            description = "Let --out write the plan in which the task goes first, not the one that delays no other.")
    private boolean priority;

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
        Problem problem = now.problem();
        int task = shop.task(problem, name);
        if (IntStream.range(problem.firstStep(task), problem.endStep(task)).anyMatch(now.followed()::isPlaced)) {
            console.note(name + " is already in the schedule, so neither date is later than the one it has there.");
        }
        console.catchInterrupt();
        Promise promise =
                Promiser.promise(now, task, scheduler, scheduling.request(problem, console), console::isInterrupted);
        Plan chosen = (priority ? promise.withPriority() : promise.withoutDelay()).plan();
        PlanPrinter.warnings(console, chosen);
        files.write(shop.report(chosen).against(now.followed()), input, console);
        if (printing.json()) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("task", name);
            json.put("withoutDelay", json(task, promise.withoutDelay()));
            json.put("withPriority", json(task, promise.withPriority()));
            console.printJson(json);
        } else {
            print(console, problem, promise);
        }
        return ExitStatus.DONE;
    }

    private void print(Console console, Problem problem, Promise promise) {
        console.print("Without delaying any other order, " + name + " is complete at "
                + when(promise.task(), promise.withoutDelay()) + ".");
        if (promise.withPriority().plan().safeCompletion(promise.task())
                == promise.withoutDelay().plan().safeCompletion(promise.task())) {
            console.print("With priority it is complete no earlier.");
        } else {
            List<Impact.TaskShift> delayed = PlanPrinter.ofOrders(
                    promise.withPriority().plan(), delayed(promise.task(), promise.withPriority()));
            console.print("With priority it is complete at " + when(promise.task(), promise.withPriority())
                    + ". That delays " + PlanPrinter.count(delayed.size(), "order") + (delayed.isEmpty() ? "." : ":"));
            PlanPrinter.slips(console, problem, delayed);
        }
        if (!files.names().isEmpty()) {
            console.print("Written, " + (priority ? "with priority: " : "without delays: ")
                    + String.join(", ", files.names()));
        }
    }

    private static String when(int number, Promise.Offer offer) {
        Plan plan = offer.plan();
        Problem problem = plan.problem();
        Task task = problem.task(number);
        String time = DateText.moment(problem.scale(), offer.completion());
        if (problem.hasSpread()) {
            String chance = "; chance of meeting its due date: "
                    + RiskText.chance(plan.forecast().chance(number));
            return DateText.moment(problem.scale(), plan.safeCompletion(number))
                    + " or before, 9 times in 10 (on paper " + time + (task.hasDue() ? chance : "") + ")";
        }
        if (!task.hasDue()) {
            return time;
        }
        long lateness = task.tardiness(offer.completion());
        return time + (lateness > 0 ? ", " + DurationText.elapsed(problem.scale(), lateness) + " late" : ", on time");
    }

    private static List<Impact.TaskShift> delayed(int task, Promise.Offer offer) {
        return PlanPrinter.byUrgency(offer.impact().slipping().stream().filter(shift -> shift.task() != task));
    }

    private static Map<String, Object> json(int task, Promise.Offer offer) {
        Problem problem = offer.plan().problem();
        TimeScale scale = problem.scale();
        Map<String, Object> json = new LinkedHashMap<>();
        if (problem.hasSpread()) {
            json.put("safeCompletion", Stamps.of(scale, offer.plan().safeCompletion(task)));
            json.put("chance", offer.plan().forecast().chance(task));
            json.put("expectedTardiness", scale.hours(offer.plan().forecast().expectedTardiness()));
        }
        json.put("completion", Stamps.of(scale, offer.completion()));
        json.put("fromNow", scale.hours(offer.completion() - problem.now()));
        json.put("tardiness", scale.hours(problem.task(task).tardiness(offer.completion())));
        json.put("weightedTardiness", scale.hours(offer.plan().measures().weightedTardiness()));
        json.put("movedSteps", offer.impact().changes().moved());
        json.put("resequencedSteps", offer.impact().changes().resequenced());
        json.put("delayedTasks", delayed(task, offer).stream().map(shift -> PlanPrinter.json(problem, shift)));
        return json;
    }
}
