package org.pentad.ui.editor.internal.shifts;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pentad.model.Shift;

/** Where a calendar's shifts lie in a week of seven rows, in minutes. */
final class Week {
    static final int DAYS = 7;
    static final int DAY = 24 * 60;
    static final int SNAP = 15;

    private final List<Block> blocks = new ArrayList<>();

    /**
     * A shift on one day. A night shift has two blocks.
     *
     * @param begins the day on which the shift begins
     * @param row the day in which the block lies, from 0 for Monday
     */
    record Block(Shift shift, DayOfWeek begins, int row, int from, int to) {
        boolean hasStart() {
            return row == begins.ordinal();
        }

        boolean hasEnd() {
            return to % DAY == minutes(shift.getTo())
                    && (!hasStart() || to == DAY || minutes(shift.getFrom()) < minutes(shift.getTo()));
        }
    }

    Week(List<Shift> shifts) {
        for (Shift shift : shifts) {
            if (shift.getFrom() != null && shift.getTo() != null) {
                shift.getDays().forEach(day -> add(shift, day));
            }
        }
    }

    static int minutes(LocalTime time) {
        return time.toSecondOfDay() / 60;
    }

    static LocalTime time(int minutes) {
        return LocalTime.MIDNIGHT.plusMinutes(minutes);
    }

    static int snap(double minutes) {
        return (int) Math.max(0, Math.min(DAY, Math.round(minutes / SNAP) * SNAP));
    }

    List<Block> blocks() {
        return blocks;
    }

    /** The uppermost block at a time, or within some minutes of it. */
    Optional<Block> at(int row, double minute, double tolerance) {
        return blocks.stream()
                .filter(block ->
                        block.row() == row && block.from() - tolerance <= minute && minute <= block.to() + tolerance)
                .reduce((lower, upper) -> upper);
    }

    /** The open minutes of a row. Shifts that overlap count once. */
    int openMinutes(int row) {
        BitSet open = new BitSet(DAY);
        blocks.stream().filter(block -> block.row() == row).forEach(block -> open.set(block.from(), block.to()));
        return open.cardinality();
    }

    private void add(Shift shift, DayOfWeek day) {
        int from = minutes(shift.getFrom());
        int to = minutes(shift.getTo());
        blocks.add(new Block(shift, day, day.ordinal(), from, to > from ? to : DAY));
        if (to <= from && to > 0) {
            blocks.add(new Block(shift, day, day.plus(1).ordinal(), 0, to));
        }
    }
}
