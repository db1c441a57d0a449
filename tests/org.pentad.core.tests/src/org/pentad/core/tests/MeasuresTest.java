package org.pentad.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Changes;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.MachineUse;
import org.pentad.core.timing.Timing;

class MeasuresTest {
    private final Problem problem = Shops.twoTasks();
    private final Schedule schedule = Shops.twoTasksScheduled();

    @Test
    void measuresMakespanAndTardiness() {
        Measures measures = new Measures(problem, schedule);
        assertEquals(7, measures.makespan());
        assertEquals(3.0, measures.weightedTardiness());
        assertEquals(1, measures.lateTasks());
    }

    @Test
    void measuresMachineUse() {
        MachineUse use = new MachineUse(new Timing(problem), schedule);
        assertEquals(1.0, use.of(0));
        assertEquals(2.0 / 7, use.of(1));
        assertEquals(9.0 / 14, use.overall());
    }

    @Test
    void aTaskIsCompleteAfterItsLastWait() {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        builder.addMachine(Machine.named("Oven"));
        builder.addTask(Task.named("Core"));
        builder.addNextStep(List.of(new Option(0, 1, 2, 10, Option.NO_FAMILY)));
        assertEquals(
                13,
                new Measures(builder.build(), Schedule.draft(1).put(0, 0, 0, 3).build()).makespan());
    }

    @Test
    void aDelayMovesAStepButKeepsItsSequence() {
        assertEquals(
                new Changes(1, 0),
                Changes.between(
                        problem, schedule, schedule.toDraft().put(2, 0, 4, 8).build()));
    }

    @Test
    void aSwapResequencesOneOfTwoSteps() {
        Schedule swapped = Schedule.draft(3)
                .put(2, 0, 0, 4)
                .put(0, 0, 4, 7)
                .put(1, 1, 7, 9)
                .build();
        assertEquals(new Changes(3, 1), Changes.between(problem, schedule, swapped));
    }

    @Test
    void anotherMachineCountsAsBoth() {
        assertEquals(
                new Changes(1, 1),
                Changes.between(
                        problem, schedule, schedule.toDraft().put(2, 1, 5, 10).build()));
    }
}
