package org.pentad.ui.gantt.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.ui.gantt.internal.GanttPage.HOUR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.problem.Fact;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.io.ShopFiles;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.ReportedStep;
import org.pentad.ui.Commands;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.widgets.DataGrid;
import org.pentad.ui.widgets.GridContent;

/** Breakdowns, rush orders and explanations, through the dialogs. The small shop's plan mills all on Mill 1. */
@ExtendWith(CleanWorkbench.class)
class ReplanningTest {
    private static final String REPLAN = "org.pentad.ui.replan.";

    private GanttPage gantt;
    private Shop shop;
    private Schedule first;

    @BeforeEach
    void open() {
        shop = SmallShop.scheduled();
        gantt = new GanttPage(shop);
        first = gantt.plan().schedule();
    }

    @Test
    void aBreakdownIsShownBesideTheOldPlanAcceptedAndUndone() {
        Shell dialog = breakdownOfMill1();
        Widgets.press(dialog, "Move interrupted work");
        Composite view = propose(dialog, "Replan");
        Ui.waitUntil("ghost bars are drawn", () -> gantt.frame().scene().ghost().isPresent());
        assertEquals(first, gantt.plan().schedule());
        Widgets.press(view, "Accept");
        gantt.waitForPlan("the proposal is current", plan -> plan.problem().now() == 4 * HOUR);
        Plan plan = gantt.plan();
        assertEquals(
                List.of(0, 1, 1),
                IntStream.of(0, 2, 4).mapToObj(plan.schedule()::machine).toList());
        assertEquals(2.0 / 3, plan.interruptions().get(2).shareLeft(), 1e-9);
        assertEquals(OptionalLong.of(4 * HOUR), gantt.frame().scene().now(Instant.EPOCH));
        assertFalse(gantt.session.isStale()
                || gantt.session.isPreviewing()
                || gantt.session.ghost().isPresent());
        Ui.command("org.eclipse.ui.edit.undo");
        gantt.waitForPlan("all is as it was", old -> old.schedule().equals(first) && !gantt.session.isStale());
        assertEquals(List.of(), shop.getMachines().get(0).getDowntime());
    }

    @Test
    void theImpactNamesTheTasksThatBecomeLateAndDiscardingLeavesNoTrace() {
        Composite view = propose(breakdownOfMill1(), "Replan");
        GridContent list =
                Ui.get(() -> Widgets.find(view, DataGrid.class).content().orElseThrow());
        assertEquals("Cavity", list.cell(0, 0).toString());
        assertTrue(list.cell(0, 2).toString().startsWith("Becomes"));
        Widgets.press(view, "Discard");
        gantt.settle();
        assertFalse(gantt.canUndo() || gantt.session.isPreviewing() || gantt.session.isStale());
        assertEquals(List.of(), shop.getMachines().get(0).getDowntime());
    }

    @Test
    void dispatchListsMarkChangesAgainstTheRepairedScheduleAlsoAfterADrag() {
        gantt.select(0);
        Shell dialog = open("machineDown", "Machine Down");
        Widgets.fill(dialog, "Now", "2027-03-01 08:00");
        Widgets.press(propose(dialog, "Replan"), "Accept");
        gantt.waitForPlan("the proposal is current", plan -> plan.schedule().machine(0) == 1);
        long start = gantt.plan().schedule().start(5);
        Input.drag(gantt.canvas, gantt.on(5), gantt.at(2, start + HOUR));
        gantt.waitForPlan("the step has moved", plan -> plan.schedule().start(5) > start);
        Ui.command("org.pentad.ui.transfer.print");
        Widgets.find(Widgets.dialog("Print Dispatch Lists"), Combo.class, list -> list.getText()
                .equals("First"));
        assertSame(shop.getSchedules().get(0), shop.getCurrentSchedule().getRepaired());
    }

    @Test
    void aRushOrderGetsBothPromisesAndTheChosenOneIsKept() {
        Shell dialog = open("rushOrder", "Rush Order");
        Widgets.fill(dialog, "Name", "Core");
        Widgets.waitForText(dialog, "There is a task named Core already");
        Widgets.fill(dialog, "Name", "Urgent");
        Widgets.fill(dialog, "Now", "2027-03-01 09:00");
        Composite view = propose(dialog, "Quote Dates");
        Widgets.waitForText(view, "Mon 1 Mar 14:00");
        assertEquals(3, shop.getTasks().size());
        Measures before = gantt.plan().measures();
        Widgets.press(view, "Accept");
        gantt.waitForPlan("the order is planned", plan -> plan.problem().taskCount() == 4);
        IntStream.range(0, 3)
                .forEach(task -> assertTrue(gantt.plan().measures().completion(task) <= before.completion(task)));
        assertEquals(
                0,
                gantt.plan().problem().task(3).tardiness(gantt.plan().measures().completion(3)),
                "it is due as promised");
        assertFalse(gantt.session.isStale());
    }

    @Test
    void aMachineThatIsNeededAndDownForGoodIsNamed() {
        gantt.select(1);
        Widgets.press(open("machineDown", "Machine Down"), "Replan");
        Composite view = Ui.view(REPLAN + "view");
        Widgets.waitForText(view, "Grinder down – no plan");
        Widgets.waitForText(view, "none of its machines is ever open: Grinder");
        Widgets.press(view, "Discard");
        gantt.settle();
        assertFalse(gantt.canUndo() || gantt.session.isStale());
    }

    @Test
    void markingAllAsPlannedKeepsReportsAndLeavesOutWhatTheyHeldUp() {
        gantt.select(0);
        Shell done = open("done", "Mark Done");
        Widgets.fill(done, "Ended", "2027-03-01 10:30");
        Widgets.press(done, "Mark");
        gantt.settle();
        gantt.select(2);
        Shell started = open("started", "Mark Started");
        Widgets.fill(started, "Started", "2027-03-01 12:00");
        Widgets.press(started, "Mark");
        Shell all = open("asPlanned", "Mark All as Planned");
        Widgets.fill(all, "Up to", "2027-03-01 16:00");
        Widgets.press(all, "Mark");
        gantt.settle();
        assertEquals(
                List.of("0 " + 5 * HOUR / 2, "1 " + 5 * HOUR, "2 -1"),
                gantt.plan().shop().progress().stream()
                        .map(report -> report.step() + " " + report.end().orElse(-1))
                        .toList());
        Input.drag(gantt.canvas, gantt.on(4), gantt.at(1, 0));
        gantt.waitForNote("Progress has been reported");
    }

    @Test
    void anEditDropsTheProposal() {
        Composite view = propose(open("fromNow", "Replan from Now"), "Replan");
        Task core = shop.getTasks().get(0);
        Ui.run(() -> gantt.session.execute(gantt.session.recording("Weigh", core, () -> core.setWeight(3))));
        Widgets.waitForText(view, "the proposal was dropped");
        assertFalse(gantt.session.isPreviewing() || gantt.session.ghost().isPresent());
    }

    @Test
    void anExplanationIsWordedAndHighlighted() {
        Ui.command(REPLAN + "explain");
        Composite view = Ui.view(REPLAN + "view");
        Widgets.waitForText(view, "of queueing behind Core on Mill 1");
        Ui.waitUntil(
                "its chain stands out",
                () -> gantt.canvas.overlay().spotlight().chain().equals(List.of(0, 2, 4, 5)));
        Widgets.waitForText(view, "A higher weight for Slide gains");
        Ui.settle();
        Widgets.press(view, "Try it");
        Ui.waitUntil("there is a proposal", gantt.session::isPreviewing);
        Widgets.press(view, "Discard");
        Widgets.waitForText(view, "What would help");
        Widgets.press(view, "Close");
        Ui.waitUntil(
                "nothing stands out",
                () -> gantt.canvas.overlay().spotlight().steps().isEmpty());
    }

    @Test
    void progressIsMarkedCheckedAndKeptByAReplan() {
        gantt.select(2);
        Shell dialog = open("done", "Mark Done");
        Widgets.fill(dialog, "Ended", "2027-03-01 10:00");
        Widgets.waitForText(dialog, "It cannot be before the start, Mon 1 Mar 11:00");
        Widgets.fill(dialog, "Ended", "2027-03-01 15:00");
        Widgets.press(dialog, "Mark");
        gantt.waitForPlan("there is progress", plan -> !plan.shop().progress().isEmpty());
        assertEquals(
                List.of(0, 1, 2),
                gantt.plan().shop().progress().stream().map(ReportedStep::step).toList());
        assertTrue(gantt.frame().scene().isDone(2));
        Widgets.waitForText(gantt.view, "The shop has changed");
        Shell replan = open("fromNow", "Replan from Now");
        Widgets.fill(replan, "Now", "2027-03-01 14:00");
        Widgets.waitForText(replan, "already reaches 2027-03-01 15:00");
        Widgets.fill(replan, "Now", "2027-03-01 15:00");
        Widgets.press(propose(replan, "Replan"), "Accept");
        gantt.waitForPlan("the replan is current", plan -> plan.problem().now() == 7 * HOUR);
        assertEquals(
                new Fact.Done(0, 3 * HOUR, 7 * HOUR),
                gantt.plan().problem().facts().get(2));
    }

    @Test
    void markingAStepNotStartedTakesItsReportBack() {
        gantt.select(0);
        Widgets.press(open("started", "Mark Started"), "Mark");
        gantt.waitForPlan("the step is reported", plan -> plan.shop().progress().size() == 1);
        Ui.command(REPLAN + "notStarted");
        gantt.waitForPlan("the report is gone", plan -> plan.shop().progress().isEmpty());
    }

    @Test
    void aPartlyDoneStepGoesOnWithWhatIsLeft() {
        gantt.select(0);
        Shell dialog = open("partlyDone", "Mark Partly Done");
        Widgets.fill(dialog, "Work left", "90min");
        Widgets.press(dialog, "Mark");
        gantt.settle();
        Shell replan = open("fromNow", "Replan from Now");
        Widgets.fill(replan, "Now", "2027-03-01 12:00");
        propose(replan, "Replan");
        assertEquals(
                11 * HOUR / 2,
                gantt.session.shownPlan().orElseThrow().schedule().end(0));
    }

    @Test
    void importedProgressIsPreviewedAndAContradictionChangesNothing(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("progress.csv"),
                "Task,Step,Machine,Start,End\nCore,10,Mill 2,2027-03-01 09:00,2027-03-01 08:00\n");
        Ui.start(() -> Commands.run(REPLAN + "importProgress", Map.of("file", file.toString())));
        Shell error =
                Ui.waitFor("the error", () -> Arrays.stream(Widgets.window().getShells())
                        .filter(Shell::isVisible)
                        .findFirst());
        Widgets.waitForText(error, "row 2");
        Widgets.press(error, "Close");
        assertFalse(gantt.canUndo());
        Files.writeString(file, "Task,Step,Machine,Start,End\nCore,10,Mill 2,2027-03-01 09:00,2027-03-01 12:00\n");
        Ui.start(() -> Commands.run(REPLAN + "importProgress", Map.of("file", file.toString())));
        Shell preview = Widgets.dialog("Changes");
        Widgets.waitForText(preview, "1 added");
        assertFalse(gantt.canUndo());
        Widgets.press(preview, "Update");
        gantt.waitForPlan("the step is reported", plan -> plan.shop().progress().size() == 1);
    }

    @Test
    void aNewerWorkbookIsMergedAndPinsStay(@TempDir Path folder) throws Exception {
        gantt.select(0);
        Ui.command("org.pentad.ui.gantt.pin");
        Shop newer = SmallShop.create();
        newer.getTasks().get(0).setWeight(4);
        newer.getTasks().get(2).setName("Lifter");
        Path file = folder.resolve("newer.xlsx");
        ShopFiles.write(newer, file);
        Ui.start(() -> Commands.run(REPLAN + "update", Map.of("file", file.toString())));
        Widgets.press(Widgets.dialog("Update from Workbook"), "Import");
        Shell preview = Widgets.dialog("Changes");
        Widgets.press(preview, "Remove the tasks");
        Widgets.waitForText(preview, "1 added, 1 changed, 1 removed");
        Widgets.press(preview, "Update");
        gantt.settle();
        assertEquals(
                List.of("Core", "Cavity", "Lifter"),
                shop.getTasks().stream().map(Task::getName).toList());
        assertEquals(1, shop.getTasks().get(0).getPins().size());
        Ui.command("org.eclipse.ui.edit.undo");
        gantt.waitForPlan("the update is undone", plan -> !gantt.session.isChecking() && !gantt.session.isStale());
        assertEquals("Slide", shop.getTasks().get(2).getName());
    }

    private Shell breakdownOfMill1() {
        gantt.select(0);
        Shell dialog = open("machineDown", "Machine Down");
        Widgets.fill(dialog, "Now", "2027-03-01 12:00");
        Widgets.fill(dialog, "Back at", "2027-03-03 08:00");
        return dialog;
    }

    private static Shell open(String command, String title) {
        Ui.command(REPLAN + command);
        return Widgets.dialog(title);
    }

    private Composite propose(Shell dialog, String button) {
        Widgets.press(dialog, button);
        Ui.waitUntil("there is a proposal", gantt.session::isPreviewing);
        return Ui.view(REPLAN + "view");
    }
}
