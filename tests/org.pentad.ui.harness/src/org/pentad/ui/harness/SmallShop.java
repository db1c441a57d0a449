package org.pentad.ui.harness;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import org.pentad.core.input.InputException;
import org.pentad.core.solver.InfeasibleException;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;
import org.pentad.model.Alternative;
import org.pentad.model.Calendar;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.Operator;
import org.pentad.model.PentadFactory;
import org.pentad.model.Process;
import org.pentad.model.Resource;
import org.pentad.model.Shift;
import org.pentad.model.Shop;
import org.pentad.model.Skill;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.values.StepNumber;
import org.pentad.planning.Plan;
import org.pentad.planning.Planner;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.ShopProblem;

/** A made-up shop that is small enough to reason about: three tasks, two mills and a grinder, on day shifts. */
public final class SmallShop {
    /** Monday, 08:00 in Berlin. */
    public static final Instant START = Instant.parse("2027-03-01T07:00:00Z");

    private static final PentadFactory FACTORY = PentadFactory.eINSTANCE;

    private SmallShop() {}

    /** Core, Cavity and Slide are each milled for 3 h, on Mill 1 or Mill 2, and then ground for 2 h. */
    public static Shop create() {
        Shop shop = FACTORY.createShop();
        shop.setName("Small shop");
        shop.setTimeZone("Europe/Berlin");
        shop.setStart(START);
        shop.getCalendars().add(days());
        MachineGroup mills = FACTORY.createMachineGroup();
        mills.setName("Mills");
        shop.getGroups().add(mills);
        machine(shop, "Mill 1").setGroup(mills);
        machine(shop, "Mill 2").setGroup(mills);
        Process insert = FACTORY.createProcess();
        insert.setName("Insert");
        insert.getSteps().add(step(10, "Mill", mills, 3));
        insert.getSteps().add(step(20, "Grind", machine(shop, "Grinder"), 2));
        shop.getProcesses().add(insert);
        for (String name : List.of("Core", "Cavity", "Slide")) {
            Task task = FACTORY.createTask();
            task.setName(name);
            task.setProcess(insert);
            task.setDue(START.plus(Duration.ofHours(9)));
            shop.getTasks().add(task);
        }
        return shop;
    }

    /** The same with a current schedule. */
    public static Shop scheduled() {
        Shop shop = create();
        SavedSchedules.addAsCurrent(shop, plan(shop), "First");
        return shop;
    }

    /** The shop with operators who are always at work, and can each run both mills. The grinder needs nobody. */
    public static Shop staffed(String... names) {
        Shop shop = create();
        Skill milling = FACTORY.createSkill();
        milling.setName("milling");
        shop.getSkills().add(milling);
        shop.getGroups().get(0).getMachines().forEach(mill -> mill.getOperators()
                .add(milling));
        for (String name : names) {
            Operator operator = FACTORY.createOperator();
            operator.setName(name);
            operator.getSkills().add(milling);
            shop.getOperators().add(operator);
        }
        return shop;
    }

    /** A plan that puts each step, in turn, on its first machine. */
    public static Plan plan(Shop shop) {
        try {
            ShopProblem problem = ShopProblem.of(shop);
            ScheduleBuilder builder = new ScheduleBuilder(new Timing(problem.problem()));
            for (int step = 0; step < problem.problem().stepCount(); step++) {
                builder.place(problem.problem().firstOption(step), 0);
            }
            return Planner.check(problem, builder.toSchedule());
        } catch (InputException | InfeasibleException e) {
            throw new AssertionError(e);
        }
    }

    private static Calendar days() {
        Shift shift = FACTORY.createShift();
        shift.getDays().addAll(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        shift.setFrom(LocalTime.of(8, 0));
        shift.setTo(LocalTime.of(17, 0));
        Calendar days = FACTORY.createCalendar();
        days.setName("Days");
        days.getShifts().add(shift);
        return days;
    }

    private static Machine machine(Shop shop, String name) {
        Machine machine = FACTORY.createMachine();
        machine.setName(name);
        machine.setCalendar(shop.getCalendars().get(0));
        shop.getMachines().add(machine);
        return machine;
    }

    private static Step step(int number, String name, Resource where, int hours) {
        Alternative alternative = FACTORY.createAlternative();
        alternative.getMachines().add(where);
        alternative.setTime(Duration.ofHours(hours));
        Step step = FACTORY.createStep();
        step.setNumber(StepNumber.of(number));
        step.setName(name);
        step.getAlternatives().add(alternative);
        return step;
    }
}
