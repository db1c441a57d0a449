package org.pentad.io.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.pentad.core.input.Finding;
import org.pentad.core.input.InputException;
import org.pentad.io.internal.grid.CellPool;
import org.pentad.io.internal.grid.CsvGrid;
import org.pentad.io.internal.grid.Sheets;

/** Reads table files as people save them: workbooks, and text in any usual encoding with any usual separator. */
public final class GridFiles {
    private GridFiles() {}

    /**
     * Reads each sheet of a workbook, each table file of a folder, or a single text table.
     *
     * @param remarks receives what had to be assumed, such as the encoding
     * @throws InputException if the file is missing, unreadable or too large
     */
    public static List<Grid> read(Path path, Consumer<Finding> remarks) throws InputException {
        Sheets sheets = Sheets.load(path, null);
        sheets.remarks().forEach(remarks);
        return sheets.grids();
    }

    /**
     * Reads a table from text, such as cells copied from a spreadsheet.
     *
     * @param name what messages call the text
     * @throws InputException if a quote is not closed, or the text is too large
     */
    public static Grid parse(String name, String text, char separator) throws InputException {
        return new CsvGrid(Path.of(name), new CellPool()).parse(text, separator, 0);
    }
}
