package org.pentad.ui.gantt.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pentad.core.problem.Interval;
import org.pentad.model.Shop;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;

/** The small shop's chart when its run times vary by 15%. */
@ExtendWith(CleanWorkbench.class)
class ForecastChartTest {

    private static final int CORE = 0;
    private static final int CAVITY_MILLING = 2;
    private static final int MILL_2 = 1;

    private static GanttPage open() {
        Shop shop = SmallShop.scheduled();
        shop.setSpread(0.15);
        return new GanttPage(shop);
    }

    private static int pixel(GanttPage gantt, int x, int y) {
        Image copy = new Image(gantt.canvas.getDisplay(), 1, 1);
        GC screen = new GC(gantt.canvas);
        screen.copyArea(copy, x, y);
        screen.dispose();
        ImageData data = copy.getImageData();
        copy.dispose();
        return data.getPixel(0, 0);
    }

    @Test
    void aSelectedOrderShowsWhenItIsLikelyComplete() {
        GanttPage gantt = open();
        Interval likely = gantt.frame().scene().likelyCompletion(CORE).orElseThrow();
        assertTrue(likely.contains(gantt.plan().measures().completion(CORE)));
        int inside = gantt.frame().x(likely.to()) - 4;
        int outside = gantt.frame().x(likely.to()) + 4;
        int idleRow = gantt.frame().row(MILL_2).middleY();
        int ground = Ui.get(() -> pixel(gantt, outside, idleRow));
        assertEquals(ground, Ui.get(() -> pixel(gantt, inside, idleRow)));
        gantt.select(0);
        Ui.waitUntil("the band", () -> pixel(gantt, inside, idleRow) != ground);
        assertEquals(ground, Ui.get(() -> pixel(gantt, outside, idleRow)));
    }

    @Test
    void aDragPreviewsWhatItDoesToTheChances() {
        GanttPage gantt = open();
        Input.hold(gantt.canvas, gantt.on(CAVITY_MILLING), gantt.at(MILL_2, 0));
        try {
            gantt.waitForNote("Expected tardiness");
            gantt.waitForNote("Chance of Slide 1% → 5");
            Input.keys("Escape");
        } finally {
            Input.release();
        }
        assertFalse(gantt.canUndo());
    }
}
