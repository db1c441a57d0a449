package org.pentad.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pentad.cli.BudgetOptions;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Objective;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.io.ShopFiles;
import org.pentad.model.Shop;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.Planner;
import org.pentad.planning.ShopProblem;
import org.pentad.report.Report;
import org.pentad.report.ReportFormat;

/** Makes the runs, one after the other, so that each has the machine to itself. */
final class Bench {
    private final List<Contestant> contestants;
    private final List<Long> seeds;
    private final BudgetOptions budget;
    private final Path records;
    private final Console console;
    private final List<Run> runs = new ArrayList<>();

    Bench(List<Contestant> contestants, List<Long> seeds, BudgetOptions budget, Path records, Console console) {
        this.contestants = contestants;
        this.seeds = seeds;
        this.budget = budget;
        this.records = records;
        this.console = console;
    }

    Results run(List<Instance> instances) throws CommandException, InputException {
        long planned = (long) instances.size() * contestants.size() * seeds.size();
        for (Instance instance : instances) {
            if (!console.isInterrupted()) {
                runAll(instance, planned);
            }
        }
        if (console.isInterrupted()) {
            console.warn("Stopped by Ctrl-C after " + runs.size() + " of " + planned + " runs.");
        }
        return new Results(runs);
    }

    private void runAll(Instance instance, long planned) throws CommandException, InputException {
        Shop shop = ShopFiles.read(instance.path()).shop();
        ShopProblem problem = ShopProblem.of(shop);
        boolean lacksDueDates = instance.objective() == Objective.TARDINESS
                && Objective.defaultFor(problem.problem()) != Objective.TARDINESS;
        SolveRequest request = budget.applyTo(
                        SolveRequest.of(lacksDueDates ? DueDates.addTo(problem.problem()) : problem.problem()))
                .withObjective(instance.objective());
        for (Contestant contestant : contestants) {
            for (long seed : seeds) {
                if (!console.isInterrupted()) {
                    String label = "[" + (runs.size() + 1) + "/" + planned + "] " + instance.name() + ", "
                            + contestant.id() + ", seed " + seed;
                    runOne(
                            instance,
                            shop,
                            problem,
                            contestant,
                            request.withSeed(seed).withParameters(contestant.parameters()),
                            label);
                }
            }
        }
    }

    private void runOne(
            Instance instance,
            Shop shop,
            ShopProblem problem,
            Contestant contestant,
            SolveRequest request,
            String label) {
        try {
            Plan plan = Planner.solve(problem, contestant.scheduler(), request, new PlanListener() {
                @Override
                public boolean isCancelled() {
                    return console.isInterrupted();
                }
            });
            Run run = Run.of(instance, request.seed(), plan);
            if (run.status() == Run.Status.RECORD) {
                save(run, Report.of(shop, plan));
            }
            // A run that was cut short would spoil the means.
            if (!console.isInterrupted()) {
                runs.add(run);
                console.note(label + ": " + Figures.plain(run.figures().get(Run.VALUE))
                        + instance.listed()
                                .map(listed -> " (best known " + Figures.plain(listed.best()) + ")")
                                .orElse(""));
            }
        } catch (SolveException e) {
            if (!console.isInterrupted()) {
                console.warn(label + ": " + e.getMessage());
                runs.add(new Run(instance, contestant.id(), request.seed(), status(e), Map.of()));
            }
        }
    }

    /** A record is saved at once. If that fails, the other runs are still worth having. */
    private void save(Run run, Report report) {
        BestKnown.Entry listed = run.instance().listed().orElseThrow();
        double value = run.figures().get(Run.VALUE);
        String claim = run.instance().name() + ": " + Figures.plain(value) + " beats the listed "
                + Figures.plain(listed.best());
        if (value < listed.lowerBound()) {
            claim += " and even its lower bound, so the table or the file is wrong";
        }
        String name = run.instance().name().replace('/', '-') + "-"
                + run.instance().objective().id() + "-" + Figures.plain(value) + ".csv";
        try {
            Path file = Files.createDirectories(records).resolve(name);
            ReportFormat.CSV.save(report, file);
            console.warn(claim + ". Saved as " + file + ".");
        } catch (IOException e) {
            console.warn(
                    claim + ", but it could not be saved in " + records + ". Choose another folder with --records.");
        }
    }

    private static Run.Status status(SolveException failure) {
        return switch (failure.reason()) {
            case REFUSED -> Run.Status.REFUSED;
            case NO_SCHEDULE, CANCELLED -> Run.Status.NO_SCHEDULE;
            case SCHEDULER_FAULT -> Run.Status.FAULT;
        };
    }
}
