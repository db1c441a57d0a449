package org.pentad.ui.editor.internal;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.pentad.core.text.Texts;
import org.pentad.model.files.ModelFiles;
import org.pentad.ui.Findings;
import org.pentad.ui.Parts;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopDocument;
import org.pentad.ui.ShopSession;
import org.pentad.ui.editor.internal.page.Questions;
import org.pentad.ui.internal.RecentFiles;
import org.pentad.ui.internal.Workbooks;

/** Saves a shop as a {@code .pentad} file. It never replaces a file that the user has not agreed to lose. */
final class ShopSaver {
    private static final Texts TEXTS = Texts.of(ShopSaver.class);

    private final ShopSession session;
    private final DiskWatcher disk;

    ShopSaver(ShopSession session, DiskWatcher disk) {
        this.session = session;
        this.disk = disk;
    }

    /** Returns whether the shop was saved. */
    boolean save() {
        if (!session.document().settleProposal()) {
            return false;
        }
        Optional<Path> file = session.document().file();
        if (file.isEmpty()) {
            return saveAs();
        }
        if (Files.exists(file.get()) && disk.hasChanged()) {
            int answer = Questions.ask(
                    TEXTS.get("conflict.title"),
                    TEXTS.get("conflict.question", file.get().getFileName()),
                    TEXTS.get("conflict.saveAs"),
                    TEXTS.get("replace"));
            return answer == 0 ? saveAs() : answer == 1 && write(file.get());
        }
        return !session.document().isDirty() && Files.exists(file.get()) || write(file.get());
    }

    boolean saveAs() {
        if (!session.document().settleProposal()) {
            return false;
        }
        FileDialog dialog = new FileDialog(Parts.shell(), SWT.SAVE);
        dialog.setText(TEXTS.get("saveAs.title"));
        dialog.setFilterExtensions(new String[] {"*" + ModelFiles.EXTENSION});
        dialog.setFilterNames(new String[] {TEXTS.get("saveAs.filter")});
        dialog.setFileName(session.document().baseName().replaceAll("[\\\\/:*?\"<>|]", "-") + ModelFiles.EXTENSION);
        dialog.setOverwrite(true);
        session.document()
                .source()
                .or(() -> Workbooks.of(session.document()))
                .or(() -> RecentFiles.list().stream().findFirst())
                .map(Path::getParent)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String chosen = dialog.open();
        return chosen != null && saveAs(Path.of(chosen));
    }

    /** Saves under a name that the user has confirmed. If the ending must be added, that is another file. */
    boolean saveAs(Path chosen) {
        Path file = ShopDocument.isModelFile(chosen) ? chosen : Path.of(chosen + ModelFiles.EXTENSION);
        if (Sessions.all().stream()
                .anyMatch(other -> other != session && other.document().file().equals(Optional.of(file)))) {
            Findings.showError(TEXTS.get("cannotSave", file.getFileName()), TEXTS.get("alreadyOpen"));
            return false;
        }
        boolean agreed = file.equals(chosen)
                || !Files.exists(file)
                || Questions.ask(
                                TEXTS.get("saveAs.title"),
                                TEXTS.get("exists", file.getFileName()),
                                TEXTS.get("replace"))
                        == 0;
        return agreed && write(file);
    }

    private boolean write(Path file) {
        long revision = session.revision();
        disk.pause();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(TEXTS.get("saving", file.getFileName()), IProgressMonitor.UNKNOWN);
                try {
                    session.read(shop -> {
                        ModelFiles.save(shop, file);
                        return file;
                    });
                } catch (IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException | InterruptedException e) {
            disk.resume();
            Findings.showError(
                    TEXTS.get("cannotSave", file.getFileName()),
                    TEXTS.get("saveFailed", reason(Objects.requireNonNullElse(e.getCause(), e))));
            return false;
        }
        session.document().markSaved(file);
        disk.accept();
        disk.resume();
        if (session.revision() != revision) {
            // A scheduler has finished meanwhile, and its schedule may not be in the file.
            session.document().markUnsaved();
        }
        return true;
    }

    private static String reason(Throwable failure) {
        if (failure instanceof AccessDeniedException denied) {
            return TEXTS.get("denied", denied.getFile());
        }
        return failure instanceof NoSuchFileException missing
                ? TEXTS.get("noFolder", Path.of(missing.getFile()).getParent())
                : String.valueOf(failure.getMessage());
    }
}
