package org.pentad.io.internal.layout;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pentad.core.input.Finding.Severity;
import org.pentad.io.Column;
import org.pentad.io.grid.Cell;
import org.pentad.io.grid.Grid;
import org.pentad.io.internal.text.Marks;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Report;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.internal.value.DurationText;

/** Tells a table's rows of data from its blank rows, totals, remarks and repeated headers. */
public final class SkippedRows {
    private static final Pattern REMARK = Pattern.compile(
            "(?s)(# |##|//|(notes?|remarks?|comments?|source|legend|units?|注|备注|说明|单位|制表人?|审核)\\s*\\d?\\s*:"
                    + "|(exported|generated|printed|all times|page \\d)\\b).*");
    private static final Pattern DECORATION = Pattern.compile("```\\w*|:?[-=_]{3,}:?");

    private static final Pattern SUBTOTAL = Pattern.compile("(?i)\\b(sub)?total\\b|[小合总]计");

    private final Layout layout;
    private final Grid grid;
    private final Report report;
    private final int[] used;
    private final int machines;

    private SkippedRows(Layout layout, Report report) {
        this.layout = layout;
        this.grid = layout.grid();
        this.report = report;
        this.machines = layout.find(Column.MACHINES).map(Heading::index).orElse(-1);
        this.used = layout.headings().stream()
                .filter(heading -> heading.meaning() != null)
                .mapToInt(Heading::index)
                .toArray();
    }

    /** The indices of the rows of data. Each other row that has content is reported. */
    public static int[] dataRows(Layout layout, Report report) {
        SkippedRows rows = new SkippedRows(layout, report);
        return IntStream.range(layout.firstRow(), layout.grid().rowCount())
                .filter(rows::isData)
                .toArray();
    }

    /** Whether a row holds one text, which reads like a footnote. */
    static boolean isRemark(Grid grid, int row) {
        int first = firstFilled(grid, row);
        Cell cell = grid.cell(row, first);
        for (int column = first + 1; column < grid.width(row); column++) {
            if (!grid.cell(row, column).isBlank() && !grid.cell(row, column).merged()) {
                return false;
            }
        }
        return cell.kind() == Cell.Kind.TEXT
                && REMARK.matcher(Spelling.fold(cell.text())).matches();
    }

    /** Whether a column of a text table lies to the right of all its headers. */
    static boolean isOverflow(Layout layout, int column) {
        return !layout.grid().origin().isWorkbook()
                && layout.headerRow() >= 0
                && column
                        >= Math.max(
                                layout.grid().width(layout.headerRow()),
                                layout.grid().width(layout.firstRow() - 1));
    }

    private static int firstFilled(Grid grid, int row) {
        int column = 0;
        while (column < grid.width(row) && grid.cell(row, column).isBlank()) {
            column++;
        }
        return column;
    }

    private boolean isData(int row) {
        if (grid.width(row) == 0 || repeatsHeader(row)) {
            return false;
        }
        int first = firstFilled(grid, row);
        Cell lead = grid.cell(row, first);
        if (lead.kind() == Cell.Kind.TEXT && DECORATION.matcher(lead.text()).matches() && !hasNumber(row)) {
            return false;
        }
        if (allUsed(column -> grid.cell(row, column).isNothing())) {
            report.once(Severity.WARNING, grid.place(row, -1), "row.onlyIgnored");
            return false;
        }
        if (isRemark(grid, row) || isBanner(row, first) || isTotal(row, lead)) {
            report.warning(grid.place(row, first), "row.skipped", Messages.excerpt(lead.text()));
            return false;
        }
        return !overflows(row);
    }

    private boolean allUsed(IntPredicate test) {
        for (int column : used) {
            if (!test.test(column)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasNumber(int row) {
        return Arrays.stream(used)
                .anyMatch(column -> grid.cell(row, column).text().chars().anyMatch(Character::isDigit));
    }

    private boolean repeatsHeader(int row) {
        return used.length > 1
                && layout.headerRow() >= 0
                && allUsed(column -> grid.cell(row, column)
                        .text()
                        .equals(grid.cell(layout.headerRow(), column).text()));
    }

    /** One cell merged across the whole table is a heading within it. */
    private boolean isBanner(int row, int first) {
        return used.length > 1
                && allUsed(column -> column == first
                        || grid.cell(row, column).merged()
                                && grid.cell(row, column)
                                        .text()
                                        .equals(grid.cell(row, first).text()));
    }

    /** A row that also names a machine or a date is about something called "Total". */
    private boolean isTotal(int row, Cell lead) {
        boolean subtotal = machines >= 0
                && grid.cell(row, machines).isBlank()
                && SUBTOTAL.matcher(lead.text()).find();
        if (lead.kind() != Cell.Kind.TEXT || !subtotal && !Marks.isTotal(lead.text())) {
            return false;
        }
        return Arrays.stream(used)
                .mapToObj(column -> grid.cell(row, column))
                .allMatch(cell -> cell.isNothing()
                        || cell.kind() == Cell.Kind.ERROR
                        || cell.text().equals(lead.text())
                        || DurationText.isDuration(cell.text()));
    }

    private boolean overflows(int row) {
        for (int column = grid.width(row) - 1; isOverflow(layout, column); column--) {
            if (!grid.cell(row, column).isBlank()
                    && layout.headings().get(column).isFree()) {
                report.error(
                        grid.place(row, column),
                        "row.overflow",
                        Messages.excerpt(grid.cell(row, column).text()),
                        grid.origin().separator());
                return true;
            }
        }
        return false;
    }
}
