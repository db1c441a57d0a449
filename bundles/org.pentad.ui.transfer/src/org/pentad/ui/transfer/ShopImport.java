package org.pentad.ui.transfer;

import java.nio.file.Path;
import java.util.Optional;
import org.pentad.io.ReadOptions;
import org.pentad.io.ReadResult;
import org.pentad.ui.transfer.internal.importing.ImportWizard;

/** Asks the user for a spreadsheet, and reads it through the import wizard. */
public final class ShopImport {
    private ShopImport() {}

    /** Opens the wizard under a title. The result is empty if the user cancels. */
    public static Optional<ReadResult> ask(String title, ReadOptions options) {
        return new ImportWizard(title, options, null).ask();
    }

    /** The same, beginning with the preview of a file or folder. */
    public static Optional<ReadResult> ask(String title, ReadOptions options, Path source) {
        return new ImportWizard(title, options, source).ask();
    }
}
