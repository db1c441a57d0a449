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
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.input.InputException;
import org.pentad.io.Mapping;
import org.pentad.io.ReadOptions;
import org.pentad.io.ReadResult;
import org.pentad.io.value.DurationUnit;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.ui.Commands;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.Theme;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.transfer.ShopImport;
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
        Widgets.waitForText(wizard, "Tasks: 1.");
        Widgets.choose(Widgets.field(wizard, "Unit", Combo.class), DurationUnit.MINUTES.label());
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

        AtomicReference<Optional<ReadResult>> again = new AtomicReference<>();
        Ui.start(() -> again.set(ShopImport.ask("Newer", ReadOptions.DEFAULT, file)));
        Widgets.press(Widgets.dialog("Newer"), "Import");
        Ui.waitUntil("the second result", () -> again.get() != null);
        assertEquals(1, again.get().orElseThrow().shop().getTasks().size());
    }

    @Test
    void aMappingIsSavedAndLoadedForAnotherFile() throws IOException, InputException {
        String table = "Process,Step,Machines,Zork\nA,10,Mill,2\n";
        Path mapping = folder.resolve("zork.mapping");
        Shell first = preview(
                Files.writeString(Files.createDirectory(folder.resolve("may")).resolve("steps.csv"), table));
        Widgets.choose(Widgets.field(first, "Column", Combo.class), "D: Zork");
        Widgets.choose(Widgets.field(first, "means", Combo.class), "Time");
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
        Ui.run(wizard::forceActive);
        Ui.waitUntil("the focus on " + button, () -> asking.setFocus() && asking.isFocusControl());
        Input.answerFileDialog("space", button, file);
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
    void aTruncatedBenchmarkFileShowsItsLineAndCannotBeImported() throws IOException {
        Shell wizard = preview(Files.writeString(folder.resolve("cut.fjs"), "2 2\n2 1 1 3 1 2 4\n1 2 1 2 2\n"));
        Widgets.waitForText(wizard, "line 3");
        assertEquals(2, Ui.get(Grids.titled(wizard, "Line")::selectedRow));
        assertFalse(canFinish(wizard));
        Widgets.press(wizard, "Cancel");
        assertTrue(Sessions.all().isEmpty());
    }
}
