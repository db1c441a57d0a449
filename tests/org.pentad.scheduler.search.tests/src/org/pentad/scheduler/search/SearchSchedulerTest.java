package org.pentad.scheduler.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.scheduler.contract.RandomProblems;

class SearchSchedulerTest {
    private static final long PLENTY = 1_000_000;

    @Test
    void isReproducibleOnAnyNumberOfThreads() {
        List<Problem> problems =
                List.of(RandomProblems.plain(1, 12, 10, 10), RandomProblems.shop(1, Requests.ALL_RULES, 20, 6, 5));
        for (Problem problem : problems) {
            for (int threads : new int[] {1, 3}) {
                SolveRequest request = Requests.of(problem, 15_000).withThreads(threads);
                Schedule first = Requests.solve(request);
                assertEquals(first, Requests.solve(request));
                assertNotEquals(first, Requests.solve(request.withSeed(2)));
            }
        }
    }

    @Test
    void stopsAtTheLowerBound() {
        SolveRequest request = Requests.of(RandomProblems.plain(2, 8, 8, 16), PLENTY);
        SolveResult result = Requests.SEARCH.solve(request, SolveMonitor.NONE);
        assertEquals(result.lowerBound(), new Measures(request.problem(), result.schedule()).makespan());
        assertTrue(iterationsOf(result) < PLENTY / 2);
    }

    @Test
    void stopsWhenNothingIsLateAndTheMakespanNoLongerShrinks() {
        Problem problem = RandomProblems.plain(4, 4, 4, 3);
        Problem relaxed = problem.withTasks(
                problem.tasks().stream().map(task -> task.withDue(1000, 1)).toList());
        SolveResult result = Requests.SEARCH.solve(Requests.of(relaxed, PLENTY), SolveMonitor.NONE);
        assertEquals(0, new Measures(relaxed, result.schedule()).lateTasks());
        assertTrue(iterationsOf(result) < PLENTY / 2);
    }

    @Test
    void spendsTheIterationsThatItIsGiven() {
        SolveRequest request = Requests.of(RandomProblems.shop(3, Requests.ALL_RULES, 20, 6, 4), 5000);
        assertEquals(5000, iterationsOf(Requests.SEARCH.solve(request, SolveMonitor.NONE)), 50);
    }

    @Test
    void isNeverWorseThanTheScheduleThatItIsGiven() {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = RandomProblems.shop(seed, Requests.ALL_RULES, 12, 5, 4);
            SolveRequest request = Requests.of(problem, 8000).withObjective(Requests.eitherObjective(seed));
            Schedule good = Requests.solve(request);
            Schedule again = Requests.solve(request.withStart(good).withIterations(seed * 40));
            assertFalse(Score.of(request, good).isBetterThan(Score.of(request, again)), "seed " + seed);
        }
    }

    @Test
    void startsFromItsStarter() {
        SolveRequest request = Requests.of(RandomProblems.plain(8, 10, 10, 8), 20_000);
        Schedule good = Requests.solve(request);
        Scheduler starter = new Scheduler() {
            @Override
            public SchedulerInfo info() {
                return new SchedulerInfo("given", "Given", "Returns one schedule.");
            }

            @Override
            public SolveResult solve(SolveRequest asked, SolveMonitor monitor) {
                return SolveResult.of(good);
            }
        };
        SolveResult result = new SearchScheduler(starter).solve(request.withIterations(1), SolveMonitor.NONE);
        assertFalse(Score.of(request, good).isBetterThan(Score.of(request, result.schedule())));
    }

    @Test
    void beatsDispatchingClearlyOnALargeShop() {
        Problem problem = RandomProblems.plain(9, 45, 45, 30);
        Score dispatched = Score.of(SolveRequest.of(problem), Requests.solve(Requests.of(problem, 0)));
        Score searched = Score.of(SolveRequest.of(problem), Requests.solve(Requests.of(problem, 30_000)));
        assertTrue(searched.cost() < 0.95 * dispatched.cost(), searched + " against " + dispatched);
    }

    @Test
    void namesAStepThatNoMachineHasTimeFor() {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        builder.addMachine(Machine.named("Lathe").withDowntime(List.of(new Interval(5, TimeScale.NEVER))));
        for (String name : List.of("Shaft", "Axle")) {
            builder.addTask(Task.named(name));
            builder.addNextStep(List.of(Option.of(0, 3)));
        }
        NoScheduleException thrown =
                assertThrows(NoScheduleException.class, () -> Requests.solve(Requests.of(builder.build(), 100)));
        assertTrue(String.valueOf(thrown.getMessage()).contains("Lathe"), thrown.getMessage());
    }

    private static double iterationsOf(SolveResult result) {
        return result.statistics().getOrDefault("iterations", 0.0);
    }
}
