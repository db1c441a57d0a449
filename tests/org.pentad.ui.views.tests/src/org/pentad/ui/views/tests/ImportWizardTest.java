package org.pentad.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pentad.core.input.InputException;
import org.pentad.io.Mapping;
import org.pentad.io.Question;
import org.pentad.io.ReadOptions;
import org.pentad.io.SheetForm;
import org.pentad.io.value.DurationUnit;
import org.pentad.model.Per;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.ui.Commands;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.Theme;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.transfer.ImportedShop;
import org.pentad.ui.widgets.DataGrid;
import org.pentad.ui.widgets.GridContent;

@ExtendWith(CleanWorkbench.class)
class ImportWizardTest {
    @TempDir
    Path folder;

    private static Shell preview(Path file) {
        Ui.start(() -> Commands.run("org.pentad.ui.transfer.import", Map.of("file", file.toString())));
        return Widgets.dialog("Import a Shop");
    }

    private static Shop finish(Shell wizard) {
        Widgets.press(wizard, "Import");
        ShopSession session = Ui.waitFor("the imported shop", Sessions::active);
        assertTrue(Ui.get(session.document()::isDirty));
        return session.shop();
    }

    private static boolean canFinish(Shell wizard) {
        Button finish =
                Widgets.find(wizard, Button.class, button -> button.getText().equals("Import"));
        return Ui.get(finish::isEnabled);
    }

    @Test
    void theExampleIsImportedFromATypedPath() {
        Ui.command("org.pentad.ui.transfer.import");
        Shell wizard = Widgets.dialog("Import a Shop");
        Text path = Widgets.field(wizard, "File or folder", Text.class);
        Ui.run(() -> path.setText(folder.resolve("nothing.xlsx").toString()));
        Widgets.waitForText(wizard, "There is no such file");
        Ui.run(() -> path.setText(Path.of(System.getProperty("pentad.root"), "examples", "mould-shop")
                .toString()));
        Widgets.press(wizard, "Next");
        Widgets.waitForText(wizard, "Read as: folder");
        assertEquals("Import", Ui.get(() -> wizard.getDefaultButton().getText()));
        assertFalse(finish(wizard).getCalendars().isEmpty());
    }

    @Test
    void priorityIsAskedAndNeverGuessed() throws IOException {
        Files.writeString(folder.resolve("processes.csv"), "Process,Step,Machines,Time\nA,10,Mill,1\nB,10,Mill,1\n");
        Files.writeString(folder.resolve("tasks.csv"), "Task,Priority\nA,1\nB,3\n");
        Shell wizard = preview(folder);
        Widgets.waitForText(wizard, "Please answer the question");
        assertFalse(canFinish(wizard));
        Widgets.choose(Widgets.field(wizard, "Which end of the Priority", Combo.class), "The lowest number");
        List<Task> tasks = finish(wizard).getTasks();
        assertTrue(tasks.get(0).getWeight() > tasks.get(1).getWeight());
    }

    @Test
    void anUnknownColumnIsMappedWithItsUnitAndTheMappingIsReused() throws IOException {
        Path file = Files.writeString(folder.resolve("steps.csv"), "Process,Step,Machines,Zork\nA,10,Mill,90\n");
        Shell wizard = preview(file);
        Widgets.waitForText(wizard, "Errors: ");
        Widgets.choose(Widgets.field(wizard, "Column", Combo.class), "D: Zork");
        Widgets.choose(Widgets.field(wizard, "means", Combo.class), "Time");
        Widgets.waitForText(wizard, Question.TIME_UNIT.text());
        Widgets.choose(Widgets.field(wizard, "Unit", Combo.class), DurationUnit.MINUTES.label());
        Widgets.waitForText(wizard, "Tasks: 1.");
        Widgets.find(
                wizard,
                DataGrid.class,
                grid -> grid.content().orElseThrow().header(4).text().startsWith("D: Time (min)"));
        assertEquals(
                Duration.ofMinutes(90),
                finish(wizard)
                        .getProcesses()
                        .get(0)
                        .getSteps()
                        .get(0)
                        .getAlternatives()
                        .get(0)
                        .getTime());

        AtomicReference<Optional<ImportedShop>> again = new AtomicReference<>();
        Ui.start(() -> again.set(ImportedShop.ask("Newer", ReadOptions.DEFAULT, Optional.of(file))));
        Widgets.press(Widgets.dialog("Newer"), "Import");
        Ui.waitUntil("the second result", () -> again.get() != null);
        assertEquals(1, again.get().orElseThrow().shop().getTasks().size());
    }

    @Test
    void anUpdateReadsTheFileAsItWasMappedWithoutAsking() throws IOException {
        Path file = Files.writeString(folder.resolve("steps.csv"), "Process,Step,Machines,Zork\nA,10,Mill,90\n");
        Shell wizard = preview(file);
        Widgets.choose(Widgets.field(wizard, "Column", Combo.class), "D: Zork");
        Widgets.choose(Widgets.field(wizard, "means", Combo.class), "Time");
        Widgets.waitForText(wizard, Question.TIME_UNIT.text());
        Widgets.choose(Widgets.field(wizard, "Unit", Combo.class), DurationUnit.MINUTES.label());
        Widgets.waitForText(wizard, "Tasks: 1.");
        Shop shop = finish(wizard);

        Files.writeString(file, "Process,Step,Machines,Zork\nA,10,Mill,45\n");
        Ui.command("org.pentad.ui.replan.update");
        Widgets.press(Widgets.dialog("Changes: steps.csv"), "Update");
        assertEquals(
                Duration.ofMinutes(45), firstStep(shop).getAlternatives().get(0).getTime());
    }

    @ParameterizedTest
    @CsvSource({"false, 0.15", "true, 0"})
    void aSpreadIsSetUnlessItIsDeclined(boolean declined, double spread) throws IOException {
        Shell wizard = preview(
                Files.writeString(folder.resolve("steps.csv"), "Process,Step,Machines,Time (h)\nA,10,Mill,2\n"));
        Widgets.find(wizard, Button.class, box -> box.getText().startsWith("Set Spread to 15%") && box.getSelection());
        if (declined) {
            Widgets.press(wizard, "Set Spread");
        }
        assertEquals(spread, finish(wizard).getSpread());
    }

    @Test
    void aMappingIsSavedAndLoadedForAnotherFile() throws IOException, InputException {
        String table = "Process,Step,Machines,Zork\nA,10,Mill,2\n";
        Path mapping = folder.resolve("zork.mapping");
        Shell first = preview(
                Files.writeString(Files.createDirectory(folder.resolve("may")).resolve("steps.csv"), table));
        Widgets.choose(Widgets.field(first, "Column", Combo.class), "D: Zork");
        Widgets.choose(Widgets.field(first, "means", Combo.class), "Time");
        Widgets.choose(Widgets.field(first, Question.TIME_UNIT.text(), Combo.class), Question.TIME_UNIT.label("h"));
        Widgets.waitForText(first, "Tasks: 1.");
        answer(first, "Save Mapping", mapping);
        Widgets.waitForText(first, "Saved zork.mapping");
        assertNotEquals(Mapping.NONE, Mapping.load(mapping));
        Widgets.press(first, "Cancel");

        Shell second = preview(
                Files.writeString(Files.createDirectory(folder.resolve("june")).resolve("steps.csv"), table));
        Widgets.waitForText(second, "Errors: ");
        answer(second, "Load Mapping", mapping);
        assertEquals(1, finish(second).getTasks().size());
    }

    private static void answer(Shell wizard, String button, Path file) {
        Button asking = Widgets.find(
                wizard,
                Button.class,
                candidate -> candidate.isEnabled() && candidate.getText().startsWith(button));
        Input.answerFileDialog(asking, button, file);
    }

    @Test
    void aBadCellIsMarkedInPlaceUntilTheFileIsMended() throws IOException {
        Path file = Files.writeString(
                folder.resolve("steps.csv"), "Process,Step,Machines,Time\nA,10,Mill,1\nA,20,Mill,soon\n");
        Shell wizard = preview(file);
        Widgets.waitForText(wizard, "steps  D3");
        assertFalse(canFinish(wizard));
        GridContent cells =
                Ui.get(Widgets.find(wizard, DataGrid.class)::content).orElseThrow();
        assertEquals(Theme.ERROR, Ui.get(() -> cells.cell(2, 4).ink()));
        assertTrue(Ui.get(() -> cells.cell(2, 4).tip()).contains("soon"));
        assertEquals(Theme.TEXT, Ui.get(() -> cells.cell(1, 4).ink()));

        Files.writeString(file, Files.readString(file).replace("soon", "2"));
        Widgets.press(wizard, "Read Again");
        assertEquals(2, finish(wizard).getProcesses().get(0).getSteps().size());
    }

    @Test
    void whatWasUnderstoodIsShownBeforeImporting() throws IOException {
        Shell wizard = preview(Files.writeString(
                folder.resolve("steps.csv"),
                "Process,Step,Machines,Setup,Time,Quantity\nA,10,Saw,1,2,3\nA,20,Mill|Lathe,0,1|4,\nB,10,Saw,0,2,1\n"));
        Widgets.waitForText(wizard, "Tasks: 2. Steps: 3. Machines: 3. Work in all: 12 h.");
        Widgets.waitForText(wizard, "Its work: 10 h");
        Widgets.choose(Widgets.field(wizard, "Routing of", Combo.class), "B");
        Widgets.waitForText(wizard, "Its work: 2 h");
        Widgets.press(wizard, "Cancel");
        assertTrue(Sessions.all().isEmpty());
    }

    @Test
    void likeErrorsAreOneLineAndAWordIsTranslated() throws IOException {
        Shell wizard = preview(Files.writeString(
                folder.resolve("steps.csv"),
                "Process,Step,Machines,Time,Per\n"
                        + IntStream.range(1, 40)
                                .mapToObj(step -> "A," + step + ",Mill,1,zork\n")
                                .collect(Collectors.joining())));
        Widgets.waitForText(wizard, "Errors: ");
        assertEquals(1, Ui.get(() -> Widgets.all(wizard, Table.class)
                .filter(Table::isVisible)
                .mapToInt(Table::getItemCount)
                .sum()));
        Widgets.press(wizard, "Translate Words");
        Shell words = Widgets.dialog("Words in Per");
        Text meaning = Widgets.field(words, "zork", Text.class);
        Ui.run(() -> meaning.setText("lot"));
        Widgets.press(words, "OK");
        assertEquals(Per.LOT, firstStep(finish(wizard)).getAlternatives().get(0).getPer());
    }

    @Test
    void theMappingIsEditedAsTextAndValuesStandForColumns() throws IOException {
        Shell wizard = preview(Files.writeString(folder.resolve("Core.csv"), "Zork,Blip,Quux\n10,Saw,2\n20,Mill,3\n"));
        Widgets.press(wizard, "Edit Mapping");
        Shell editor = Widgets.dialog("Edit the Mapping");
        Text text = Widgets.find(editor, Text.class, Text::getEditable);
        Ui.run(() -> text.setText("[Core]\ntable = nonsense"));
        Button accept =
                Widgets.find(editor, Button.class, button -> button.getText().equals("OK"));
        assertFalse(Ui.get(accept::isEnabled));
        Ui.run(() -> text.setText(
                "[Core]\ntable = processes\ncolumn Zork = Step\ncolumn Blip = Machines\ncolumn Quux = Time (h)"));
        Widgets.press(editor, "OK");
        Widgets.find(wizard, DataGrid.class, grid -> grid.content()
                .filter(cells -> cells.header(3).text().startsWith("C: Time"))
                .isPresent());
        Widgets.press(wizard, "Same for All Rows");
        Shell values = Widgets.dialog("The Same for All Rows");
        Combo family = Widgets.field(values, "Family", Combo.class);
        Ui.run(() -> family.setText("Steel"));
        Combo process = Widgets.field(values, "Process", Combo.class);
        Ui.run(() -> process.setText("file name"));
        Widgets.press(values, "OK");
        Widgets.waitForText(wizard, "Tasks: 1. Steps: 2.");
        Step step = firstStep(finish(wizard));
        assertEquals(
                "Core Steel",
                step.getProcess().getName() + " "
                        + step.getAlternatives().get(0).getFamily());
    }

    @Test
    void theLayoutIsChosen() throws IOException {
        Shell wizard = preview(Files.writeString(folder.resolve("jobs.csv"), "Job,Saw (h),Mill (h)\nA,1,2\nB,3,4\n"));
        Combo form = Widgets.field(wizard, "laid out as", Combo.class);
        Widgets.choose(form, SheetForm.ROUTE.label());
        Widgets.waitForText(wizard, "Errors: ");
        Widgets.choose(form, SheetForm.STAGES.label());
        Widgets.choose(Widgets.field(wizard, Question.COLUMNS.text(), Combo.class), Question.COLUMNS.label("stages"));
        Widgets.waitForText(wizard, "Tasks: 2. Steps: 4. Machines: 2. Work in all: 10 h.");
        Widgets.press(wizard, "Cancel");
    }

    private static Step firstStep(Shop shop) {
        return shop.getProcesses().get(0).getSteps().get(0);
    }

    @Test
    void aTruncatedBenchmarkFileShowsItsLineAndCannotBeImported() throws IOException {
        Shell wizard = preview(Files.writeString(folder.resolve("cut.fjs"), "2 2\n2 1 1 3 1 2 4\n1 2 1 2 2\n"));
        Widgets.waitForText(wizard, "line 3");
        assertEquals(2, Ui.get(Grids.titled(wizard, "Line")::selectedRow));
        assertFalse(canFinish(wizard));
        Widgets.press(wizard, "Cancel");
        assertTrue(Sessions.all().isEmpty());
    }
}
