package org.pentad.chart;

import org.pentad.core.problem.Interval;

/**
 * The stretch of time that a chart shows.
 *
 * @param from the tick at its left edge
 * @param ticksPerPixel the zoom
 * @param width its width in pixels
 */
public record Viewport(double from, double ticksPerPixel, int width) {
    private static final double FINEST = 1.0 / 120;
    private static final double MARGIN = 0.015;

    /** Keeps the zoom and the width above nothing. */
    public Viewport {
        ticksPerPixel = Math.max(FINEST, ticksPerPixel);
        width = Math.max(1, width);
    }

    /** The viewport that shows exactly a period. */
    public static Viewport of(double from, double to, int width) {
        return new Viewport(from, (to - from) / Math.max(1, width), width);
    }

    /** The viewport that shows a period with a little room on both sides. */
    public static Viewport fit(Interval period, int width) {
        double margin = period.length() * MARGIN;
        return of(period.from() - margin, period.to() + margin, width);
    }

    /** The tick at its right edge. */
    public double to() {
        return time(width);
    }

    /** Where a time lies, in pixels from the left edge. */
    public double x(double time) {
        return (time - from) / ticksPerPixel;
    }

    /** The time at a distance from the left edge. */
    public double time(double x) {
        return from + x * ticksPerPixel;
    }

    /** Magnified by a factor, so that the time at a distance from the left edge stays there. */
    public Viewport zoomed(double factor, double x) {
        double zoom = Math.max(FINEST, ticksPerPixel / factor);
        return new Viewport(time(x) - x * zoom, zoom, width);
    }

    /** Moved on to later times by some pixels. */
    public Viewport panned(double pixels) {
        return new Viewport(time(pixels), ticksPerPixel, width);
    }

    /** With the same zoom and left edge, at another width. */
    public Viewport resized(int otherWidth) {
        return new Viewport(from, ticksPerPixel, otherWidth);
    }

    /** Moved only as far as it takes to keep its middle within a period. */
    public Viewport over(Interval period) {
        double middle = time(width / 2.0);
        double allowed = Math.max(period.from(), Math.min(period.to(), middle));
        return new Viewport(from + allowed - middle, ticksPerPixel, width);
    }
}
