package org.pentad.chart.scene;

import java.util.List;
import org.pentad.chart.TimeAxis;
import org.pentad.chart.Viewport;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;

/**
 * A scene on a screen: the axis at the top, the rows' names at the left, and the plot with the bars.
 *
 * @param scene what is shown
 * @param heights the rows' heights
 * @param viewport the places that the plot shows, which are ticks unless time is folded
 * @param scroll how many pixels of rows lie above the plot
 * @param plot where the bars are
 */
public record ChartFrame(Scene scene, RowHeights heights, Viewport viewport, int scroll, Box plot) {
    /** The height of the band at the foot of the axis that holds the due marks. */
    public static final int DUE_BAND = 9;

    /** The room that a ghost bar takes below each bar. */
    public static final int GHOST_BAND = 5;

    /** The room before the name of an order, for the arrow that collapses it. */
    public static final int TWISTIE = 20;

    private static final int HALF_A_DAY = 12 * 3600;
    private static final int OFF_SCREEN = 20_000;
    private static final int LEAST_HEIGHT_FOR_GHOST = 12;

    /** The column of a time. Far ones are drawn in, since toolkits overflow on them. */
    public int x(double time) {
        return plot.x()
                + (int) Math.floor(Math.max(
                                -OFF_SCREEN,
                                Math.min(OFF_SCREEN, viewport.x(scene.fold().place(time))))
                        + 0.5);
    }

    /** The time of a column. */
    public double time(int x) {
        return scene.fold().time(viewport.time(x - plot.x()));
    }

    /** The time at the plot's left edge. */
    public double from() {
        return time(plot.x());
    }

    /** The time at the plot's right edge. */
    public double to() {
        return time(plot.right());
    }

    /** How many pixels wide a period is, not rounded. */
    public double width(double from, double to) {
        return (scene.fold().place(to) - scene.fold().place(from)) / viewport.ticksPerPixel();
    }

    /** The time that lies some pixels to the right of another. */
    public double shifted(double time, double pixels) {
        return scene.fold().time(scene.fold().place(time) + pixels * viewport.ticksPerPixel());
    }

    /** The marks of the axis. Hours that are folded away have none. */
    public TimeAxis axis() {
        double zoom = viewport.ticksPerPixel() * scene.fold().stretch();
        TimeAxis axis = TimeAxis.of(
                scene.problem().scale(), new Viewport(from(), zoom, (int) Math.round((to() - from()) / zoom)));
        List<TimeAxis.Mark> minor = axis.minor();
        boolean hours = minor.size() > 1 && minor.get(1).time() - minor.get(0).time() < HALF_A_DAY;
        return hours
                ? new TimeAxis(
                        axis.major(),
                        minor.stream()
                                .filter(mark -> !scene.fold().hides(mark.time()))
                                .toList(),
                        false)
                : axis;
    }

    /** The first row that can be seen. */
    public int firstRow() {
        return heights.rowAt(scroll);
    }

    /** One past the last row that can be seen. */
    public int endRow() {
        return Math.min(scene.rows().count(), heights.rowAt(scroll + plot.height() - 1) + 1);
    }

    /** The row at a height, or {@link Problem#NONE}. */
    public int rowAt(int y) {
        int row = heights.rowAt(y - plot.y() + scroll);
        return y < plot.y() || y >= plot.bottom() || row >= scene.rows().count() ? Problem.NONE : row;
    }

    /** A row, across the plot. */
    public Box row(int row) {
        return new Box(
                plot.x(), plot.y() + heights.top(row) - scroll, plot.width(), heights.top(row + 1) - heights.top(row));
    }

    /** The band of a lane that its bars fill, across the plot. */
    public Box band(int row, int lane) {
        int height = heights.laneHeight(row);
        int padding = height < LEAST_HEIGHT_FOR_GHOST ? 0 : height / 8;
        int ghost =
                scene.ghost().isEmpty() ? 0 : height >= LEAST_HEIGHT_FOR_GHOST ? Math.max(0, GHOST_BAND - padding) : 2;
        return new Box(
                plot.x(),
                row(row).y() + (scene.rows().isCollapsed(row) ? 0 : lane * height) + padding,
                plot.width(),
                height - 2 * padding - 1 - ghost);
    }

    /** A period within a band, at least a pixel wide. */
    public Box period(Box band, double from, double to) {
        int left = x(from);
        return new Box(left, band.y(), Math.max(1, x(to) - left), band.height());
    }

    /** A step's bar. */
    public Box bar(int step) {
        Box band = band(scene.rows().rowOfStep(step), scene.rows().laneOfStep(step));
        Interval bar = scene.rows().barOf(step);
        return period(band, bar.from(), bar.to());
    }

    /** Where a step would be in another schedule of the same problem. */
    public Box barIn(Schedule other, int step) {
        return period(bandOn(step, other.machine(step), other.hands(step).first()), other.start(step), other.end(step));
    }

    /** The bar of a step that is being carried. */
    public Box carried(WantedMove move) {
        double pixels =
                width(scene.schedule().start(move.step()), scene.schedule().end(move.step()));
        return period(bandOn(move.step(), move.machine(), move.operator()), move.time(), shifted(move.time(), pixels));
    }

    /** The band in which a step would stand on a machine. */
    public Box bandOn(int step, int machine) {
        return bandOn(step, machine, Problem.NONE);
    }

    private Box bandOn(int step, int machine, int operator) {
        int ownRow = scene.rows().rowOfStep(step);
        int item = scene.isByMachine() ? machine : scene.isByTask() ? Problem.NONE : operator;
        int row = item == Problem.NONE ? ownRow : scene.rows().rowOfItem(item);
        return band(row, row == ownRow ? scene.rows().laneOfStep(step) : 0);
    }
}
