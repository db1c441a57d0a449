package org.pentad.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.schedule.Schedule;
import org.pentad.io.ShopFiles;
import org.pentad.model.Machine;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.ui.Commands;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.widgets.DataGrid;

/** A planner's week in the made-up shop of 812 steps, as the guide tells it. */
@ExtendWith(CleanWorkbench.class)
class PlanningWeekTest {
    private static final String REPLAN = "org.pentad.ui.replan.";
    private static final String SCHEDULING = "org.pentad.ui.scheduling.view";

    @TempDir
    Path folder;

    private Path workbook;
    private Shop tables;
    private ShopSession session;

    @Test
    void fromTheWorkbookToPaperAndBack() throws Exception {
        importAndPlan();
        tickOffMonday();
        addOvertime();
        repairABreakdown();
        acceptARushOrder();
        takeInANewerWorkbook();
        print();
        saveAndReopen();
    }

    private void importAndPlan() throws Exception {
        tables = ShopFiles.read(Path.of(System.getProperty("pentad.root"), "examples", "busy-mould-shop"))
                .shop();
        workbook = folder.resolve("orders.xlsx");
        ShopFiles.write(tables, workbook);
        Ui.start(() -> Commands.run("org.pentad.ui.transfer.import", Map.of("file", workbook.toString())));
        Widgets.press(Widgets.dialog("Import"), "Import");
        session = Ui.waitFor("the shop", Sessions::active);

        Widgets.choose(Widgets.field(Ui.view(SCHEDULING), "Scheduler", Combo.class), "Five factors");
        Input.keys("F5");
        Ui.waitFor("a plan", session::plan);
        Ui.settle();
        Widgets.waitForText(Ui.view(REPLAN + "orders"), "of 24 orders late");
    }

    private void tickOffMonday() {
        DataGrid day = Grids.titled(Ui.view(REPLAN + "today"), "Machine");
        Grids.waitForRow(day, 0, "Saw 1||");
        int listed = Ui.get(() -> Grids.rows(day).size());
        Grids.clickFirstRow(day);
        Input.keys("d");
        Grids.waitForRow(day, 0, "Saw 1|✓ Done");
        Input.keys("ctrl+a", "d");
        Ui.waitUntil("the whole day", () -> reports() == listed);
        assertTrue(
                Ui.get(() -> Grids.rows(day).stream().anyMatch(row -> row.contains("|Running|"))),
                "work that goes on is not done");
    }

    private void addOvertime() {
        Ui.start(() -> Commands.run(REPLAN + "overtime", Map.of("machine", "Grinder 1", "day", "2027-03-06")));
        Shell dialog = Widgets.dialog("Overtime");
        Widgets.fill(dialog, "Now", "2027-03-02 08:00");
        accept(dialog, "Replan");
        assertEquals(1, machine("Grinder 1").getOvertime().size());
    }

    private void repairABreakdown() {
        Shell dialog = open("machineDown", "Machine Down");
        Widgets.choose(Widgets.field(dialog, "Machine", Combo.class), "Mill 2");
        Widgets.fill(dialog, "Back at", "2027-03-04 08:00");
        accept(dialog, "Replan");
        Plan plan = session.plan().orElseThrow();
        int mill = plan.shop().index().machine(machine("Mill 2"));
        assertEquals(72 * 3600, plan.timing().clock(mill).nextOpen(24 * 3600));
    }

    private void acceptARushOrder() {
        Shell dialog = open("rushOrder", "Rush Order");
        Widgets.fill(dialog, "Name", "Repair");
        Text search = Widgets.find(dialog, Text.class, text -> text.getMessage().startsWith("Search"));
        Ui.run(() -> search.setText("103"));
        accept(dialog, "Quote Dates");
        Widgets.waitForText(Ui.view(REPLAN + "orders"), "of 25 orders late");
    }

    private void takeInANewerWorkbook() throws Exception {
        Task first = tables.getTasks().get(0);
        Task added = EcoreUtil.copy(first);
        added.setName("MD-200");
        tables.getTasks().add(added);
        double weight = first.getWeight();
        first.setWeight(9);
        ShopFiles.write(tables, workbook);

        Grids.clickFirstRow(Grids.titled(Ui.view(REPLAN + "orders"), "Order"));
        Input.keys("ctrl+u");
        Shell preview = Widgets.dialog("Changes: orders.xlsx");
        Widgets.waitForText(preview, "1 added, 1 changed, 0 removed");
        Table changes = Widgets.find(preview, Table.class);
        Ui.run(() -> {
            Event untick = new Event();
            untick.item = Arrays.stream(changes.getItems())
                    .filter(row -> row.getText(2).contains("9"))
                    .findFirst()
                    .orElseThrow();
            untick.detail = SWT.CHECK;
            changes.notifyListeners(SWT.Selection, untick);
        });
        Widgets.waitForText(preview, "1 added, 0 changed, 0 removed");
        Widgets.press(preview, "Update");

        Widgets.follow(Ui.view(REPLAN + "orders"), "Fit it in");
        accept();
        assertEquals(weight, session.shop().getTasks().get(0).getWeight());
        assertEquals(1, machine("Grinder 1").getOvertime().size());
        Widgets.waitForText(Ui.view(REPLAN + "orders"), "of 26 orders late");
    }

    private void print() throws IOException {
        Ui.command("org.pentad.ui.transfer.print");
        Shell wizard = Widgets.dialog("Print Dispatch Lists");
        Widgets.waitForText(wizard, "Sheet 1 of");
        Path pdf = folder.resolve("lists.pdf");
        Input.answerFileDialog(
                Widgets.find(
                        wizard,
                        Button.class,
                        button -> button.isEnabled() && button.getText().startsWith("Save as PDF")),
                "Save as PDF",
                pdf);
        Widgets.waitForText(wizard, "Saved " + pdf);
        assertTrue(Files.readString(pdf, StandardCharsets.ISO_8859_1).startsWith("%PDF"));
        Widgets.press(wizard, "Cancel");
    }

    private void saveAndReopen() {
        Schedule followed = session.plan().orElseThrow().schedule();
        Grids.clickFirstRow(Grids.titled(Ui.view(REPLAN + "orders"), "Order"));
        Input.answerFileDialog("ctrl+s", "Save Shop As", folder.resolve("week.pentad"));
        Path file = Ui.waitFor("the file", () -> session.document().file());
        Ui.command("org.eclipse.ui.file.close");
        Ui.waitUntil("the close", session::isClosed);

        session = Ui.open(file);
        assertEquals(followed, session.plan().orElseThrow().schedule());
        assertFalse(session.isStale());
        Combo scheduler = Widgets.field(Ui.view(SCHEDULING), "Scheduler", Combo.class);
        Ui.waitUntil("its scheduler", () -> scheduler.getText().startsWith("Five factors"));
        Ui.command(REPLAN + "update");
        Widgets.waitForText(Widgets.dialog("Changes: orders.xlsx"), "0 added, 1 changed, 0 removed");
    }

    private static Shell open(String command, String title) {
        Ui.command(REPLAN + command);
        return Widgets.dialog(title);
    }

    private void accept(Shell dialog, String button) {
        Widgets.press(dialog, button);
        accept();
    }

    private void accept() {
        Ui.waitUntil("a proposal", session::isPreviewing);
        Widgets.press(Ui.view(REPLAN + "view"), "Accept");
        Ui.waitUntil("the new plan", () -> !session.isPreviewing() && !session.isChecking());
        Ui.settle();
        assertFalse(session.isStale());
    }

    private int reports() {
        return session.shop().getTasks().stream()
                .mapToInt(task -> task.getProgress().size())
                .sum();
    }

    private Machine machine(String name) {
        return session.shop().getMachines().stream()
                .filter(one -> one.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
