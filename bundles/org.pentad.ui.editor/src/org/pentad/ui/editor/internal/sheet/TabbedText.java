package org.pentad.ui.editor.internal.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.input.InputException;
import org.pentad.io.grid.CsvText;
import org.pentad.io.grid.Grid;
import org.pentad.io.grid.GridFiles;

/** Cells as spreadsheets put them on the clipboard: a line for each row, with tabs between the cells. */
final class TabbedText {
    private TabbedText() {}

    /** A cell that a spreadsheet takes as it is, and does not compute. */
    static String cell(String text) {
        String guarded = text.matches("-?[\\d.]*") ? text : CsvText.guard(text);
        return guarded.chars().anyMatch(character -> "\t\n\r\"".indexOf(character) >= 0)
                ? '"' + guarded.replace("\"", "\"\"") + '"'
                : guarded;
    }

    static List<List<String>> parse(String text) throws InputException {
        Grid grid = GridFiles.parse("", text, '\t');
        return IntStream.range(0, grid.rowCount())
                .mapToObj(row -> IntStream.range(0, grid.columnCount())
                        .mapToObj(column -> grid.cell(row, column).text())
                        .toList())
                .toList();
    }
}
