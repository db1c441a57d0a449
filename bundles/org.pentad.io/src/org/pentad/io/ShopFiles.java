package org.pentad.io;

import java.io.IOException;
import java.nio.file.Path;
import org.pentad.core.input.InputException;
import org.pentad.io.internal.grid.FileLimits;
import org.pentad.io.internal.read.ProgressImport;
import org.pentad.io.internal.write.ShopOutput;
import org.pentad.model.Shop;

/** Reads and writes a shop in each of its forms. */
public final class ShopFiles {
    private ShopFiles() {}

    /**
     * Reads a {@code .pentad} model, a workbook, a folder of CSV files, a single table or a benchmark file, told apart by
     * content. A shop from tables has passed validation. A model is returned as it was saved, so that it can be mended.
     *
     * @throws InputException with every error, and the warnings and notes beside them
     */
    public static ReadResult read(Path input, ReadOptions options) throws InputException {
        return preview(input, options).result();
    }

    /** Reads with {@link ReadOptions#DEFAULT}. */
    public static ReadResult read(Path input) throws InputException {
        return read(input, ReadOptions.DEFAULT);
    }

    /** Reads as {@link #read} does, and keeps how each sheet was understood, whether or not there are errors. */
    public static ImportPreview preview(Path input, ReadOptions options) {
        return ImportPreview.of(input, options);
    }

    /**
     * Reads a table of progress against a shop, which is left as it is: a single table, or the one named progress in a
     * workbook or folder.
     *
     * @throws InputException with every error, and the warnings and notes beside them
     */
    public static ProgressResult readProgress(Path input, Shop shop, Mapping mapping) throws InputException {
        return ProgressImport.read(input, shop, mapping);
    }

    /** Whether {@link #write} knows a format for the name. */
    public static boolean canWrite(Path output) {
        return ShopOutput.of(output).isPresent();
    }

    /**
     * Writes a shop by the name's extension: {@code .pentad}, {@code .xlsx}, {@code .fjs}, {@code .csv} (a single table),
     * or none for a folder of CSV files. Files are replaced atomically, and the old ones kept as {@code .bak}.
     *
     * @throws InputException if the extension is unknown, or the format cannot hold all of this shop
     */
    public static void write(Shop shop, Path output) throws IOException, InputException {
        ShopOutput.of(output)
                .orElseThrow(() -> FileLimits.refusal(output, "write.format"))
                .write(shop, output);
    }

    /**
     * Writes empty tables to fill in: an explained workbook for {@code .xlsx}, or CSV files in a folder.
     *
     * @throws InputException for any other extension
     */
    public static void writeTemplate(Path output) throws IOException, InputException {
        ShopOutput.writeTemplate(output);
    }
}
