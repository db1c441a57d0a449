package org.pentad.scheduler.cpsat.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pentad.core.problem.Demands;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Operator;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.core.solver.SolveException;
import org.pentad.core.solver.Solver;
import org.pentad.core.timing.Timing;
import org.pentad.core.verify.Verifier;
import org.pentad.fixtures.ExhaustiveSolver;
import org.pentad.scheduler.contract.RandomProblems;
import org.pentad.scheduler.cpsat.internal.model.Region;
import org.pentad.scheduler.cpsat.internal.model.ShopModel;

/** Tools, loads and operators. */
@Timeout(300)
class CpSatResourcesTest {
    private static final int SEEDS = Integer.getInteger("pentad.seeds", 40);

    private final Scheduler scheduler = new CpSatScheduler();

    @Test
    void findsTheOptimumButProvesItOnlyWithoutOperators() {
        int withLoads = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Set<Rule> rules =
                    EnumSet.of(Rule.TOOLS, Rule.BATCHES, Rule.CHANGEOVERS, Rule.WAITS, Rule.GRAPHS, Rule.INSTANT_STEPS);
            rules.addAll(seed % 4 < 2 ? Set.of(Rule.OPERATORS) : Set.of(Rule.OUTSOURCING, Rule.CALENDARS));
            Problem problem =
                    seed % 3 == 0 ? withFewFamilies(seed, rules, 4, 1, 2) : withFewFamilies(seed, rules, 3, 2, 2);
            SolveRequest request = unhurried(problem).withObjective(Objective.values()[seed % 2]);
            SolveResult result = solve(request);
            Score optimum = ExhaustiveSolver.bestOf(request);
            assertEquals(optimum, Score.of(request, result.schedule()), "seed " + seed);
            assertEquals(
                    problem.rules().contains(Rule.OPERATORS) ? 0 : optimum.cost(), result.lowerBound(), "seed " + seed);
            withLoads += hasLoad(problem, result.schedule()) ? 1 : 0;
        }
        assertTrue(withLoads >= SEEDS / 8, withLoads + " with loads");
    }

    @Test
    void everyRegionHoldsAHintWithLoadsExactly() {
        NativeLibraries.load();
        Set<Rule> rules = EnumSet.complementOf(EnumSet.of(Rule.OPERATORS, Rule.PINS, Rule.SETUP_AHEAD, Rule.OVERLAP));
        int withLoads = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Problem problem = withFewFamilies(seed, rules, 10, 3, 3);
            SolveRequest request = unhurried(problem).withObjective(Objective.values()[seed % 2]);
            Schedule hint = RandomProblems.anySchedule(seed, problem);
            Region region = Region.of(new Timing(problem), request, Optional.of(hint), false, 1L << seed % 12);
            ShopModel model = new ShopModel(region, request, false, () -> false);
            CpSolver solver = new CpSolver();
            solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false).setFixVariablesToTheirHintedValue(true);
            assertEquals(CpSolverStatus.OPTIMAL, solver.solve(model.model()), "seed " + seed);
            assertEquals(Score.of(request, hint).cost(), model.ticksOf(solver.objectiveValue()), "seed " + seed);
            withLoads += hasLoad(problem, hint) ? 1 : 0;
        }
        assertTrue(withLoads >= SEEDS / 8, withLoads + " with loads");
    }

    /** The kernel hands steps over and the model does not, so neither's optimum bounds the other's. */
    @Test
    void everySolutionWithOperatorsOnShiftsIsAScheduleThatCostsNoMore() {
        NativeLibraries.load();
        Set<Rule> rules = EnumSet.complementOf(EnumSet.of(Rule.SETUP_AHEAD, Rule.OVERLAP));
        int solved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = withFewFamilies(seed, rules, 3, 2, 2);
            SolveRequest request = unhurried(problem).withObjective(Objective.values()[seed % 2]);
            Region region = Region.of(
                    new Timing(problem), request, Optional.of(RandomProblems.anySchedule(seed, problem)), false, 4000);
            if (region.stepWithoutPlace().isEmpty()) {
                ShopModel model = new ShopModel(region, request, false, () -> false);
                CpSolver solver = new CpSolver();
                solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false);
                if (solver.solve(model.model()) == CpSolverStatus.OPTIMAL) {
                    Schedule schedule = model.read(solver::value).toSchedule();
                    assertEquals(List.of(), Verifier.verify(problem, schedule), "seed " + seed);
                    assertTrue(
                            Score.of(request, schedule).cost() <= model.ticksOf(solver.objectiveValue()),
                            "seed " + seed);
                    solved++;
                }
            }
        }
        assertTrue(solved >= SEEDS * 3 / 4, solved + " solved");
    }

    @Test
    void fitsStepsIntoAnOperatorsHoursWherePriorityRulesDoNot() {
        // Only the two short steps together fill the time before the machine and its operator part for a while.
        Problem problem = attended(List.of(Operator.named("Ann").withAbsences(List.of(new Interval(6, 100)))), 3, 3, 7)
                .withTasks(List.of(
                        Task.named("A").withDue(6, 1),
                        Task.named("B").withDue(6, 1),
                        Task.named("C").withDue(5, 1.5)));
        SolveRequest request = unhurried(problem).withObjective(Objective.TARDINESS);
        Score optimum = ExhaustiveSolver.bestOf(request);
        assertEquals(1.5 * 102, optimum.cost());
        assertTrue(optimum.isBetterThan(
                Score.of(request, solve(request.withIterations(0)).schedule())));
        assertEquals(optimum, Score.of(request, solve(request).schedule()));
    }

    @Test
    void keepsAHandOverThatItCannotBeatAndClaimsNoProof() {
        Problem problem = attended(
                List.of(
                        Operator.named("Early").withAbsences(List.of(new Interval(6, 22))),
                        Operator.named("Late").withAbsences(List.of(new Interval(0, 6), new Interval(14, 30)))),
                16);
        SolveResult result = solve(unhurried(problem));
        assertEquals(24, result.schedule().end(0));
        assertEquals(0, result.lowerBound());
    }

    @Test
    void refusesSetupsAheadAndOverlapByName() {
        for (Rule rule : List.of(Rule.SETUP_AHEAD, Rule.OVERLAP)) {
            Problem problem = RandomProblems.staffedShop(1, Set.of(rule), 6, 3, 6);
            String message = assertThrows(SolveException.class, () -> Solver.solve(scheduler, unhurried(problem)))
                    .getMessage();
            assertTrue(message.contains(rule.label()), message);
        }
    }

    /** One machine, and a task of one step for each time, which any of the operators can do. */
    private static Problem attended(List<Operator> operators, long... times) {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        builder.addMachine(Machine.named("Mill"));
        for (long time : times) {
            builder.addTask(Task.named("Task"));
            builder.addNextStep(List.of(Option.of(0, time)));
        }
        Demands anybody = Demands.NONE.withOperators(
                IntStream.range(0, operators.size()).boxed().toList());
        return builder.build()
                .withResources(operators, List.of())
                .withOptions(step -> List.of(Option.of(0, times[step]).with(anybody)));
    }

    /** A random shop in which more steps can share a load. */
    private static Problem withFewFamilies(int seed, Set<Rule> rules, int tasks, int steps, int machines) {
        Problem problem = RandomProblems.staffedShop(seed, rules, tasks, steps, machines);
        return problem.rules().contains(Rule.PINS)
                ? problem
                : problem.withOptions(step -> problem.options(step).stream()
                        .map(option -> new Option(
                                option.machine(),
                                option.setup(),
                                option.run(),
                                option.waitAfter(),
                                option.family() == 0 ? 0 : 1,
                                option.spread(),
                                option.demands()))
                        .toList());
    }

    private static boolean hasLoad(Problem problem, Schedule schedule) {
        MachineQueues queues = new MachineQueues(problem, schedule);
        return IntStream.range(0, problem.stepCount())
                .anyMatch(step -> queues.load(step).size() > 1);
    }

    private static SolveRequest unhurried(Problem problem) {
        return SolveRequest.of(problem).withThreads(1).withTimeLimit(Duration.ofSeconds(15));
    }

    private SolveResult solve(SolveRequest request) {
        SolveResult result = scheduler.solve(request, SolveMonitor.NONE);
        assertEquals(List.of(), Verifier.verify(request.problem(), result.schedule()));
        return result;
    }
}
