package org.pentad.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.input.Finding;
import org.pentad.core.input.Finding.Severity;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Place;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.io.internal.write.ShopTables;
import org.pentad.io.value.Dates;
import org.pentad.io.value.Durations;
import org.pentad.model.Alternative;
import org.pentad.model.Per;
import org.pentad.model.Shop;
import org.pentad.model.query.Routings;
import org.pentad.model.query.ShopTimes;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.Planner;
import org.pentad.planning.ShopProblem;
import org.pentad.scheduler.ffa.TunedFfaScheduler;

/** Writes tables into a temporary folder, reads them, and describes the shop in a line a step. */
abstract class TablesTestCase {
    static final String HEADER = "Process,Step,Machines,Time\n";

    @TempDir
    Path folder;

    static Path shared(String path) {
        String root = System.getenv("PENTAD_SHARED");
        assumeTrue(root != null && Files.exists(Path.of(root, path)), "PENTAD_SHARED does not hold " + path);
        return Path.of(root, path);
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Writes one table of the folder, and returns the folder. */
    Path table(String name, String text) throws IOException {
        return file(name + ".csv", text).getParent();
    }

    ReadResult read(String singleTable) throws IOException, InputException {
        return ShopFiles.read(file("week 9.csv", singleTable));
    }

    static ReadResult read(Path input, Mapping mapping) throws InputException {
        return ShopFiles.read(input, ReadOptions.DEFAULT.withMapping(mapping));
    }

    List<Finding> errors(String singleTable) throws IOException {
        return errors(file("week 9.csv", singleTable));
    }

    static List<Finding> errors(Path input) {
        return assertThrows(InputException.class, () -> ShopFiles.read(input)).findings().stream()
                .filter(Finding::isError)
                .toList();
    }

    /** Each finding's cell, as in {@code tasks!B3}. */
    static List<String> cells(List<Finding> findings) {
        return findings.stream()
                .map(Finding::place)
                .map(place -> (place.sheet().isEmpty()
                                ? Path.of(place.file()).getFileName().toString().replace(".csv", "")
                                : place.sheet())
                        + "!" + (place.column() > 0 ? Place.columnLetters(place.column()) : "") + place.row())
                .toList();
    }

    static void assertSays(List<Finding> findings, String... parts) {
        assertTrue(
                findings.stream().anyMatch(finding -> Arrays.stream(parts).allMatch(finding.message()::contains)),
                () -> "None says " + List.of(parts) + ": " + findings);
    }

    static void assertWarns(ReadResult result, String... parts) {
        assertSays(
                result.findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .toList(),
                parts);
    }

    /** Asserts the steps, each as its process, its number, and its machines with their hours. */
    static void assertSteps(ReadResult result, String... expected) {
        assertEquals(List.of(expected), steps(result.shop()));
    }

    static List<String> steps(Shop shop) {
        return shop.getProcesses().stream()
                .flatMap(process -> Routings.steps(process).stream())
                .map(step -> step.getProcess().getName() + " " + step.getNumber() + ": "
                        + step.getAlternatives().stream()
                                .flatMap(alternative -> alternative.getMachines().stream()
                                        .map(machine ->
                                                machine.getName() + "=" + Durations.formatBare(alternative.getTime())
                                                        + (alternative.getPer() == Per.LOT ? "/lot" : "")))
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    static Alternative firstAlternative(ReadResult result) {
        return result.shop()
                .getProcesses()
                .get(0)
                .getSteps()
                .get(0)
                .getAlternatives()
                .get(0);
    }

    /** Each task as its name, process, quantity, due date and weight. */
    static List<String> tasks(ReadResult result) {
        Shop shop = result.shop();
        return shop.getTasks().stream()
                .map(task -> String.join(
                        ", ",
                        task.getName(),
                        task.getProcess().getName(),
                        ShopTables.plain(task.getQuantity()),
                        task.getDue() == null ? "-" : Dates.format(task.getDue(), ShopTimes.zone(shop)),
                        ShopTables.plain(task.getWeight())))
                .toList();
    }

    static Plan solve(Shop shop, Scheduler scheduler) throws InputException, SolveException {
        ShopProblem problem = ShopProblem.of(shop);
        return Planner.solve(
                problem,
                scheduler,
                SolveRequest.of(problem.problem()).withThreads(1).withIterations(30),
                PlanListener.NONE);
    }

    static List<String> schedule(Shop shop) throws InputException, SolveException {
        return schedule(shop, new TunedFfaScheduler());
    }

    /** A scheduler's plan, a line a step. */
    static List<String> schedule(Shop shop, Scheduler scheduler) throws InputException, SolveException {
        Plan plan = solve(shop, scheduler);
        Problem problem = plan.problem();
        return IntStream.range(0, problem.stepCount())
                .mapToObj(step -> String.join(
                                " ",
                                problem.task(problem.taskOf(step)).name(),
                                problem.stepLabel(step),
                                problem.machine(plan.schedule().machine(step)).name(),
                                problem.scale().format(plan.schedule().start(step)),
                                "to",
                                problem.scale().format(plan.schedule().end(step)))
                        .replace("2027-", ""))
                .toList();
    }
}
