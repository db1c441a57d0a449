package org.pentad.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pentad.model.Machine;
import org.pentad.model.PentadFactory;
import org.pentad.model.Progress;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.ui.ShopSession;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.widgets.DataGrid;

/** What the views say of run times that vary. In the small shop's plan, Slide is late and Cavity has an hour to spare. */
@ExtendWith(CleanWorkbench.class)
class SpreadViewsTest {

    private static final String REPLAN = "org.pentad.ui.replan.";
    private static final String SCHEDULING = "org.pentad.ui.scheduling.view";

    private final Shop shop = SmallShop.scheduled();

    @Test
    void aShopWithoutASpreadIsToldWhatOneWouldDoAndPlansForItInOneClick() {
        ShopSession session = Ui.open(shop);
        Composite view = Ui.view(SCHEDULING);
        Widgets.waitForText(view, "If runs vary by 15%, expect ");
        Widgets.choose(Widgets.field(view, "Scheduler", Combo.class), "Five factors");
        Widgets.follow(view, "Plan for a spread of 15%");
        Ui.waitUntil("a plan for it", () -> shop.getSchedules().size() == 2 && !session.isChecking());
        assertEquals(0.15, shop.getSpread());
        assertTrue(session.plan().orElseThrow().problem().hasSpread());
        Widgets.waitForText(view, "Expected tardiness");
    }

    @Test
    void theRiskiestStepsAreNamedAndShownOnTheChart() {
        shop.setSpread(0.3);
        ShopSession session = Ui.open(shop);
        Composite view = Ui.view(SCHEDULING);
        Widgets.waitForText(view, "step 10 on Mill 1 (");
        Widgets.follow(view, "Show on the chart");
        assertTrue(session.highlighted().contains(0), "all three orders wait for the first milling");
    }

    @Test
    void onALaptopTheOrdersShowChanceAndSafeDateAndStillWhereTheyAre() {
        shop.setSpread(0.15);
        Ui.open(shop);
        Point size = Ui.get(Widgets.window()::getSize);
        try {
            Ui.run(() -> Widgets.window().setSize(1366, 728));
            DataGrid grid = Grids.titled(Ui.view(REPLAN + "orders"), "Order");
            Ui.waitUntil("the brief row", () -> Grids.rows(grid)
                    .get(0)
                    .matches("Slide\\|17 h late\\|1 Mar\\|2 Mar\\|\\d%\\|2 Mar\\|0%\\|→ Mill 1"));
        } finally {
            Ui.run(() -> Widgets.window().setSize(size));
        }
    }

    @Test
    void anExplanationNamesTheSafeDateThatItsRemediesImprove() {
        shop.setSpread(0.15);
        Ui.open(shop);
        Ui.command(REPLAN + "explain");
        Composite view = Ui.view(REPLAN + "view");
        Widgets.waitForText(view, "late. Its safe date, which it meets 9 times in 10, is Tue 2 Mar");
        Widgets.waitForText(view, "the safe date is then Mon 1 Mar");
    }

    @Test
    void whatIsLearnedIsAppliedOnlyOnRequestAndUndoneInOneStep() {
        Shop worked = SmallShop.create();
        Machine mill = worked.getMachines().get(0);
        mill.setCalendar(null);
        Instant free = SmallShop.START;
        for (int number = 0; number < 40; number++) {
            Task task = EcoreUtil.copy(worked.getTasks().get(0));
            task.setName("Done " + number);
            Progress report = PentadFactory.eINSTANCE.createProgress();
            report.setStep(task.getProcess().getSteps().get(0));
            report.setMachine(mill);
            report.setStart(free);
            // Four hours on average, where three are stated.
            free = free.plus(Duration.ofMinutes(number % 2 == 0 ? 216 : 264));
            report.setEnd(free);
            task.getProgress().add(report);
            worked.getTasks().add(task);
        }
        Ui.open(worked);
        Ui.command(REPLAN + "learn");
        Shell dialog = Widgets.dialog("Learn from Progress");
        Widgets.waitForText(dialog, "firm");
        assertEquals(1, mill.getEfficiency());
        Widgets.press(dialog, "Apply");
        // Forty steps go most of the way from 1 to the true 0.75.
        assertEquals(0.77, mill.getEfficiency(), 0.005);
        assertEquals(0.1, mill.getSpread(), 0.02);
        assertNull(worked.getMachines().get(2).getSpread());
        Ui.command("org.eclipse.ui.edit.undo");
        assertEquals(1, mill.getEfficiency());
        assertNull(mill.getSpread());
    }
}
