package org.pentad.chart.shops;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Problem;
import org.pentad.core.solver.InfeasibleException;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;
import org.pentad.model.Alternative;
import org.pentad.model.Calendar;
import org.pentad.model.Downtime;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.Mode;
import org.pentad.model.PentadFactory;
import org.pentad.model.Process;
import org.pentad.model.Shift;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.values.StepNumber;
import org.pentad.planning.Plan;
import org.pentad.planning.Planner;
import org.pentad.planning.ShopProblem;

/**
 * A seeded shop of any size with all that a chart draws: shifts, downtime, an outsourced machine, setups, parallel and
 * instant steps, components and due dates.
 */
public final class MadeUpShop {
    /** A Monday, four weeks before the clocks change in the shop's zone. */
    public static final Instant START = Instant.parse("2027-03-01T07:00:00Z");

    /** The steps of each task. */
    public static final int STEPS_PER_TASK = 10;

    private static final PentadFactory FACTORY = PentadFactory.eINSTANCE;
    private static final int MACHINES_PER_GROUP = 3;
    private static final int TASKS_PER_ORDER = 4;

    private final Shop shop = FACTORY.createShop();
    private final Random random;

    private MadeUpShop(long seed) {
        random = new Random(seed);
    }

    /** A shop with no schedule. Its last machine is outsourced. */
    public static Shop create(long seed, int tasks, int machines) {
        MadeUpShop maker = new MadeUpShop(seed);
        maker.shop.setName("Made-up shop");
        maker.shop.setTimeZone("Europe/Berlin");
        maker.shop.setStart(START);
        maker.addMachines(machines);
        IntStream.range(0, Math.min(tasks, 200)).forEach(maker::addProcess);
        maker.addTasks(tasks, Duration.ofHours(60L * tasks / machines + 200));
        return maker.shop;
    }

    /** A plan that puts each step, in turn, where it ends first. */
    public static Plan plan(Shop shop) {
        try {
            ShopProblem compiled = ShopProblem.of(shop);
            Problem problem = compiled.problem();
            ScheduleBuilder builder = new ScheduleBuilder(new Timing(problem));
            for (int step : problem.graph().topologicalOrder()) {
                builder.place(builder.earliestOption(step, 0), 0);
            }
            return Planner.check(compiled, builder.toSchedule());
        } catch (InputException | InfeasibleException e) {
            throw new AssertionError(e);
        }
    }

    private void addMachines(int count) {
        addCalendar("Days", 16);
        addCalendar("Two shifts", 23);
        for (int number = 0; number < count; number++) {
            Machine machine = FACTORY.createMachine();
            machine.setName("Machine " + number);
            if (number % MACHINES_PER_GROUP == 0) {
                MachineGroup group = FACTORY.createMachineGroup();
                group.setName("Group " + shop.getGroups().size());
                shop.getGroups().add(group);
            }
            machine.setGroup(shop.getGroups().get(number / MACHINES_PER_GROUP));
            machine.setCalendar(shop.getCalendars().get(number % 2));
            machine.setMode(number == count - 1 ? Mode.OUTSOURCED : number % 4 == 0 ? Mode.UNATTENDED : Mode.ATTENDED);
            if (number % 5 == 1) {
                Downtime downtime = FACTORY.createDowntime();
                downtime.setFrom(START.plus(Duration.ofDays(1 + random.nextInt(9))));
                downtime.setTo(downtime.getFrom().plus(Duration.ofDays(2)));
                machine.getDowntime().add(downtime);
            }
            shop.getMachines().add(machine);
        }
    }

    private void addCalendar(String name, int closingHour) {
        Shift shift = FACTORY.createShift();
        shift.getDays().addAll(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        shift.setFrom(LocalTime.of(7, 0));
        shift.setTo(LocalTime.of(closingHour, 0));
        Calendar calendar = FACTORY.createCalendar();
        calendar.setName(name);
        calendar.getShifts().add(shift);
        shop.getCalendars().add(calendar);
    }

    private void addProcess(int number) {
        Process process = FACTORY.createProcess();
        process.setName("Process " + number);
        for (int position = 1; position <= STEPS_PER_TASK; position++) {
            Alternative alternative = FACTORY.createAlternative();
            alternative
                    .getMachines()
                    .add(shop.getGroups().get(random.nextInt(shop.getGroups().size())));
            boolean instant = random.nextInt(30) == 0;
            alternative.setSetup(Duration.ofMinutes(instant ? 0 : 15L * random.nextInt(4)));
            alternative.setTime(Duration.ofMinutes(instant ? 0 : 20 + random.nextInt(300)));
            Step step = FACTORY.createStep();
            step.setNumber(StepNumber.of(10 * position));
            step.setIndependent(position == 3 && random.nextBoolean());
            step.getAlternatives().add(alternative);
            process.getSteps().add(step);
        }
        shop.getProcesses().add(process);
    }

    private void addTasks(int count, Duration latestDue) {
        for (int number = 0; number < count; number++) {
            Task task = FACTORY.createTask();
            task.setName("Task " + number);
            task.setProcess(shop.getProcesses().get(number % shop.getProcesses().size()));
            if (number % TASKS_PER_ORDER == 0) {
                task.setDue(START.plusSeconds(random.nextLong(2 * latestDue.toSeconds())));
            } else {
                task.setPartOf(shop.getTasks().get(number - number % TASKS_PER_ORDER));
            }
            shop.getTasks().add(task);
        }
    }
}
