package org.pentad.core.problem;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * When machines are staffed.
 *
 * @param shifts the shifts of each week, which may overlap
 * @param holidays dates on which no shift begins
 */
public record ShiftCalendar(List<Shift> shifts, Set<LocalDate> holidays) {
    /** Copies its arguments. */
    public ShiftCalendar {
        shifts = List.copyOf(shifts);
        holidays = Set.copyOf(holidays);
    }
}
