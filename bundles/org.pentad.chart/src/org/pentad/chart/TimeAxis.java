package org.pentad.chart;

import java.util.ArrayList;
import java.util.List;
import org.pentad.core.problem.TimeScale;

/**
 * The marks of a time axis, in two bands. The first mark of each band lies at or before the viewport's left edge.
 *
 * @param major the upper band, such as days above hours; empty on an axis of plain numbers
 * @param minor the lower band, far enough apart for their labels in a font of about 12 pixels
 * @param namesPeriods whether a minor label names the period up to the next mark (a day), and not a moment (08:00)
 */
public record TimeAxis(List<Mark> major, List<Mark> minor, boolean namesPeriods) {
    private static final int PIXELS_PER_DIGIT = 9;
    private static final int PIXELS_BETWEEN_NUMBERS = 36;

    /**
     * A mark on the axis.
     *
     * @param time its tick
     * @param label its text
     */
    public record Mark(long time, String label) {}

    /** The axis of a viewport, in the default locale. */
    public static TimeAxis of(TimeScale scale, Viewport viewport) {
        if (!scale.hasDates()) {
            return new TimeAxis(List.of(), numbers(viewport), false);
        }
        return CalendarLevel.at(viewport.ticksPerPixel()).axis(scale, viewport);
    }

    private static List<Mark> numbers(Viewport viewport) {
        int digits = Long.toString((long) viewport.to()).length();
        long stride = roundStride(viewport.ticksPerPixel() * (PIXELS_BETWEEN_NUMBERS + digits * PIXELS_PER_DIGIT));
        List<Mark> marks = new ArrayList<>();
        long first = Math.floorDiv((long) Math.floor(viewport.from()), stride) * stride;
        for (long time = first; time <= viewport.to(); time += stride) {
            marks.add(new Mark(time, time < 0 ? "" : Long.toString(time)));
        }
        return marks;
    }

    /** The first of 1, 2, 5, 10, 20 and so on that is no less than a number. */
    static long roundStride(double least) {
        long power = 1;
        while (5 * power < least) {
            power *= 10;
        }
        return power >= least ? power : power * (2 * power >= least ? 2 : 5);
    }
}
