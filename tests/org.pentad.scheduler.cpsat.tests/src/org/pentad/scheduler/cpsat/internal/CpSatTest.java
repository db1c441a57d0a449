package org.pentad.scheduler.cpsat.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.core.timing.Timing;
import org.pentad.core.verify.Verifier;
import org.pentad.fixtures.ExhaustiveSolver;
import org.pentad.io.ShopFiles;
import org.pentad.planning.ShopProblem;
import org.pentad.scheduler.contract.RandomProblems;
import org.pentad.scheduler.cpsat.internal.model.Region;
import org.pentad.scheduler.cpsat.internal.model.ShopModel;

@Timeout(300)
class CpSatTest {
    private static final Set<Rule> ALL_RULES = EnumSet.allOf(Rule.class);
    private static final int SEEDS = Integer.getInteger("pentad.seeds", 40);

    private final Scheduler scheduler = new CpSatScheduler();

    @Test
    void provesWhatExhaustiveSearchFindsUnderEveryRule() {
        for (int seed = 0; seed < SEEDS; seed++) {
            for (Objective objective : Objective.values()) {
                SolveRequest request = unhurried(RandomProblems.shop(seed, ALL_RULES, 3, 3, 2 + seed % 2))
                        .withObjective(objective);
                SolveResult result = solve(request);
                String which = objective + ", seed " + seed;
                assertEquals(ExhaustiveSolver.bestOf(request), Score.of(request, result.schedule()), which);
                assertEquals(ExhaustiveSolver.bestOf(request).cost(), result.lowerBound(), which);
            }
        }
    }

    @Test
    void weighsChangesAgainstABaselineAsTheScoreDoes() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Problem problem = RandomProblems.shop(seed, ALL_RULES, 3, 3, 2);
            SolveRequest request =
                    unhurried(problem).withBaseline(new Baseline(RandomProblems.anySchedule(seed, problem), 20_000));
            assertEquals(
                    ExhaustiveSolver.bestOf(request).cost(),
                    Score.of(request, solve(request).schedule()).cost(),
                    "seed " + seed);
        }
    }

    @Test
    void takesWeightsWithDecimalsExactly() {
        Problem whole = RandomProblems.shop(3, Set.of(), 4, 2, 2);
        List<Task> tasks = IntStream.range(0, 4)
                .mapToObj(task -> whole.task(task).withDue(3600, 0.25 + 0.35 * task))
                .toList();
        SolveRequest request = unhurried(whole.withTasks(tasks));
        SolveResult result = solve(request);
        assertEquals(
                ExhaustiveSolver.bestOf(request).cost(),
                Score.of(request, result.schedule()).cost(),
                1e-6);
        assertEquals(ExhaustiveSolver.bestOf(request).cost(), result.lowerBound(), 1e-6);
    }

    @Test
    void everyRegionHoldsItsHintExactly() {
        NativeLibraries.load();
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Problem problem = RandomProblems.shop(seed, ALL_RULES, 8, 4, 4);
            SolveRequest request = unhurried(problem).withObjective(Objective.values()[seed % 2]);
            Schedule hint = RandomProblems.anySchedule(seed, problem);
            Region region = Region.of(new Timing(problem), request, Optional.of(hint), false, 1L << seed % 12);
            ShopModel model = new ShopModel(region, request, false, () -> false);
            CpSolver solver = new CpSolver();
            solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false).setFixVariablesToTheirHintedValue(true);
            assertEquals(CpSolverStatus.OPTIMAL, solver.solve(model.model()), "seed " + seed);
            assertEquals(Score.of(request, hint).cost(), model.ticksOf(solver.objectiveValue()), "seed " + seed);
        }
    }

    @Test
    void provesNothingFromAPartOfALargeShop() {
        Problem problem = RandomProblems.shop(1, ALL_RULES, 60, 6, 5);
        SolveRequest request = SolveRequest.of(problem).withThreads(1).withIterations(5);
        assertEquals(0, solve(request).lowerBound());
    }

    @Test
    void neverReturnsWorseThanItsStart() {
        Problem problem = RandomProblems.plain(2, 6, 4, 4);
        Schedule best = solve(unhurried(problem)).schedule();
        SolveRequest noTime = SolveRequest.of(problem).withIterations(0);
        assertTrue(Score.of(noTime, best)
                .isBetterThan(Score.of(noTime, solve(noTime).schedule())));
        assertEquals(best, solve(noTime.withStart(best)).schedule());
    }

    @Test
    void findsAScheduleWherePriorityRulesFindNoneAndProvesWhenThereIsNone() {
        assertEquals(
                20, new Measures(closingAt(6), solve(unhurried(closingAt(6))).schedule()).makespan());
        assertTrue(assertThrows(NoScheduleException.class, () -> solve(unhurried(closingAt(5))))
                .getMessage()
                .contains("close for good"));
    }

    @Test
    void provesMk01AndStreamsSchedulesAndBounds() throws Exception {
        Path file = Path.of(System.getenv().getOrDefault("PENTAD_SHARED", ""), "benchmarks/brandimarte/mk01.fjs");
        assumeTrue(Files.exists(file), "the public instances are not at hand");
        Problem problem = ShopProblem.of(ShopFiles.read(file).shop()).problem();
        List<Long> makespans = new ArrayList<>();
        List<Double> bounds = new ArrayList<>();
        SolveResult result = scheduler.solve(unhurried(problem).withThreads(2), new SolveMonitor() {
            @Override
            public void improved(Schedule schedule) {
                makespans.add(new Measures(problem, schedule).makespan());
            }

            @Override
            public void lowerBound(double ticks) {
                bounds.add(ticks);
            }
        });
        assertEquals(40, result.lowerBound());
        assertEquals(40, makespans.get(makespans.size() - 1));
        assertTrue(makespans.size() > 1 && bounds.size() > 1, makespans + " " + bounds);
    }

    /** The long step ends first on the machine that closes, but only the two short ones cannot do without it. */
    private static Problem closingAt(long time) {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        builder.addMachine(Machine.named("Closing").withDowntime(List.of(new Interval(time, TimeScale.NEVER))));
        builder.addMachine(Machine.named("Slow"));
        builder.addTask(Task.named("Long"));
        builder.addNextStep(List.of(Option.of(0, 4), Option.of(1, 20)));
        for (String name : List.of("Short 1", "Short 2")) {
            builder.addTask(Task.named(name));
            builder.addNextStep(List.of(Option.of(0, 3)));
        }
        return builder.build();
    }

    private static SolveRequest unhurried(Problem problem) {
        return SolveRequest.of(problem).withThreads(1).withTimeLimit(Duration.ofMinutes(4));
    }

    private SolveResult solve(SolveRequest request) {
        SolveResult result = scheduler.solve(request, SolveMonitor.NONE);
        assertEquals(List.of(), Verifier.verify(request.problem(), result.schedule()));
        return result;
    }
}
