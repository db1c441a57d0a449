package org.pentad.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.model.Alternative;
import org.pentad.model.Machine;
import org.pentad.model.PentadFactory;
import org.pentad.model.Process;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.values.StepNumber;
import org.pentad.planning.RestoredSchedule;
import org.pentad.planning.ShopProblem;

class DifferenceTest {
    private static final PentadFactory FACTORY = PentadFactory.eINSTANCE;
    private static final Instant MONDAY = Instant.parse("2027-03-01T08:00:00Z");
    private static final long HOUR = 3600;

    /** Three tasks of one hour on one machine, each due an hour after Monday's start. */
    private static Shop shop() {
        Shop shop = FACTORY.createShop();
        shop.setTimeZone("UTC");
        Machine machine = FACTORY.createMachine();
        machine.setName("Mill");
        shop.getMachines().add(machine);
        Alternative alternative = FACTORY.createAlternative();
        alternative.getMachines().add(machine);
        alternative.setTime(Duration.ofHours(1));
        Step step = FACTORY.createStep();
        step.setNumber(StepNumber.tryParse("10").orElseThrow());
        step.getAlternatives().add(alternative);
        Process process = FACTORY.createProcess();
        process.setName("Plate");
        process.getSteps().add(step);
        shop.getProcesses().add(process);
        for (String name : List.of("A", "B", "C")) {
            Task task = FACTORY.createTask();
            task.setName(name);
            task.setProcess(process);
            task.setDue(MONDAY.plusSeconds(HOUR));
            shop.getTasks().add(task);
        }
        return shop;
    }

    /** Each task starts in the given hour, or is left out for -1. */
    private static ComparedSchedule contender(Instant start, int... hours) throws InputException {
        Schedule.Draft draft = Schedule.draft(hours.length);
        for (int step = 0; step < hours.length; step++) {
            draft.put(step, hours[step] < 0 ? Problem.NONE : 0, hours[step] * HOUR, (hours[step] + 1) * HOUR);
        }
        return new ComparedSchedule(
                "plan",
                new RestoredSchedule(
                        ShopProblem.of(shop(), start), draft.build(), Map.of(), Optional.empty(), List.of(), true));
    }

    @Test
    void saysWhichTasksGotEarlierAndLater() throws InputException {
        ComparedSchedule other = contender(MONDAY, 2, 1, 0);
        ScheduleDifference difference = new ScheduleDifference(contender(MONDAY, 0, 1, 2), other);
        assertEquals(
                List.of(2 * HOUR, 0L, -2 * HOUR),
                IntStream.range(0, 3)
                        .mapToObj(task -> difference.shift(task).getAsLong())
                        .toList());
        assertEquals(1, difference.earlierOrders());
        assertEquals(1, difference.laterOrders());
        assertEquals(2, difference.resequencedSteps());
        assertEquals(2 * HOUR, other.worstTardiness());
    }

    @Test
    void schedulesThatBeginAtOtherMomentsAreComparedByTheClock() throws InputException {
        ScheduleDifference difference =
                new ScheduleDifference(contender(MONDAY, 1, 2, 3), contender(MONDAY.plusSeconds(HOUR), 0, 1, 3));
        assertEquals(OptionalLong.of(0), difference.shift(0));
        assertEquals(OptionalLong.of(HOUR), difference.shift(2));
        assertEquals(0, difference.resequencedSteps());
    }

    @Test
    void aTaskThatOneScheduleLacksIsNeitherEarlierNorLater() throws InputException {
        ScheduleDifference difference = new ScheduleDifference(contender(MONDAY, 0, 1, -1), contender(MONDAY, 1, 2, 0));
        assertEquals(OptionalLong.empty(), difference.shift(2));
        assertEquals(0, difference.earlierOrders());
        assertEquals(2, difference.laterOrders());
    }
}
