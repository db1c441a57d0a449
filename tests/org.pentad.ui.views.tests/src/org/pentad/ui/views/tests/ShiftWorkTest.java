package org.pentad.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pentad.model.Calendar;
import org.pentad.model.Operator;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.planning.SavedSchedules;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.widgets.DataGrid;

/** Shifts, the times that are reported in them, and the people who work them. */
@ExtendWith(CleanWorkbench.class)
class ShiftWorkTest {

    private static final String REPLAN = "org.pentad.ui.replan.";

    @Test
    void aNightShiftIsListedAndTickedOffPastMidnight() {
        Shop shop = SmallShop.create();
        Calendar nights = EcoreUtil.copy(shop.getCalendars().get(0));
        nights.setName("Nights");
        nights.getShifts().get(0).setFrom(LocalTime.of(21, 0));
        nights.getShifts().get(0).setTo(LocalTime.of(5, 0));
        shop.getCalendars().add(nights);
        shop.getMachines().get(2).setCalendar(nights);
        SavedSchedules.addAsCurrent(shop, SmallShop.plan(shop), "First");
        Ui.open(shop);
        Composite view = Ui.view(REPLAN + "today");
        Widgets.choose(Widgets.find(view, Combo.class, list -> list.getText().equals("Whole day")), "21:00–05:00");
        DataGrid grid = Grids.titled(view, "Machine");
        Grids.waitForRow(grid, 2, "Grinder||Slide · 20|01:00–03:00");
        Grids.clickFirstRow(grid);
        Input.keys("ctrl+a", "d");
        Grids.waitForRow(grid, 2, "Grinder|✓ Done|Slide");
        assertEquals(3, Ui.get(() -> Grids.rows(grid).size()));
    }

    @Test
    void aPlannedTimeIsOfferedWithoutItsSecondsAndReportedWithThem() {
        Shop shop = SmallShop.create();
        Duration milling = Duration.ofHours(1).plusSeconds(36);
        shop.getProcesses().get(0).getSteps().get(0).getAlternatives().get(0).setTime(milling);
        SavedSchedules.addAsCurrent(shop, SmallShop.plan(shop), "First");
        ShopSession session = Ui.open(shop);
        Ui.run(() -> session.select(ShopSelection.ofStep(session.plan().orElseThrow(), 2)));
        Ui.command(REPLAN + "done");
        Shell dialog = Widgets.dialog("Mark Done");
        assertEquals("2027-03-01 09:00", Ui.get(Widgets.field(dialog, "Started", Text.class)::getText));
        Widgets.fill(dialog, "Ended", "2027-03-01 10:30");
        Widgets.press(dialog, "Mark");
        var report = shop.getTasks().get(1).getProgress().get(0);
        assertEquals(
                List.of(SmallShop.START.plus(milling), SmallShop.START.plus(Duration.ofMinutes(150))),
                List.of(report.getStart(), report.getEnd()));
    }

    @Test
    void aPlanThatNoLongerFitsIsShownWithTodaysDueDates() {
        Shop shop = SmallShop.scheduled();
        ShopSession session = Ui.open(shop);
        DataGrid grid = Grids.titled(Ui.view(REPLAN + "orders"), "Order");
        Grids.waitForRow(grid, 0, "Slide|17 h late");
        Task slide = shop.getTasks().get(2);
        Ui.run(() -> session.execute(session.recording("Update", shop, () -> {
            slide.setDue(slide.getDue().plus(Duration.ofDays(7)));
            shop.getCalendars().get(0).getShifts().get(0).setTo(LocalTime.of(15, 0));
        })));
        Grids.waitForRow(grid, 2, "Slide|6 d spare|Mon 8 Mar");
        assertFalse(session.violations().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"One more operator for milling, 3", "Teaching milling to Bo, 2"})
    void aRemedyOfMoreHandsIsTriedAndAccepted(String remedy, int operators) {
        Shop shop = SmallShop.staffed("Ana", "Bo");
        shop.getOperators().get(1).getSkills().clear();
        shop.getProcesses().get(0).getSteps().remove(1);
        Task slide = shop.getTasks().get(2);
        slide.setDue(SmallShop.START.plus(Duration.ofHours(3)));
        // Ana mills Slide last, and on the other mill: so it waits for her, and not for its machine.
        slide.setProcess(EcoreUtil.copy(slide.getProcess()));
        slide.getProcess().setName("Slide");
        shop.getProcesses().add(slide.getProcess());
        slide.getProcess()
                .getSteps()
                .get(0)
                .getAlternatives()
                .get(0)
                .getMachines()
                .set(0, shop.getMachines().get(1));
        SavedSchedules.addAsCurrent(shop, SmallShop.plan(shop), "First");
        ShopSession session = Ui.open(shop);
        Ui.command(REPLAN + "explain");
        Composite view = Ui.view(REPLAN + "view");
        Widgets.waitForText(view, "of waiting for an operator");
        Ui.settle();
        Label sentence = Widgets.find(view, Label.class, text -> text.getText().startsWith(remedy + " gains"));
        Widgets.press(Ui.get(sentence::getParent), "Try it");
        Widgets.press(view, "Accept");
        Ui.waitUntil("the new plan", () -> shop.getSchedules().size() == 2 && !session.isChecking());
        assertFalse(session.isStale());
        assertEquals(0, session.plan().orElseThrow().measures().lateTasks());
        assertEquals(operators, shop.getOperators().size());
        assertEquals(
                2,
                shop.getOperators().stream()
                        .map(Operator::getSkills)
                        .filter(skills -> !skills.isEmpty())
                        .count());
    }
}
