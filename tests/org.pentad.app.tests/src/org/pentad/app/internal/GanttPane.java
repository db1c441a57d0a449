package org.pentad.app.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;

/** The Gantt view as a user meets it: bars are found by pointing at them. */
final class GanttPane {
    private static final int SCAN_PIXELS = 12;

    private final ShopSession session;
    private final Canvas chart;

    GanttPane(ShopSession session) {
        this.session = session;
        Ui.settle();
        chart = Widgets.find(
                Ui.view("org.pentad.ui.gantt.view"),
                Canvas.class,
                canvas -> canvas.getSize().x > 400 && canvas.getSize().y > 150);
    }

    /** Clicks down the chart, at a share of its width, until a bar of a machine is selected. */
    Point findBar(String machine, double across) {
        Point size = Ui.get(chart::getSize);
        for (int y = 0; y < size.y; y += SCAN_PIXELS) {
            Point point = new Point((int) (size.x * across), y);
            click(point);
            ShopSelection selection = session.selection();
            if (selection.step() != null && selection.machine().getName().equals(machine)) {
                return point;
            }
        }
        throw new AssertionError("No bar on " + machine);
    }

    void drag(Point from, Point to) {
        Input.hold(chart, from, to);
        Ui.settle();
        Input.release();
    }

    private void click(Point point) {
        AtomicBoolean arrived = new AtomicBoolean();
        Listener listener = event -> arrived.set(true);
        Ui.run(() -> chart.addListener(SWT.MouseUp, listener));
        Input.click(chart, point);
        Ui.waitUntil("the click", arrived::get);
        Ui.run(() -> chart.removeListener(SWT.MouseUp, listener));
    }
}
