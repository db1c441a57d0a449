package org.pentad.scheduler.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pentad.core.bound.LowerBound;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.timing.Timing;
import org.pentad.scheduler.contract.RandomProblems;

/** Shops that are large enough to be swept. */
class LargeShopTest {
    private static final int ITERATIONS = 150_000;

    @Test
    void improvesOnItsFirstScheduleUnderEveryRuleAndIsReproducible() {
        Problem problem = RandomProblems.shop(1, Requests.ALL_RULES, 560, 5, 30);
        assertTrue(problem.stepCount() > 1500);
        SolveRequest request = Requests.of(problem, ITERATIONS).withObjective(Objective.TARDINESS);
        Schedule schedule = Requests.solve(request);
        assertEquals(schedule, Requests.solve(request));
        assertTrue(
                Score.of(request, schedule).isBetterThan(Score.of(request, Requests.solve(request.withIterations(1)))));
    }

    /** The first is bred, and the second cooled. */
    @Test
    void jobShopsImproveOnTheirFirstScheduleAndAreReproducible() {
        for (int tasks : new int[] {20, 300}) {
            Problem flexible = RandomProblems.shop(3, Set.of(Rule.INSTANT_STEPS), tasks, 8, 7);
            Problem problem =
                    flexible.withOptions(step -> flexible.options(step).subList(0, 1));
            SolveRequest request = Requests.of(problem, 3 * ITERATIONS).withObjective(Objective.TARDINESS);
            Schedule schedule = Requests.solve(request);
            assertEquals(schedule, Requests.solve(request));
            assertTrue(Score.of(request, schedule)
                    .isBetterThan(Score.of(request, Requests.solve(request.withIterations(1)))));
        }
    }

    @Test
    void reportsABoundAboveTheQuickOneInABusyShop() {
        Problem plain = RandomProblems.shop(2, Set.of(Rule.WAITS), 12, 6, 2);
        Problem problem = plain.withTasks(plain.tasks().stream()
                .map(task -> task.withDue(0, task.weight()))
                .toList());
        double bound = Requests.SEARCH
                .solve(Requests.of(problem, 4 * ITERATIONS), SolveMonitor.NONE)
                .lowerBound();
        assertTrue(bound > 1.1 * LowerBound.of(new Timing(problem), Objective.TARDINESS));
    }
}
