package org.pentad.core.tests.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pentad.core.bound.LowerBound;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.timing.Timing;
import org.pentad.scheduler.contract.RandomProblems;

class LowerBoundTest {
    private final ProblemBuilder builder = Problem.builder(TimeScale.units());

    @Test
    void aMachineAddsItsLoadToTheLeastHeadAndTail() {
        addMachines(5);
        addTask(Task.named("A"), List.of(Option.of(1, 2)), List.of(Option.of(0, 10)), List.of(Option.of(2, 4)));
        addTask(Task.named("B"), List.of(Option.of(3, 2)), List.of(Option.of(0, 10)), List.of(Option.of(4, 4)));
        assertEquals(2 + 20 + 4, bound(Objective.MAKESPAN));
    }

    @Test
    void anEarlyStepDoesNotHideACrowdOfLateOnes() {
        addMachines(1);
        addTask(Task.named("Early"), List.of(Option.of(0, 1)));
        addTask(Task.named("A").withRelease(50), List.of(Option.of(0, 10)));
        addTask(Task.named("B").withRelease(50), List.of(Option.of(0, 10)));
        assertEquals(70, bound(Objective.MAKESPAN));
    }

    @Test
    void aGroupSharesItsLoadAndLosesItsDowntime() {
        builder.addMachine(Machine.named("Sound"));
        builder.addMachine(Machine.named("Serviced").withDowntime(List.of(new Interval(5, 25))));
        builder.addMachine(Machine.named("Unused"));
        for (int task = 0; task < 8; task++) {
            addTask(Task.named("T" + task), List.of(Option.of(0, 10), Option.of(1, 10)));
        }
        assertEquals(50, bound(Objective.MAKESPAN));
    }

    @Test
    void notEveryStepCanHaveTheQuickMachine() {
        addMachines(2);
        for (int task = 0; task < 12; task++) {
            addTask(Task.named("T" + task), List.of(Option.of(0, 1), Option.of(1, 3)));
        }
        assertEquals(9, bound(Objective.MAKESPAN));
    }

    @Test
    void outsourcedStepsDoNotQueue() {
        builder.addMachine(Machine.named("Oven").withMode(MachineMode.OUTSOURCED));
        addTask(Task.named("A").withDue(10, 1), List.of(Option.of(0, 10)));
        addTask(Task.named("B").withDue(10, 1), List.of(Option.of(0, 10)));
        assertEquals(10, bound(Objective.MAKESPAN));
        assertEquals(0, bound(Objective.TARDINESS));
    }

    @Test
    void tasksThatAreDueTogetherMakeEachOtherLate() {
        addMachines(1);
        addTask(Task.named("Light").withDue(10, 1), List.of(Option.of(0, 10)));
        addTask(Task.named("Heavy").withDue(10, 3), List.of(Option.of(0, 10)));
        addTask(Task.named("Heavy too").withDue(10, 3), List.of(Option.of(0, 10)));
        assertEquals(3 * 10 + 20, bound(Objective.TARDINESS));
    }

    @Test
    void noScheduleOfARandomShopIsBelowIt() {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.shop(seed, EnumSet.allOf(Rule.class), 2 + seed % 6, 3, 1 + seed % 3);
            for (Objective objective : Objective.values()) {
                double bound = LowerBound.of(new Timing(problem), objective);
                for (int attempt = 0; attempt < 3; attempt++) {
                    Measures measures = new Measures(problem, RandomProblems.anySchedule(attempt, problem));
                    assertTrue(bound <= measures.of(objective), "seed " + seed + ", " + objective);
                }
            }
        }
    }

    private void addMachines(int count) {
        IntStream.range(0, count).forEach(machine -> builder.addMachine(Machine.named("M" + machine)));
    }

    @SafeVarargs
    private void addTask(Task task, List<Option>... steps) {
        builder.addTask(task);
        for (List<Option> options : steps) {
            builder.addNextStep(options);
        }
    }

    private double bound(Objective objective) {
        return LowerBound.of(new Timing(builder.build()), objective);
    }
}
