package org.pentad.io.internal.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pentad.core.input.InputException;
import org.pentad.io.grid.Cell;
import org.pentad.io.grid.Grid;
import org.pentad.io.internal.text.Messages;

/** Parses separated text into a grid. */
public final class CsvGrid {
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("\"?sep=([^\\r\\n])\"?[ \\t]*(\\r\\n?|\\n)", Pattern.CASE_INSENSITIVE);
    /** The parser holds a whole record, so a line must have an end. */
    private static final int LONGEST_LINE = 4 * FileLimits.MEGABYTE;

    private final Path file;
    private final CellPool pool;

    public CsvGrid(Path file, CellPool pool) {
        this.file = file;
        this.pool = pool;
    }

    Grid parse(String text) throws InputException {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        if (declared.lookingAt() && !declared.group(1).equals("\"")) {
            return parse(text.substring(declared.end()), declared.group(1).charAt(0), 1);
        }
        Optional<String> aligned = Separators.alignedWithTabs(text);
        return aligned.isPresent() ? parse(aligned.get(), '\t', 0) : parse(text, Separators.detect(text), 0);
    }

    /** Parses text whose first record is the given row of its file. */
    public Grid parse(String text, char separator, int firstRow) throws InputException {
        checkLineLengths(text);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Cell[]> rows = new ArrayList<>();
        int index = firstRow;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord fields : parser) {
                FileLimits.check(file, index + 1, FileLimits.ROWS, "limit.rows");
                FileLimits.check(file, fields.size(), FileLimits.COLUMNS, "limit.columns");
                Cell[] row = new Cell[fields.size()];
                Arrays.setAll(row, column -> pool.typed(withoutFormula(fields.get(column))));
                pool.put(file, rows, index++, row);
            }
        } catch (IOException | UncheckedIOException exception) {
            throw FileLimits.refusalAt(file, index + 1, "csv.openQuote");
        }
        return new Grid(new Grid.Origin(file, FileKind.stem(file), separator, false, 0), rows);
    }

    /** Exports write {@code ="007"} to keep a spreadsheet from making a number of it. */
    private static String withoutFormula(String field) {
        boolean wrapped = field.length() > 2 && field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1;
        return wrapped ? field.substring(2, field.length() - 1) : field;
    }

    /** It leaps from one line's beginning to the last within reach. */
    private void checkLineLengths(String text) throws InputException {
        for (int from = 0; text.length() - from > LONGEST_LINE; ) {
            int end = from + LONGEST_LINE;
            while (end >= from && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end--;
            }
            if (end < from) {
                throw FileLimits.refusal(
                        file, "limit", Messages.text("limit.line", LONGEST_LINE / FileLimits.MEGABYTE));
            }
            from = end + 1;
        }
    }
}
