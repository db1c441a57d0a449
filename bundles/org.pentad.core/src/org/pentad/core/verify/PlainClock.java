package org.pentad.core.verify;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Shift;
import org.pentad.core.problem.ShiftCalendar;
import org.pentad.core.problem.TimeScale;

/** Walks through one machine's or operator's time from change to change, straight from the definitions of its shifts and downtime. */
final class PlainClock {
    private final TimeScale scale;
    private final Optional<ShiftCalendar> hours;
    private final boolean runsAlone;
    private final NavigableMap<Long, Long> downtime = new TreeMap<>();
    private final Map<LocalDate, List<Interval>> shiftsByDay;
    /** A step asks for its start, its setup and its run in turn, and mostly gets the same answer. */
    private Stretch lastStretch = new Stretch(false, 0);

    private long lastAsked;

    /** Those with one calendar can share the map of days that have been laid out. */
    PlainClock(
            TimeScale scale,
            Optional<ShiftCalendar> hours,
            List<Interval> off,
            boolean runsAlone,
            Map<LocalDate, List<Interval>> shiftsByDay) {
        this.scale = scale;
        this.hours = hours;
        this.runsAlone = runsAlone;
        this.shiftsByDay = shiftsByDay;
        off.forEach(down -> downtime.put(down.from(), down.to()));
    }

    boolean isOpen(long time) {
        return stretchAt(time, true).works();
    }

    /** When a setup and a run that go on from a time end, or {@code NEVER}. */
    long end(long start, long setup, long run) {
        return walk(walk(start, setup, true), run, !runsAlone);
    }

    /** Whether a run needs neither a shift nor an operator. */
    boolean runsAlone() {
        return runsAlone;
    }

    private long walk(long start, long work, boolean needsStaff) {
        long time = start;
        long left = work;
        while (left > 0 && time < scale.horizon()) {
            Stretch stretch = stretchAt(time, needsStaff);
            long length = stretch.until() - time;
            if (stretch.works()) {
                length = Math.min(length, left);
                left -= length;
            }
            time += length;
        }
        return left > 0 ? TimeScale.NEVER : time;
    }

    Stretch stretchAt(long time, boolean needsStaff) {
        if (!needsStaff) {
            return workOut(time, false);
        }
        if (time < lastAsked || time >= lastStretch.until()) {
            lastAsked = time;
            lastStretch = workOut(time, true);
        }
        return lastStretch;
    }

    private Stretch workOut(long time, boolean needsStaff) {
        Map.Entry<Long, Long> lastDown = downtime.floorEntry(time);
        if (lastDown != null && time < lastDown.getValue()) {
            return new Stretch(false, lastDown.getValue());
        }
        Long nextDown = downtime.higherKey(time);
        long until = nextDown == null ? TimeScale.NEVER : nextDown;
        if (!needsStaff || hours.isEmpty()) {
            return new Stretch(true, until);
        }
        LocalDate today = scale.dateTime(time).toLocalDate();
        until = Math.min(until, Math.max(time + 1, tick(today.plusDays(1).atStartOfDay())));
        boolean staffed = false;
        for (LocalDate day : List.of(today.minusDays(1), today)) {
            for (Interval shift : shiftsByDay.computeIfAbsent(day, this::shiftsBeginningOn)) {
                staffed |= shift.contains(time);
                if (shift.to() > time) {
                    until = Math.min(until, shift.from() > time ? shift.from() : shift.to());
                }
            }
        }
        return new Stretch(staffed, until);
    }

    private List<Interval> shiftsBeginningOn(LocalDate day) {
        ShiftCalendar calendar = hours.orElseThrow();
        List<Interval> shifts = new ArrayList<>();
        for (Shift shift : calendar.shifts()) {
            if (shift.day() == day.getDayOfWeek() && !calendar.holidays().contains(day)) {
                long from = tick(day.atTime(shift.from()));
                long to = tick((shift.to().isAfter(shift.from()) ? day : day.plusDays(1)).atTime(shift.to()));
                if (from < to) {
                    shifts.add(new Interval(from, to));
                }
            }
        }
        long midnight = tick(day.atStartOfDay());
        long nextMidnight = tick(day.plusDays(1).atStartOfDay());
        for (Interval overtime : calendar.overtime()) {
            if (overtime.from() < nextMidnight && overtime.to() > midnight) {
                shifts.add(overtime);
            }
        }
        return shifts;
    }

    private long tick(LocalDateTime time) {
        return scale.tick(time.atZone(scale.zone()).toInstant());
    }

    /** Until when nothing changes, and whether work advances meanwhile. */
    record Stretch(boolean works, long until) {}
}
