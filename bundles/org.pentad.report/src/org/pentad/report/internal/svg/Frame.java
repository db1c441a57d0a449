package org.pentad.report.internal.svg;

import org.pentad.chart.Viewport;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.TimeScale;

/** Where a period lies on a canvas. */
record Frame(TimeScale scale, Interval period, int left, int right) {
    Viewport viewport() {
        return Viewport.of(period.from(), period.to(), right - left);
    }

    /** Where a time lies, or the nearer edge. */
    double x(long time) {
        return left + (Math.max(period.from(), Math.min(period.to(), time)) - period.from()) * pixelsPerTick();
    }

    long day() {
        return 24L * scale.ticksPerHour();
    }

    double pixelsPerDay() {
        return day() * pixelsPerTick();
    }

    private double pixelsPerTick() {
        return (double) (right - left) / period.length();
    }
}
