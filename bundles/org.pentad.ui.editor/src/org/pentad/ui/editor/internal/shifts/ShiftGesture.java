package org.pentad.ui.editor.internal.shifts;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Optional;
import org.pentad.model.PentadFactory;
import org.pentad.model.Shift;

/** One drag in the week: across free time it draws a shift, at a shift's edge it moves that edge, and inside it moves both. */
final class ShiftGesture {
    private final Optional<Week.Block> block;
    private final int firstRow;
    private final double firstMinute;
    private final double tolerance;
    private final boolean atStart;
    private final boolean atEnd;

    ShiftGesture(Week week, int row, double minute, double tolerance) {
        block = week.at(row, minute, tolerance);
        firstRow = row;
        firstMinute = minute;
        this.tolerance = tolerance;
        atEnd = block.filter(hit -> hit.hasEnd() && Math.abs(hit.to() - minute) <= tolerance)
                .isPresent();
        atStart = !atEnd
                && block.filter(hit -> hit.hasStart() && Math.abs(hit.from() - minute) <= tolerance)
                        .isPresent();
    }

    Optional<Week.Block> block() {
        return block;
    }

    boolean isAtEdge() {
        return atStart || atEnd;
    }

    /** The shift as it would be if the drag ended here; none for a mere click, or if it would have no length. It is in no calendar. */
    Optional<Shift> result(int row, double minute) {
        if (Math.abs(minute - firstMinute) < tolerance / 2) {
            return Optional.empty();
        }
        Shift shift = PentadFactory.eINSTANCE.createShift();
        if (block.isEmpty()) {
            int lastRow = Math.max(0, Math.min(Week.DAYS - 1, row));
            shift.getDays()
                    .addAll(EnumSet.range(
                            DayOfWeek.of(Math.min(firstRow, lastRow) + 1),
                            DayOfWeek.of(Math.max(firstRow, lastRow) + 1)));
            return between(shift, Week.snap(Math.min(firstMinute, minute)), Week.snap(Math.max(firstMinute, minute)));
        }
        Week.Block held = block.get();
        shift.getDays().addAll(held.shift().getDays());
        int from = Week.minutes(held.shift().getFrom());
        int to = Week.minutes(held.shift().getTo());
        to += to <= from ? Week.DAY : 0;
        int pointer = Week.snap(minute) + (held.hasStart() ? 0 : Week.DAY);
        if (isAtEdge()) {
            return between(shift, atStart ? pointer : from, atEnd ? pointer : to);
        }
        int moved = (int) Math.round((minute - firstMinute) / Week.SNAP) * Week.SNAP;
        moved = Math.max(-from, Math.min(moved, Math.max(0, Week.DAY - Week.SNAP - from)));
        return between(shift, from + moved, to + moved);
    }

    private static Optional<Shift> between(Shift shift, int from, int to) {
        shift.setFrom(Week.time(from));
        shift.setTo(Week.time(to));
        return from < to && from < Week.DAY && to - from <= Week.DAY ? Optional.of(shift) : Optional.empty();
    }
}
