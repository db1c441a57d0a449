package org.pentad.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.input.InputException;
import org.pentad.io.ShopFiles;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.ShopProblem;
import org.pentad.ui.ShopSession;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.widgets.DataGrid;

@ExtendWith(CleanWorkbench.class)
class ExportWizardTest {
    @TempDir
    Path folder;

    private Shell start(String kind, String name) {
        Ui.command("org.pentad.ui.transfer.export");
        Shell wizard = Widgets.dialog("Export");
        Widgets.press(wizard, kind);
        Text target = Widgets.field(wizard, "Save as", Text.class);
        Ui.run(() -> target.setText(folder.resolve(name).toString()));
        Widgets.press(wizard, "Export");
        return wizard;
    }

    private Path export(String kind, String name) {
        Shell wizard = start(kind, name);
        Ui.waitUntil("the wizard to close", wizard::isDisposed);
        return folder.resolve(name);
    }

    @Test
    void theScheduleIsWrittenInEachFormat() throws IOException {
        Ui.open(SmallShop.scheduled());
        export("Steps", "plan");
        assertTrue(Files.readAllLines(folder.resolve("plan.csv")).get(1).startsWith("Core,10,Mill 1,2027-03-01T08:00"));
        assertTrue(Files.readString(export("Report", "plan.html")).contains("Grinder"));
        assertTrue(
                Files.readString(export("Gantt chart as a drawing", "plan.svg")).contains("<svg"));
        assertTrue(Files.readString(export("Data", "plan.json")).contains("weightedTardiness"));
        assertEquals(
                2000,
                new ImageData(export("Gantt chart as a picture", "plan.png").toString()).width);
        try (ZipFile workbook = new ZipFile(export("Workbook", "plan.xlsx").toFile())) {
            assertNotNull(workbook.getEntry("xl/workbook.xml"));
        }
    }

    @Test
    void aDueDateWithoutATimeIsThatDayOnScreenAndOnPaper() throws IOException {
        Shop shop = SmallShop.scheduled();
        Ui.open(shop);
        Composite orders = Ui.view("org.pentad.ui.replan.orders");
        DataGrid grid = Grids.titled(orders, "Order");
        Grids.waitForRow(grid, 0, "Slide");
        Grids.clickFirstRow(grid);
        Widgets.press(orders, "Due and Weight");
        Shell terms = Widgets.dialog("Due Date and Weight");
        Widgets.fill(terms, "Due", "2027-03-19");
        Widgets.press(terms, "Change");
        Grids.waitForRow(grid, 2, "Slide|18 d spare|Fri 19 Mar|");
        String page = Files.readString(export("Report", "plan.html"));
        assertTrue(page.contains(">Fri 19 Mar<"));
        assertFalse(page.contains("20 Mar"));
    }

    @Test
    void thePlanGoesBackToTheErp() throws IOException {
        Shop shop = SmallShop.create();
        shop.getTasks().retainAll(List.of(shop.getTasks().get(0)));
        shop.getProcesses().get(0).getSteps().get(1).setErpRecord("mrp.workorder: 7");
        SavedSchedules.addAsCurrent(shop, SmallShop.plan(shop), "First");
        Ui.open(shop);
        assertEquals(
                "7,Grinder,2027-03-01 11:00:00,2027-03-01 13:00:00",
                Files.readAllLines(export("File for ERPNext", "back.csv")).get(1));
    }

    @Test
    void aShopWithoutRecordsIsToldWhatToExportFromTheErp() {
        Ui.open(SmallShop.scheduled());
        Ui.command("org.pentad.ui.transfer.export");
        Shell wizard = Widgets.dialog("Export");
        Widgets.press(wizard, "File for ERPNext");
        Widgets.waitForText(wizard, "no step has the id");
        Widgets.press(wizard, "Cancel");
    }

    @Test
    void theShopReadsBackAsItWasAndStaysUnchanged() throws InputException {
        ShopSession session = Ui.open(SmallShop.scheduled());
        String fingerprint = session.problem().fingerprint();
        for (Path file : List.of(
                export("Tables in a workbook", "shop.xlsx"), export("Folder", "shop"), export("Copy", "shop.pentad"))) {
            Shop read = ShopFiles.read(file).shop();
            assertEquals(fingerprint, ShopProblem.of(read).fingerprint(), file.toString());
            assertEquals("First", read.getCurrentSchedule().getName());
        }
        assertFalse(Ui.get(session.document()::isDirty));
    }

    @Test
    void aFormatThatWouldLoseDataSaysSoAndAFileIsReplacedOnlyWithConsent() throws IOException {
        Ui.open(SmallShop.scheduled());
        Shell wizard = start("Benchmark", "shop.fjs");
        Widgets.waitForText(wizard, "shop.fjs");
        Ui.settle();
        assertFalse(Files.exists(folder.resolve("shop.fjs")));
        Widgets.press(wizard, "Cancel");

        Path old = Files.writeString(folder.resolve("old.csv"), "mine");
        start("Steps", "old.csv");
        Widgets.press(Widgets.dialog("Replace"), "Cancel");
        assertEquals("mine", Files.readString(old));
    }

    @Test
    void dispatchListsShareASheetUnlessAskedAndTheShopKeepsTheChoice() {
        Ui.open(SmallShop.scheduled());
        Shell wizard = openPrinting();
        Widgets.waitForText(wizard, "Sheet 1 of 1");
        Widgets.press(wizard, "A sheet for each list");
        Widgets.waitForText(wizard, "Sheet 1 of 2");
        Widgets.choose(
                Widgets.find(wizard, Combo.class, list -> list.getText().equals("3 working days")), "One working day");
        Widgets.press(wizard, "None");
        Widgets.waitForText(wizard, "No chosen machine has work");
        Widgets.press(wizard, "Cancel");

        wizard = openPrinting();
        Widgets.waitForText(wizard, "Sheet 1 of 2");
        Widgets.find(wizard, Combo.class, list -> list.getText().equals("One working day"));
    }

    @Test
    void aPlanThatLacksANewTaskIsStillPrintedAndSaysSo() throws IOException {
        Shop shop = SmallShop.scheduled();
        Task added = EcoreUtil.copy(shop.getTasks().get(0));
        added.setId(null);
        added.setName("Latecomer");
        shop.getTasks().add(added);
        Ui.open(shop);
        Widgets.waitForText(Ui.view("org.pentad.ui.gantt.view"), "Not planned yet: Latecomer");
        assertTrue(Files.readString(export("Report to print", "plan.html"))
                .contains("<dt>Not planned yet</dt><dd>Latecomer"));
        assertTrue(Files.size(export("Dispatch lists", "lists.pdf")) > 1000);
        Widgets.waitForText(openPrinting(), "Sheet 1 of 1");
    }

    private static Shell openPrinting() {
        Ui.command("org.pentad.ui.transfer.print");
        return Widgets.dialog("Print Dispatch Lists");
    }
}
