package org.pentad.planning;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.problem.Demands;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Shift;
import org.pentad.core.problem.ShiftCalendar;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.problem.Tool;
import org.pentad.model.Alternative;
import org.pentad.model.Calendar;
import org.pentad.model.Holiday;
import org.pentad.model.Machine;
import org.pentad.model.Mode;
import org.pentad.model.Operator;
import org.pentad.model.Overtime;
import org.pentad.model.PentadPackage;
import org.pentad.model.Pin;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.query.Machines;
import org.pentad.model.query.Routings;
import org.pentad.model.query.Staffing;
import org.pentad.model.query.Workload;

/** Turns a valid shop into a problem, and notes which item of the model each number stands for. */
final class ProblemCompiler {
    private final Shop shop;
    private final TimeScale scale;
    private final ProblemBuilder builder;
    private final ModelIndex index;
    private final FamilyNumbers families;
    private final Staffing staffing;
    /** Thousands of options have the same few crews. */
    private final Map<List<Operator>, List<Integer>> crews = new HashMap<>();

    private final Map<Calendar, Optional<ShiftCalendar>> calendars = new HashMap<>();

    ProblemCompiler(Shop shop, TimeScale scale, ModelIndex index) {
        this.shop = shop;
        this.scale = scale;
        this.index = index;
        builder = Problem.builder(scale);
        families = new FamilyNumbers(shop, scale);
        staffing = new Staffing(shop);
    }

    Problem compile() {
        Machines.working(shop).forEach(this::addMachine);
        shop.getOperators().forEach(this::addOperator);
        shop.getTools().forEach(tool -> builder.addTool(new Tool(tool.getName(), Math.max(1, tool.getCount()))));
        shop.getTasks().forEach(this::addTask);
        shop.getTasks().forEach(this::addPrecedences);
        Problem problem = builder.build();
        Map<Integer, org.pentad.core.problem.Pin> pins = new HashMap<>();
        for (Task task : shop.getTasks()) {
            for (Pin pin : task.getPins()) {
                int step = index.step(task, pin.getStep());
                int machine = index.machineOf(pin);
                boolean needsAnybody = problem.options(step).stream()
                        .anyMatch(option -> option.machine() == machine
                                && !option.demands().operators().isEmpty());
                int operator = needsAnybody ? index.operator(pin.getOperator()) : Problem.NONE;
                pins.put(step, new org.pentad.core.problem.Pin(machine, scale.tick(pin.getStart()), operator));
            }
        }
        return pins.isEmpty() ? problem : problem.withPins(pins);
    }

    private void addMachine(Machine machine) {
        Machine settings = Machines.settings(machine);
        boolean isBatch = settings.getMode() == Mode.BATCH;
        var compiled = org.pentad.core.problem.Machine.named(machine.getName())
                .withMode(
                        isBatch
                                ? MachineMode.UNATTENDED
                                : MachineMode.valueOf(settings.getMode().getName()))
                .withSetupAhead(settings.isSetupAhead())
                .withDowntime(Machines.downtime(machine).stream()
                        .map(down -> interval(down.getFrom(), down.getTo()))
                        .toList())
                .withChangeovers(families.changeovers(machine));
        if (isBatch) {
            compiled = compiled.withCapacity(settings.getCapacity());
        }
        if (!compiled.changeovers().isEmpty()) {
            compiled = compiled.busyUntil(0, families.of(settings.getFamily()));
        }
        builder.addMachine(hours(settings.getCalendar(), Machines.overtime(machine))
                .map(compiled::withCalendar)
                .orElse(compiled));
    }

    private void addOperator(Operator operator) {
        builder.addOperator(new org.pentad.core.problem.Operator(
                operator.getName(),
                hours(operator.getCalendar(), operator.getOvertime()),
                operator.getAbsences().stream()
                        .map(away -> interval(away.getFrom(), away.getTo()))
                        .toList(),
                List.of()));
    }

    private Optional<ShiftCalendar> hours(@Nullable Calendar calendar, List<Overtime> overtime) {
        List<Interval> more = overtime.stream()
                .map(open -> new Interval(scale.tick(open.getFrom()), scale.tick(open.getTo())))
                .toList();
        return calendar == null
                ? Optional.empty()
                : calendars.computeIfAbsent(calendar, this::shiftCalendar).map(shifts -> shifts.plusOvertime(more));
    }

    private Interval interval(Instant from, @Nullable Instant until) {
        long to = until == null ? TimeScale.NEVER : scale.tick(until);
        return new Interval(scale.tick(from), to > scale.horizon() ? TimeScale.NEVER : to);
    }

    /** A calendar that never closes is none, so that it gives the very same plan. */
    private Optional<ShiftCalendar> shiftCalendar(Calendar calendar) {
        List<Shift> shifts = calendar.getShifts().stream()
                .flatMap(shift -> shift.getDays().stream().map(day -> new Shift(day, shift.getFrom(), shift.getTo())))
                .toList();
        Set<LocalDate> holidays = Stream.concat(shop.getHolidays().stream(), calendar.getHolidays().stream())
                .map(Holiday::getDate)
                .collect(Collectors.toSet());
        return holidays.isEmpty() && coversTheWeek(shifts)
                ? Optional.empty()
                : Optional.of(new ShiftCalendar(shifts, holidays, datedShifts(calendar)));
    }

    private List<Interval> datedShifts(Calendar calendar) {
        List<Interval> periods = new ArrayList<>();
        calendar.getShifts().forEach(shift -> shift.getDates().forEach(date -> {
            long from = tick(date.atTime(shift.getFrom()));
            long to = tick(date.plusDays(shift.getTo().isAfter(shift.getFrom()) ? 0 : 1)
                    .atTime(shift.getTo()));
            // A shift inside the hour that a clock change skips has no length.
            periods.add(new Interval(from, Math.max(from, to)));
        }));
        return periods;
    }

    private long tick(LocalDateTime time) {
        return scale.tick(time.atZone(scale.zone()).toInstant());
    }

    private static boolean coversTheWeek(List<Shift> shifts) {
        long day = Duration.ofDays(1).getSeconds();
        List<Interval> twoWeeks = new ArrayList<>();
        for (Shift shift : shifts) {
            long from = shift.day().ordinal() * day + shift.from().toSecondOfDay();
            long to = (shift.day().ordinal() + (shift.to().isAfter(shift.from()) ? 0 : 1)) * day
                    + shift.to().toSecondOfDay();
            twoWeeks.add(new Interval(from, to));
            twoWeeks.add(new Interval(from + 7 * day, to + 7 * day));
        }
        return Interval.union(twoWeeks).stream().anyMatch(open -> open.length() >= 14 * day);
    }

    private void addTask(Task task) {
        long release = task.getRelease() == null ? 0 : Math.max(0, scale.tick(task.getRelease()));
        long due = task.getDue() == null ? TimeScale.NEVER : scale.tick(task.getDue());
        builder.addTask(new org.pentad.core.problem.Task(task.getName(), release, due, task.getWeight(), 0));
        Workload workload = new Workload(task);
        boolean overlaps = index.steps(task).stream().anyMatch(step -> step.getTransfer() > 0);
        for (Step step : index.steps(task)) {
            Demands pieces =
                    overlaps ? Demands.NONE.withTransfer(step.getTransfer(), workload.pieces(step)) : Demands.NONE;
            double size = workload.size(step);
            List<Option> options = new ArrayList<>();
            for (Staffing.Way way : staffing.ways(step)) {
                options.add(option(workload, way.machine(), way.alternative()).with(demands(pieces, way, size)));
            }
            long notBefore = step.getNotBefore() == null ? 0 : scale.tick(step.getNotBefore());
            builder.addStep(step.getNumber().toString(), Objects.toString(step.getName(), ""), notBefore, options);
        }
    }

    private Option option(Workload workload, Machine machine, Alternative alternative) {
        double runSeconds = workload.runSeconds(alternative, machine);
        return new Option(
                index.machine(machine),
                scale.ticks(alternative.getSetup()),
                scale.ticks(Duration.ofMillis(Math.round(runSeconds * 1000))),
                scale.ticks(alternative.getWait()),
                families.of(workload.family(alternative)),
                spread(Machines.settings(machine), alternative));
    }

    /** The most exact spread wins. A supplier's time is agreed, so the shop's own does not apply to it. */
    private double spread(Machine machine, Alternative alternative) {
        Double own = alternative.getSpread() != null ? alternative.getSpread() : machine.getSpread();
        if (own != null) {
            return own;
        }
        return machine.getMode() == Mode.OUTSOURCED ? 0 : shop.getSpread();
    }

    private Demands demands(Demands pieces, Staffing.Way way, double size) {
        Demands demands = Machines.settings(way.machine()).getMode() == Mode.BATCH ? pieces.withSize(size) : pieces;
        if (!way.operators().isEmpty()) {
            demands = demands.withOperators(crews.computeIfAbsent(
                    way.operators(),
                    crew -> List.copyOf(
                            crew.stream().map(index::operator).sorted().toList())));
        }
        // Asking an EMF item for an empty list would make one.
        return way.alternative().eIsSet(PentadPackage.Literals.ALTERNATIVE__TOOLS)
                ? demands.withTools(
                        way.alternative().getTools().stream().map(index::tool).toList())
                : demands;
    }

    private void addPrecedences(Task task) {
        List<Step> steps = index.steps(task);
        int first = index.firstStep(task);
        BitSet hasSuccessor = new BitSet(steps.size());
        for (int position = 0; position < steps.size(); position++) {
            for (Step earlier : Routings.predecessors(steps, position)) {
                int before = index.step(task, earlier);
                builder.addPrecedence(before, first + position);
                hasSuccessor.set(before - first);
            }
        }
        Task parent = task.getPartOf();
        if (parent != null) {
            int neededAt =
                    task.getNeededAt() == null ? index.firstStep(parent) : index.step(parent, task.getNeededAt());
            IntStream.range(0, steps.size())
                    .filter(position -> !hasSuccessor.get(position))
                    .forEach(position -> builder.addPrecedence(first + position, neededAt));
        }
    }
}
