package org.pentad.chart.scene;

import java.util.Arrays;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;

/**
 * Where a user wants a step.
 *
 * @param step the step
 * @param machine its machine
 * @param time its start
 * @param operator who is to begin it, or {@link Problem#NONE} for whoever can
 */
public record WantedMove(int step, int machine, long time, int operator) {
    private static final long[] ROUND_SECONDS = {1, 60, 300, 900, 1800, 3600};
    private static final int PIXELS_PER_NOTCH = 2;
    private static final int STICKY_PIXELS = 3;

    /** A move for whoever can. */
    public WantedMove(int step, int machine, long time) {
        this(step, machine, time, Problem.NONE);
    }

    /** The same move in an operator's hands. */
    public WantedMove by(int other) {
        return new WantedMove(step, machine, time, other);
    }

    /** The move of a step that has been dragged sideways by some pixels, with the pointer at a height. */
    public static WantedMove dragged(ChartFrame frame, int step, double pixels, int y) {
        Scene scene = frame.scene();
        int within = Math.max(frame.plot().y(), Math.min(frame.plot().bottom() - 1, y));
        int row = frame.rowAt(within);
        int machine = scene.isByMachine() && row != Problem.NONE
                ? scene.rows().get(row).item()
                : scene.schedule().machine(step);
        long start = scene.schedule().start(step);
        boolean upright = Math.abs(pixels) <= STICKY_PIXELS;
        return new WantedMove(step, machine, upright ? start : rounded(frame, frame.shifted(start, pixels)));
    }

    /** The nearest time that is round at the frame's zoom, so that a drop lands on 10:15 and not on 10:13:47. */
    public static long rounded(ChartFrame frame, double time) {
        TimeScale scale = frame.scene().problem().scale();
        if (!scale.hasDates()) {
            return Math.round(time);
        }
        long notch = Arrays.stream(ROUND_SECONDS)
                .filter(seconds ->
                        seconds >= PIXELS_PER_NOTCH * frame.viewport().ticksPerPixel())
                .findFirst()
                .orElse(ROUND_SECONDS[ROUND_SECONDS.length - 1]);
        int sinceMidnight = scale.dateTime(0).toLocalTime().toSecondOfDay();
        return Math.round((time + sinceMidnight) / notch) * notch - sinceMidnight;
    }

    /** Whether it leaves the step where a schedule has it. */
    public boolean isIdle(Schedule schedule) {
        return schedule.machine(step) == machine
                && schedule.start(step) == time
                && (operator == Problem.NONE || operator == schedule.hands(step).first());
    }
}
