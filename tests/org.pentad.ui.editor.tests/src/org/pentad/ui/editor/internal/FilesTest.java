package org.pentad.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.input.InputException;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Shop;
import org.pentad.model.files.ModelFiles;
import org.pentad.ui.Parts;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.editor.internal.model.Edit;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.internal.Home;
import org.pentad.ui.internal.Recovery;

@ExtendWith(CleanWorkbench.class)
class FilesTest {
    private Path file;
    private ShopSession session;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        file = folder.resolve("shop.pentad");
        ModelFiles.save(SmallShop.scheduled(), file);
        session = Ui.open(file);
    }

    @Test
    void closingAsksAndSaves() throws InputException {
        rename("Mine");
        Ui.command(IWorkbenchCommandConstants.FILE_CLOSE);
        Widgets.press(Widgets.dialog("Unsaved Changes"), "Cancel");
        assertFalse(session.isClosed());

        Ui.command(IWorkbenchCommandConstants.FILE_CLOSE);
        Widgets.press(Widgets.dialog("Unsaved Changes"), "Save");
        Ui.waitUntil("the editor to close", session::isClosed);
        assertEquals("Mine", ModelFiles.load(file).getName());
    }

    @Test
    void aChangeOnDiskIsNoticedNeverOverwrittenUnaskedAndReloaded() throws Exception {
        rename("Mine");
        Shop theirs = SmallShop.create();
        theirs.setName("Theirs");
        ModelFiles.save(theirs, file);
        Widgets.waitForText(Widgets.editor(), "shop.pentad has changed on disk.");

        Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
        Widgets.press(Widgets.dialog("File Changed on Disk"), "Cancel");
        assertEquals("Theirs", ModelFiles.load(file).getName());

        Widgets.follow(Widgets.editor(), "Reload");
        Widgets.press(Widgets.dialog("Reload"), "Reload");
        Ui.waitUntil(
                "their shop",
                () -> session.isClosed()
                        && Sessions.active().orElseThrow().shop().getName().equals("Theirs"));
    }

    @Test
    void aFailedSaveSaysSoAndKeepsTheChanges() throws IOException {
        rename("Mine");
        Files.delete(file);
        Files.delete(file.getParent());
        Files.writeString(file.getParent(), "no longer a folder");
        Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
        Widgets.waitForText(Widgets.dialog("Pentad"), "shop.pentad was not saved.");
        assertTrue(session.document().isDirty());
        Files.delete(file.getParent());
    }

    @Test
    void aDamagedFileIsExplained() throws IOException {
        Path damaged = file.resolveSibling("damaged.pentad");
        Files.writeString(damaged, Files.readString(file).substring(0, 600));
        Ui.run(() -> Sessions.open(damaged));
        Widgets.waitForText(Widgets.dialog("Pentad"), "damaged.pentad cannot be opened.");
        assertEquals(List.of(session), Sessions.all());
    }

    @Test
    void unsavedWorkSurvivesACrash() throws Exception {
        rename("Mine");
        Path copy = Ui.waitFor("the copy", () -> {
            try (Stream<Path> files =
                    Files.walk(Files.createDirectories(Home.folder().resolve("recovery")))) {
                return files.filter(path -> path.endsWith("shop.pentad") && isCopyOfFile(path.getParent()))
                        .findFirst();
            }
        });
        assertTrue(
                Recovery.orphans().stream().noneMatch(orphan -> orphan.source().equals(Optional.of(file))));
        // What a crash leaves is the same files, with nobody holding their lock.
        Path orphan = Files.createDirectory(
                copy.getParent().resolveSibling(UUID.randomUUID().toString()));
        Files.copy(copy, orphan.resolve("shop.pentad"));
        Files.copy(copy.resolveSibling("origin"), orphan.resolve("origin"));
        Ui.run(() -> Parts.page().closeAllEditors(false));
        assertFalse(Files.exists(copy));

        Ui.open(file);
        Widgets.follow(Widgets.editor(), "Recover");
        Ui.waitUntil(
                "the work",
                () -> Sessions.all().size() == 1
                        && Sessions.active().orElseThrow().shop().getName().equals("Mine"));
        Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
        Ui.waitUntil("the copy to go", () -> !Files.exists(orphan));
        assertEquals("Mine", ModelFiles.load(file).getName());
    }

    private boolean isCopyOfFile(Path folder) {
        try {
            return Files.readString(folder.resolve("origin")).contains(file.toString());
        } catch (IOException e) {
            return false;
        }
    }

    private void rename(String name) {
        Ui.run(() -> Edit.run(session, "Rename", edit -> edit.set(session.shop(), Literals.SHOP__NAME, name)));
    }
}
