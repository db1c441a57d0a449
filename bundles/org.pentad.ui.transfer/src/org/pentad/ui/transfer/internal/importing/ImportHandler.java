package org.pentad.ui.transfer.internal.importing;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.text.Texts;
import org.pentad.io.ReadOptions;
import org.pentad.ui.Sessions;
import org.pentad.ui.transfer.internal.Wizards;

/** Imports a shop into a new editor. The parameter {@code file} names what to read. */
public final class ImportHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Path source =
                Wizards.path(Objects.toString(event.getParameter("file"), "")).orElse(null);
        ImportWizard wizard = new ImportWizard(Texts.of(ImportHandler.class).get("title"), ReadOptions.DEFAULT, source);
        wizard.ask().ifPresent(result -> Sessions.open(result.shop(), Wizards.baseName(wizard.source()))
                .document()
                .markUnsaved());
        return null;
    }
}
