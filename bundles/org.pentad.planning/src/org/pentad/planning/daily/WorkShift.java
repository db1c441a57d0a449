package org.pentad.planning.daily;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ShiftCalendar;
import org.pentad.core.problem.TimeScale;

/** Some hours of a day, and the machines that work them. */
public record WorkShift(Interval hours, Set<Integer> machines) {

    /** A pause of up to this is a break within a shift. With none at all, one shift relieves another. */
    private static final Duration LONGEST_BREAK = Duration.ofHours(2);

    /** Copies the machines. */
    public WorkShift {
        machines = Set.copyOf(machines);
    }

    /** A date from midnight to midnight, on all machines. */
    public static WorkShift wholeDay(Problem problem, LocalDate date) {
        return new WorkShift(
                DayQueues.of(problem.scale(), date),
                IntStream.range(0, problem.machineCount()).boxed().collect(Collectors.toSet()));
    }

    /** The shifts that begin on a date, the earliest first. A night shift lasts into the next. */
    public static List<WorkShift> on(Problem problem, LocalDate date) {
        Map<Interval, Set<Integer>> found =
                new TreeMap<>(Comparator.comparingLong(Interval::from).thenComparingLong(Interval::to));
        for (int machine = 0; machine < problem.machineCount(); machine++) {
            for (Interval hours : problem.machine(machine)
                    .calendar()
                    .map(calendar -> hoursOf(calendar, problem.scale(), date))
                    .orElse(List.of())) {
                found.computeIfAbsent(hours, same -> new HashSet<>()).add(machine);
            }
        }
        return found.entrySet().stream()
                .map(entry -> new WorkShift(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static List<Interval> hoursOf(ShiftCalendar calendar, TimeScale scale, LocalDate date) {
        List<Interval> parts = calendar.shifts().stream()
                .filter(shift -> shift.day() == date.getDayOfWeek()
                        && !calendar.holidays().contains(date))
                .map(shift -> new Interval(
                        tick(scale, date, shift.from()),
                        tick(scale, shift.to().isAfter(shift.from()) ? date : date.plusDays(1), shift.to())))
                .sorted(Comparator.comparingLong(Interval::from))
                .toList();
        List<Interval> joined = new ArrayList<>();
        for (Interval part : parts) {
            long pause = joined.isEmpty()
                    ? 0
                    : part.from() - joined.get(joined.size() - 1).to();
            boolean goesOn = pause > 0 && pause <= scale.ticks(LONGEST_BREAK);
            joined.add(goesOn ? new Interval(joined.remove(joined.size() - 1).from(), part.to()) : part);
        }
        return joined;
    }

    private static long tick(TimeScale scale, LocalDate date, LocalTime time) {
        return scale.tick(date.atTime(time).atZone(scale.zone()).toInstant());
    }
}
