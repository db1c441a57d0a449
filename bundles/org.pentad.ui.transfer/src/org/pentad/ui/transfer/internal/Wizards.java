package org.pentad.ui.transfer.internal;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.pentad.core.input.InputException;
import org.pentad.core.text.Texts;
import org.pentad.ui.Parts;

/** What the wizards do alike. */
public final class Wizards {
    private static final Texts TEXTS = Texts.of(Wizards.class);

    private static Optional<Path> lastFolder = Optional.empty();

    private Wizards() {}

    /** Notes where a file was imported from or exported to. */
    public static void remember(Path file) {
        lastFolder = Optional.ofNullable(file.getParent());
    }

    /** The folder of the last import or export. */
    public static Optional<Path> lastFolder() {
        return lastFolder;
    }

    /** Work that may find its input bad or its file unwritable. */
    @FunctionalInterface
    public interface Work {
        /** Does it, off the UI thread. */
        void run() throws IOException, InputException;
    }

    /** A file's name without its ending. */
    public static String baseName(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
    }

    /** Says in the status line that something is done. */
    public static void tell(String news) {
        if (Parts.page().getActivePart() instanceof IViewPart view) {
            view.getViewSite().getActionBars().getStatusLineManager().setMessage(news);
        } else if (Parts.page().getActivePart() instanceof IEditorPart editor) {
            editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(news);
        }
    }

    /** Writes a file as {@link #run} does. */
    public static boolean write(WizardPage page, Path file, Work work) {
        return run(page, TEXTS.get("writing", file.getFileName()), file, work);
    }

    /** Works on a file while the page shows that it is busy. What goes wrong becomes the page's error. */
    public static boolean run(WizardPage page, String doing, Path file, Work work) {
        AtomicReference<String> error = new AtomicReference<>();
        String before = page.getMessage();
        int kindBefore = page.getMessageType();
        page.setErrorMessage(null);
        page.setMessage(LegacyActionTools.escapeMnemonics(doing) + "…");
        try {
            page.getWizard().getContainer().run(true, false, monitor -> {
                try {
                    work.run();
                } catch (InputException e) {
                    error.set(e.getMessage());
                } catch (IOException e) {
                    error.set(TEXTS.get("cannotWrite", file.getFileName(), e.getMessage()));
                }
            });
        } catch (InvocationTargetException | InterruptedException e) {
            throw new IllegalStateException(doing, e);
        }
        page.setMessage(before, kindBefore);
        page.setErrorMessage(error.get() == null ? null : LegacyActionTools.escapeMnemonics(error.get()));
        return error.get() == null;
    }

    /** Warns on a page if the schedule that it hands out is stale. */
    public static void warnIfStale(WizardPage page, boolean stale) {
        page.setMessage(stale ? TEXTS.get("stale") : null, IMessageProvider.WARNING);
    }

    /** The path that a user has typed or pasted, if it can be one. */
    public static Optional<Path> path(String typed) {
        String text = typed.strip().replaceAll("^\"(.*)\"$", "$1");
        try {
            if (text.startsWith("~" + File.separator)) {
                return Optional.of(Path.of(System.getProperty("user.home"), text.substring(2)));
            }
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Path.of(text).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Asks where to save a file, beginning with a suggestion. */
    public static Optional<Path> askWhereToSave(Shell shell, String title, Path suggested, boolean confirmReplacing) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFilterPath(Objects.toString(suggested.getParent(), null));
        dialog.setFileName(Objects.toString(suggested.getFileName(), ""));
        dialog.setText(title);
        dialog.setOverwrite(confirmReplacing);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
