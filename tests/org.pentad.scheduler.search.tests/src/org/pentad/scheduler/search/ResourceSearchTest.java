package org.pentad.scheduler.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pentad.core.bound.LowerBound;
import org.pentad.core.problem.Demands;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.problem.Tool;
import org.pentad.core.schedule.Changes;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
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

/** Shops with operators, tools, loads, setups ahead and overlap. */
class ResourceSearchTest {
    private static final Set<Rule> EVERY_RULE = EnumSet.allOf(Rule.class);
    private static final Set<Rule> WITHOUT_HAND_OVERS = EnumSet.complementOf(EnumSet.of(Rule.CALENDARS, Rule.OVERTIME));
    private static final Set<Rule> WITHOUT_OPERATORS = EnumSet.complementOf(EnumSet.of(Rule.OPERATORS));

    @Test
    void findsWhatExhaustiveSearchFinds() {
        Set<Rule> met = EnumSet.noneOf(Rule.class);
        for (int seed = 0; seed < 100; seed++) {
            Problem problem =
                    RandomProblems.staffedShop(seed, seed % 4 < 2 ? WITHOUT_HAND_OVERS : WITHOUT_OPERATORS, 3, 2, 2);
            met.addAll(problem.rules());
            SolveRequest request = Requests.of(problem, 400_000).withObjective(Requests.eitherObjective(seed));
            Score optimum = ExhaustiveSolver.bestOf(request);
            Schedule schedule = Requests.SEARCH
                    .solve(request, OptimumTest.untilItFinds(optimum, request))
                    .schedule();
            assertEquals(List.of(), Verifier.verify(problem, schedule));
            assertEquals(optimum, Score.of(request, schedule), "seed " + seed);
            assertTrue(LowerBound.of(new Timing(problem), request.objective()) <= optimum.cost(), "seed " + seed);
        }
        assertTrue(met.containsAll(Rule.ofResources()));
    }

    /** The shops that each have a walk of their own. */
    private static Stream<Problem> shopsThatNeverClose() {
        Set<Rule> all = EnumSet.copyOf(WITHOUT_HAND_OVERS);
        all.removeAll(Set.of(Rule.PINS, Rule.OVERLAP));
        Set<Rule> loads = EnumSet.copyOf(all);
        loads.removeAll(Set.of(Rule.OPERATORS, Rule.TOOLS));
        Set<Rule> operators = Set.of(Rule.OPERATORS, Rule.GRAPHS, Rule.WAITS, Rule.RELEASES);
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(seed -> Stream.of(
                        RandomProblems.staffedShop(seed, all, 18, 4, 4),
                        RandomProblems.staffedShop(seed, operators, 18, 4, 4),
                        RandomProblems.staffedShop(seed, loads, 18, 4, 6),
                        withTools(seed, List.of(new Tool("Pool", 3))),
                        withTools(seed, List.of(new Tool("Vice", 1), new Tool("Chuck", 1)))));
    }

    @Test
    void improvesAShopThatNeverClosesAndPassesItsAudit() {
        int improved = 0;
        List<Problem> shops = shopsThatNeverClose().toList();
        for (int index = 0; index < shops.size(); index++) {
            Problem problem = shops.get(index);
            SolveRequest request = Requests.of(problem, 4000).withObjective(Requests.eitherObjective(index));
            SolveResult result = Requests.SEARCH.solve(request, SolveMonitor.NONE, true);
            Schedule schedule = result.schedule();
            assertEquals(List.of(), Verifier.verify(problem, schedule));
            Score first = Score.of(request, Requests.solve(request.withIterations(0)));
            improved += Score.of(request, schedule).isBetterThan(first)
                            && result.statistics().get("moves") > 0
                    ? 1
                    : 0;
        }
        // A first schedule may be the best already.
        assertTrue(improved >= shops.size() * 3 / 4, "improved " + improved);
    }

    /** Each of 40 steps is released a tick after the last, so only a furnace that waits for four runs full. */
    @Test
    void letsALoadWaitUntilItIsFull() {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        builder.addMachine(Machine.named("Furnace").withCapacity(4));
        for (int task = 0; task < 40; task++) {
            builder.addTask(Task.named("Task " + task).withRelease(task));
            builder.addNextStep(List.of(new Option(0, 0, 100, 0, task % 2)));
        }
        Problem problem = builder.build();
        Schedule schedule = Requests.solve(Requests.of(problem, 100_000).withObjective(Objective.MAKESPAN));
        assertEquals(6 + 10 * 100, new Measures(problem, schedule).makespan());
    }

    /** Most steps hold one of some tools. */
    private static Problem withTools(int seed, List<Tool> tools) {
        Problem bare = RandomProblems.plain(seed, 10, 4, 5);
        return bare.withResources(List.of(), tools).withOptions(step -> bare.options(step).stream()
                .map(option ->
                        step % 5 == 0 ? option : option.with(Demands.NONE.withTools(List.of(step % tools.size()))))
                .toList());
    }

    @Test
    void keepsToABaselineThatIsDearToLeave() {
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = RandomProblems.staffedShop(seed, EVERY_RULE, 6, 3, 3);
            Schedule plan = RandomProblems.anySchedule(seed, problem);
            SolveRequest request = Requests.of(problem, 4000).withBaseline(new Baseline(plan, 1e12));
            Schedule schedule = Requests.solve(request);
            assertEquals(0, Changes.between(problem, plan, schedule).resequenced(), "seed " + seed);
            assertFalse(Score.of(request, plan).isBetterThan(Score.of(request, schedule)), "seed " + seed);
        }
    }

    @Test
    void plansForASpread() throws SolveException {
        for (int seed = 0; seed < 8; seed++) {
            Problem problem =
                    RandomProblems.staffedShop(seed, EVERY_RULE, 6, 3, 3).withSpreads(option -> 0.2);
            Schedule schedule = Solver.solve(Requests.SEARCH, Requests.of(problem, 1000))
                    .solution()
                    .schedule();
            assertEquals(List.of(), Verifier.verify(problem, schedule), "seed " + seed);
        }
    }
}
