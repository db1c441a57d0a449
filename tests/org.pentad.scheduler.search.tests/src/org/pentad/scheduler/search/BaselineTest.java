package org.pentad.scheduler.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.schedule.Changes;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
import org.pentad.scheduler.contract.RandomProblems;

class BaselineTest {
    private static final double PROHIBITIVE = 1e12;

    @Test
    void keepsAFeasibleBaselineThatIsTooDearToLeave() {
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = RandomProblems.shop(seed, Requests.ALL_RULES, 10, 5, 4);
            Schedule former = RandomProblems.anySchedule(seed, problem);
            Schedule schedule =
                    Requests.solve(Requests.of(problem, 3000).withBaseline(new Baseline(former, PROHIBITIVE)));
            assertEquals(0, Changes.between(problem, former, schedule).resequenced(), "seed " + seed);
        }
    }

    @Test
    void shiftsRightAfterABreakdownAndImprovesOnThatWhereChangesAreCheap() {
        Problem problem = RandomProblems.shop(5, EnumSet.of(Rule.CALENDARS, Rule.GRAPHS), 20, 6, 4);
        Schedule former = Requests.solve(Requests.of(problem, 10_000));
        List<Machine> machines = new ArrayList<>(problem.machines());
        machines.set(
                0,
                machines.get(0)
                        .withDowntime(List.of(new Interval(0, Duration.ofDays(9).toSeconds()))));
        Problem broken = problem.withMachines(machines);

        Schedule shifted = Requests.solve(Requests.of(broken, 0).withBaseline(new Baseline(former, PROHIBITIVE)));
        Schedule replanned = Requests.solve(Requests.of(broken, 10_000).withBaseline(new Baseline(former, 3600)));

        assertEquals(0, Changes.between(broken, former, shifted).resequenced());
        assertTrue(new Measures(broken, replanned).weightedTardiness()
                < new Measures(broken, shifted).weightedTardiness());
    }
}
