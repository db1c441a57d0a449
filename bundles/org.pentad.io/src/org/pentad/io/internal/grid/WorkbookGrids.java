package org.pentad.io.internal.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.pentad.core.input.InputException;
import org.pentad.io.grid.Cell;
import org.pentad.io.grid.Grid;
import org.pentad.io.internal.text.Messages;

/** Reads the sheets of an xlsx workbook into grids. */
final class WorkbookGrids {
    /** Formatted blank cells take time but no memory, so there may be more of them than of filled ones. */
    private static final long MOST_CELLS_PASSED = 10L * FileLimits.CELLS;

    private final Path file;
    private final CellPool pool;
    private long cellsPassed;

    WorkbookGrids(Path file, CellPool pool) {
        this.file = file;
        this.pool = pool;
    }

    List<Grid> read() throws InputException {
        try {
            return read(new WorkbookScan(file));
        } catch (IOException | RuntimeException exception) {
            // The parser reports damage by whichever unchecked exception it runs into.
            throw FileLimits.refusal(file, "file.damaged", Messages.excerpt(String.valueOf(exception.getMessage())));
        }
    }

    private List<Grid> read(WorkbookScan scan) throws IOException, InputException {
        try (ReadableWorkbook workbook = scan.open()) {
            StoredCells cells = new StoredCells(pool, workbook.isDate1904(), scan.hasPlaceholderValues());
            List<Sheet> sheets = workbook.getSheets().toList();
            FileLimits.check(file, sheets.size(), FileLimits.SHEETS, "limit.sheets");
            List<Grid> grids = new ArrayList<>();
            for (Sheet sheet : sheets) {
                grids.add(read(sheet, cells, scan.merges(sheet.getId())));
            }
            return grids;
        }
    }

    private Grid read(Sheet sheet, StoredCells cells, List<String> merges) throws IOException, InputException {
        List<Cell[]> rows = new ArrayList<>();
        int hiddenRows = 0;
        int index = -1;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> iterator = stream.iterator(); iterator.hasNext(); ) {
                Row row = iterator.next();
                // A row need not say its number.
                index = Math.max(index + 1, row.getRowNum() - 1);
                cellsPassed += row.getCellCount() + 1;
                FileLimits.check(file, cellsPassed, MOST_CELLS_PASSED, "limit.cells");
                pool.put(file, rows, index, convert(row, cells));
                hiddenRows += row.isHidden() && index < rows.size() ? 1 : 0;
            }
        }
        for (String range : merges) {
            spread(CellRangeAddress.valueOf(range), rows);
        }
        boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
        return new Grid(new Grid.Origin(file, sheet.getName(), (char) 0, hidden, hiddenRows), rows);
    }

    private static Cell[] convert(Row row, StoredCells cells) {
        Cell[] converted = new Cell[row.getCellCount()];
        int width = 0;
        for (int column = 0; column < converted.length; column++) {
            converted[column] = cells.convert(row.getCell(column));
            width = converted[column].isBlank() ? width : column + 1;
        }
        return width == converted.length ? converted : Arrays.copyOf(converted, width);
    }

    /** Gives each cell of a merged range the content that it shows. Rows with nothing of their own stay blank. */
    private void spread(CellRangeAddress range, List<Cell[]> rows) throws InputException {
        int top = range.getFirstRow();
        int left = range.getFirstColumn();
        if (top >= rows.size() || left >= rows.get(top).length || rows.get(top)[left].isBlank()) {
            return;
        }
        Cell first = rows.get(top)[left];
        Cell shown = new Cell(first.kind(), first.text(), true);
        int end = Math.min(range.getLastColumn() + 1, FileLimits.COLUMNS);
        for (int index = top; index <= range.getLastRow() && index < rows.size(); index++) {
            Cell[] row = rows.get(index);
            pool.spend(file, Math.max(end - row.length, end - left));
            if (row.length > 0) {
                Cell[] widened = Arrays.copyOf(row, Math.max(row.length, end));
                Arrays.fill(widened, row.length, widened.length, Cell.BLANK);
                Arrays.fill(widened, index == top ? left + 1 : left, end, shown);
                rows.set(index, widened);
            }
        }
    }
}
