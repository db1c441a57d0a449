package org.pentad.ui.gantt.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pentad.model.Shop;
import org.pentad.planning.SavedSchedules;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;

/** Ana mills Core, Cavity and Slide in turn. Bo could, and Cy has no skill. */
@ExtendWith(CleanWorkbench.class)
class PeopleChartTest {

    private static final int CAVITY_MILLING = 2;
    private static final int BO = 1;
    private static final int CY = 2;

    private static GanttPage open() {
        Shop shop = SmallShop.staffed("Ana", "Bo", "Cy");
        shop.getOperators().get(CY).getSkills().clear();
        SavedSchedules.addAsCurrent(shop, SmallShop.plan(shop), "First");
        GanttPage gantt = new GanttPage(shop);
        gantt.perform(ChartAction.BY_OPERATOR);
        return gantt;
    }

    private static Point onMilling(GanttPage gantt, int row) {
        return gantt.at(row, gantt.plan().schedule().start(CAVITY_MILLING));
    }

    @Test
    void eachPersonHasARowAndAClickOnTheNameSelectsThem() {
        GanttPage gantt = open();
        assertEquals(
                List.of("Ana: 3", "Bo: 0", "Cy: 0", "Needs nobody: 3"),
                gantt.frame().scene().rows().all().stream()
                        .map(row -> row.name() + ": "
                                + row.lanes().stream()
                                        .mapToInt(lane -> lane.size())
                                        .sum())
                        .toList());
        Input.click(gantt.canvas, new Point(20, gantt.frame().row(BO).middleY()));
        Ui.waitUntil(
                "Bo is selected",
                () -> gantt.session.selection().item()
                        == gantt.session.shop().getOperators().get(BO));
    }

    @Test
    void aStepIsDraggedToAnotherPersonWhoHasTheSkill() {
        GanttPage gantt = open();
        Input.drag(gantt.canvas, onMilling(gantt, 0), onMilling(gantt, CY));
        gantt.waitForNote("Cy cannot do Cavity step 10 on Mill 1");
        assertFalse(gantt.canUndo());

        Input.hold(gantt.canvas, onMilling(gantt, 0), onMilling(gantt, BO));
        gantt.waitForNote("Mill 1, Bo, Mon 1 Mar 11:00");
        Input.release();
        gantt.waitForPlan(
                "Bo mills Cavity", plan -> plan.schedule().hands(CAVITY_MILLING).first() == BO);
        assertEquals(BO, gantt.frame().scene().rows().rowOfStep(CAVITY_MILLING));

        Input.keys("shift+Up");
        gantt.waitForNote("Mill 1, Ana");
        Input.keys("Return");
        gantt.waitForPlan(
                "Ana has it back", plan -> plan.schedule().hands(CAVITY_MILLING).first() == 0);
    }
}
