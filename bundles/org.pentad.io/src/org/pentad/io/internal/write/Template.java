package org.pentad.io.internal.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.files.AtomicFile;
import org.pentad.io.Column;
import org.pentad.io.Table;
import org.pentad.io.grid.CsvText;
import org.pentad.io.grid.Grid;
import org.pentad.io.internal.text.Messages;
import org.pentad.model.PentadFactory;

/** The empty workbook, with a first sheet that explains every column. */
public final class Template {
    private static final String GUIDE = "Read me";
    private static final String TITLE_START = "Pentad";
    private static final List<Table> TABLES = List.of(
            Table.PROCESSES,
            Table.TASKS,
            Table.MACHINES,
            Table.SHIFTS,
            Table.HOLIDAYS,
            Table.DOWNTIME,
            Table.CHANGEOVERS,
            Table.PROGRESS,
            Table.SETTINGS);
    private static final Set<Column> TEXTS = EnumSet.of(
            Column.PROCESS,
            Column.TASK,
            Column.NAME,
            Column.MACHINE,
            Column.MACHINES,
            Column.GROUP,
            Column.CALENDAR,
            Column.DAYS,
            Column.FAMILY,
            Column.AFTER,
            Column.PART_OF);
    private static final Map<Column, String> CHOICES =
            Map.of(Column.PER, "\"piece,lot\"", Column.MODE, "\"attended,unattended,outsourced\"");
    private static final List<Integer> GUIDE_WIDTHS = List.of(14, 16, 11, 84, 20);
    private static final int MEANING = 3;
    private static final int TWO_LINES = 30;
    private static final int INTRO_LINES = 4;
    private static final int COLUMN_WIDTH = 18;
    private static final int LAST_CHOICE_ROW = 5_000;
    private static final int TITLE_SIZE = 16;

    private Template() {}

    /** Whether sheets come from the template, as its guide shows. */
    public static boolean isTemplate(List<Grid> grids) {
        return grids.stream()
                .anyMatch(grid ->
                        grid.name().equals(GUIDE) && grid.cell(0, 0).text().startsWith(TITLE_START));
    }

    private static List<TableData> tables() {
        List<TableData> all = new ShopTables(PentadFactory.eINSTANCE.createShop()).all();
        return TABLES.stream()
                .flatMap(table -> all.stream().filter(data -> data.table() == table))
                .map(data -> new TableData(
                        data.table(),
                        data.columns().stream()
                                .filter(column -> column != Column.MAY_MOVE)
                                .toList(),
                        () -> data.table() == Table.SETTINGS
                                ? Stream.of(TableData.row("Start", null), TableData.row("Time zone", null))
                                : Stream.empty()))
                .toList();
    }

    private static List<String> introduction() {
        return IntStream.rangeClosed(0, INTRO_LINES)
                .mapToObj(line -> Messages.text("template.intro." + line))
                .toList();
    }

    /** For each column: its sheet, its header, whether it is required, its meaning and an example. */
    private static List<List<String>> guide() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(Messages.text("template.header").split(" ; ")));
        for (TableData table : tables()) {
            for (Column column : table.columns()) {
                String[] explained = explanation(table.table(), column);
                rows.add(List.of(
                        table.table().title(),
                        column.title(),
                        table.table().required().contains(column) ? Messages.text("template.required") : "",
                        explained[0],
                        explained[1]));
            }
        }
        return rows;
    }

    private static String[] explanation(Table table, Column column) {
        return Messages.text("template." + table.name() + "." + column.name()).split(" ; ", 2);
    }

    static void writeFolder(Path folder) throws IOException {
        CsvFolder.write(tables(), folder);
        String guide = Stream.concat(introduction().stream().map(List::of), guide().stream())
                .map(CsvText::line)
                .collect(Collectors.joining("\n"));
        AtomicFile.write(
                folder.resolve(GUIDE + ".csv"),
                stream -> stream.write((CsvText.BYTE_ORDER_MARK + guide + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    static void writeWorkbook(Path file) throws IOException {
        AtomicFile.writeWithBackup(file, stream -> {
            try (Workbook workbook = ShopWorkbook.newWorkbook(stream)) {
                writeGuide(workbook.newWorksheet(GUIDE));
                tables().forEach(table ->
                        writeTable(workbook.newWorksheet(table.table().title()), table));
            }
        });
    }

    private static void writeGuide(Worksheet sheet) {
        int row = 0;
        for (String line : introduction()) {
            sheet.value(row++, 0, line);
        }
        sheet.style(0, 0)
                .bold()
                .fontSize(TITLE_SIZE)
                .fontColor(ShopWorkbook.HEADER_COLOUR)
                .set();
        int header = ++row;
        int last = GUIDE_WIDTHS.size() - 1;
        String table = "";
        for (List<String> cells : guide()) {
            boolean opens = !cells.get(0).equals(table);
            table = cells.get(0);
            for (int column = opens ? 0 : 1; column <= last; column++) {
                sheet.value(row, column, cells.get(column));
            }
            sheet.range(row, 0, row, last)
                    .style()
                    .wrapText(true)
                    .verticalAlignment("top")
                    .borderStyle(BorderSide.TOP, opens ? "thin" : "none")
                    .set();
            if (ShopWorkbook.width(cells.get(MEANING)) > GUIDE_WIDTHS.get(MEANING)) {
                sheet.rowHeight(row, TWO_LINES);
            }
            row++;
        }
        sheet.range(header, 0, header, last)
                .style()
                .bold()
                .fontColor("FFFFFF")
                .fillColor(ShopWorkbook.HEADER_COLOUR)
                .set();
        IntStream.rangeClosed(0, last).forEach(column -> sheet.width(column, GUIDE_WIDTHS.get(column)));
        sheet.hideGridLines();
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private static void writeTable(Worksheet sheet, TableData table) {
        for (int index = 0; index < table.columns().size(); index++) {
            Column column = table.columns().get(index);
            sheet.width(index, COLUMN_WIDTH);
            sheet.comment(0, index, explanation(table.table(), column)[0]);
            if (TEXTS.contains(column)) {
                // As text, 007 keeps its zeros and 3/4 does not become a date.
                sheet.style(index).format("@").set();
            }
            if (CHOICES.containsKey(column)) {
                sheet.range(1, index, LAST_CHOICE_ROW, index)
                        .validateWithListByFormula(CHOICES.get(column))
                        .allowBlank(true);
            }
        }
        ShopWorkbook.writeHeader(sheet, table.columns());
        List<@Nullable Object[]> rows = table.rows().get().toList();
        for (int row = 0; row < rows.size(); row++) {
            sheet.value(row + 1, 0, String.valueOf(rows.get(row)[0]));
        }
    }
}
