package org.pentad.scheduler.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.scheduler.contract.RandomProblems;

/** After every move and every undo, the incremental state equals a full recomputation. An audit throws if it does not. */
class AuditTest {
    @Test
    void shopsWithEveryRuleStayExact() {
        assertMovesAreAudited(IntStream.range(0, 12).mapToObj(seed -> shop(seed)));
    }

    /** Only above 200 steps are moves dropped half timed. */
    @Test
    void largerShopsStayExactWhenMovesAreDroppedEarly() {
        assertMovesAreAudited(IntStream.range(40, 44).mapToObj(seed -> {
            Problem problem = RandomProblems.shop(seed, Requests.ALL_RULES, 90, 5, 8);
            assertTrue(problem.stepCount() > 200);
            return Requests.of(problem, 3000).withObjective(Requests.eitherObjective(seed));
        }));
    }

    @Test
    void theCostOfLeavingABaselineStaysExact() {
        assertMovesAreAudited(IntStream.range(20, 28).mapToObj(seed -> {
            SolveRequest request = shop(seed);
            Schedule former = RandomProblems.anySchedule(seed, request.problem());
            return request.withBaseline(
                    new Baseline(former.toDraft().put(1, Problem.NONE, 0, 0).build(), 1800));
        }));
    }

    @Test
    void plainShopsStayExact() {
        assertMovesAreAudited(
                IntStream.range(0, 6).mapToObj(seed -> Requests.of(RandomProblems.plain(seed, 9, 7, 6), 10_000)));
    }

    private static SolveRequest shop(int seed) {
        return Requests.of(RandomProblems.shop(seed, Requests.ALL_RULES, 9, 5, 3), 1200)
                .withObjective(Requests.eitherObjective(seed));
    }

    private static void assertMovesAreAudited(Stream<SolveRequest> requests) {
        double moves = requests.map(request -> Requests.SEARCH.solve(request, SolveMonitor.NONE, true))
                .mapToDouble(result -> result.statistics().getOrDefault("moves", 0.0))
                .sum();
        assertTrue(moves > 1500, moves + " moves");
    }
}
