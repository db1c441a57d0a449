package org.pentad.planning.tests;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.input.InputException;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.solver.InfeasibleException;
import org.pentad.core.solver.SolveException;
import org.pentad.model.Alternative;
import org.pentad.model.Calendar;
import org.pentad.model.Changeover;
import org.pentad.model.Downtime;
import org.pentad.model.Machine;
import org.pentad.model.Named;
import org.pentad.model.PentadFactory;
import org.pentad.model.Placement;
import org.pentad.model.Process;
import org.pentad.model.Progress;
import org.pentad.model.Resource;
import org.pentad.model.Shift;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.values.StepNumber;
import org.pentad.planning.Plan;
import org.pentad.planning.Planner;
import org.pentad.planning.RestoredSchedule;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.ShopProblem;
import org.pentad.planning.replan.FollowedPlan;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.planning.replan.ShopNow;

/** Builds made-up shops. They start on Monday, 1 March 2027, at 08:00 in Berlin; times are hours from then. */
final class TestShop {
    static final long HOUR = 3600;
    static final Instant START = Instant.parse("2027-03-01T07:00:00Z");
    static final PentadFactory FACTORY = PentadFactory.eINSTANCE;

    private final Shop shop = FACTORY.createShop();

    TestShop(String... machines) {
        shop.setStart(START);
        shop.setTimeZone("Europe/Berlin");
        Arrays.stream(machines).forEach(name -> shop.getMachines().add(named(FACTORY.createMachine(), name)));
    }

    static Instant at(double hours) {
        return START.plus(hours(hours));
    }

    static Duration hours(double hours) {
        return Duration.ofSeconds(Math.round(hours * HOUR));
    }

    static <T extends Named> T named(T item, String name) {
        item.setName(name);
        return item;
    }

    Shop shop() {
        return shop;
    }

    ShopProblem problem() throws InputException {
        return ShopProblem.of(shop);
    }

    Machine machine(String name) {
        return find(shop.getMachines(), name);
    }

    Task task(String name) {
        return find(shop.getTasks(), name);
    }

    Step step(String task, int number) {
        return task(task).getProcess().getSteps().get(number - 1);
    }

    /** Adds a task with a process of its own. A step is written as {@code A|B 1.5}: its machines, then its hours. */
    Task addTask(String name, String... steps) {
        Process process = named(FACTORY.createProcess(), name);
        for (String text : steps) {
            Alternative alternative = FACTORY.createAlternative();
            Arrays.stream(text.split(" ")[0].split("\\|")).map(this::machine).forEach(alternative.getMachines()::add);
            alternative.setTime(hours(Double.parseDouble(text.split(" ")[1])));
            Step step = FACTORY.createStep();
            step.setNumber(StepNumber.of(process.getSteps().size() + 1));
            step.getAlternatives().add(alternative);
            process.getSteps().add(step);
        }
        Task task = named(FACTORY.createTask(), name);
        task.setProcess(process);
        shop.getProcesses().add(process);
        shop.getTasks().add(task);
        return task;
    }

    Calendar addShifts(int fromHour, int toHour, DayOfWeek lastDay, String... machines) {
        Shift shift = FACTORY.createShift();
        shift.getDays().addAll(EnumSet.range(DayOfWeek.MONDAY, lastDay));
        shift.setFrom(LocalTime.of(fromHour, 0));
        shift.setTo(LocalTime.of(toHour, 0));
        Calendar calendar = named(
                FACTORY.createCalendar(), "Calendar " + shop.getCalendars().size());
        calendar.getShifts().add(shift);
        shop.getCalendars().add(calendar);
        Arrays.stream(machines).forEach(name -> machine(name).setCalendar(calendar));
        return calendar;
    }

    Downtime addDowntime(String machine, double from, double to) {
        Downtime downtime = FACTORY.createDowntime();
        downtime.setFrom(at(from));
        downtime.setTo(at(to));
        machine(machine).getDowntime().add(downtime);
        return downtime;
    }

    void addChangeover(Resource resource, String from, String to, double hours) {
        Changeover changeover = FACTORY.createChangeover();
        changeover.setFrom(from);
        changeover.setTo(to);
        changeover.setTime(hours(hours));
        resource.getChangeovers().add(changeover);
    }

    Progress addProgress(String task, int step, String machine, double start) {
        Progress progress = place(FACTORY.createProgress(), task, step, machine, start);
        task(task).getProgress().add(progress);
        return progress;
    }

    void addPin(String task, int step, String machine, double start) {
        task(task).getPins().add(place(FACTORY.createPin(), task, step, machine, start));
    }

    /** The plan in which the steps, in the shop's order, stand as written: {@code A 0-3}. */
    Plan plan(String... places) throws InputException, InfeasibleException {
        ShopProblem problem = problem();
        Schedule.Draft draft = Schedule.draft(places.length);
        for (int step = 0; step < places.length; step++) {
            String[] parts = places[step].split("[ -]");
            draft.put(
                    step,
                    problem.index().machine(machine(parts[0])),
                    hours(Double.parseDouble(parts[1])).getSeconds(),
                    hours(Double.parseDouble(parts[2])).getSeconds());
        }
        return Planner.check(problem, draft.build());
    }

    /** A plan's steps, written as for {@link #plan}. */
    static List<String> places(Plan plan) {
        Schedule schedule = plan.schedule();
        return IntStream.range(0, schedule.stepCount())
                .mapToObj(step -> plan.problem().machine(schedule.machine(step)).name() + " "
                        + text(schedule.start(step)) + "-" + text(schedule.end(step)))
                .toList();
    }

    /** Takes stock of the shop as it is now, having followed a plan that was made before it changed. */
    ShopNow now(Plan followed, ReplanOptions options) throws InputException, SolveException {
        RestoredSchedule restored = SavedSchedules.restore(shop, SavedSchedules.capture(followed, "Followed"));
        return ShopNow.of(restored.shop(), FollowedPlan.of(restored), options);
    }

    private <T extends Placement> T place(T placement, String task, int step, String machine, double start) {
        placement.setStep(step(task, step));
        placement.setMachine(machine(machine));
        placement.setStart(at(start));
        return placement;
    }

    private static String text(long ticks) {
        return BigDecimal.valueOf((double) ticks / HOUR).stripTrailingZeros().toPlainString();
    }

    private static <T extends Named> T find(List<T> items, String name) {
        return items.stream()
                .filter(item -> item.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
