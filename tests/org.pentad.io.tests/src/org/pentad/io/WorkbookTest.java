package org.pentad.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.pentad.core.input.Finding;

/** Workbooks as spreadsheets and other programs write them. */
class WorkbookTest extends TablesTestCase {
    private static final String HEADER_ROW = Books.row("Process", "Step", "Machines", "Time", "Due");

    private Path raw(String rows) throws IOException {
        return Books.zip(folder.resolve("raw.xlsx"), Books.parts(HEADER_ROW + rows));
    }

    @Test
    void formatsTellDatesTimesUnitsAndZeros() throws Exception {
        Path book = Books.write(folder.resolve("a.xlsx"), workbook -> {
            Worksheet sheet =
                    Books.sheet(workbook, "Sheet1", "Process,Step,Machines,Time,Due", ",1,M", "B,1,M", "C,1,M");
            Books.formatted(sheet, 1, 0, 7, "000");
            Books.formatted(sheet, 1, 3, 90, "0.0 \"min\"");
            Books.formatted(sheet, 2, 3, 1.25, "h:mm");
            Books.formatted(sheet, 3, 3, 1.125, "#,##0.00_ ;[Red]\\-#,##0.00\\ ");
            Books.formatted(sheet, 1, 4, 46461, "yyyy\"年\"m\"月\"d\"日\"");
            Books.formatted(sheet, 2, 4, 46461.708333333, "[$-409]m/d/yy\\ h:mm\\ AM/PM;@");
            Books.formatted(sheet, 3, 4, 46461, "yyyy-mm-dd hh:mm");
        });
        ReadResult result = ShopFiles.read(book);
        assertSteps(result, "007 1: M=1.5", "B 1: M=30", "C 1: M=1:07:30");
        assertEquals(
                List.of(
                        "007, 007, 1, 2027-03-16 00:00, 1",
                        "B, B, 1, 2027-03-15 17:00, 1",
                        "C, C, 1, 2027-03-15 00:00, 1"),
                tasks(result));
    }

    @Test
    void formulasGiveTheirStoredValuesAndIsoDatesAreRead() throws Exception {
        ReadResult result = ShopFiles.read(raw(Books.row(
                "<c t=\"str\"><f>Z1</f><v>A</v></c>",
                "1",
                "M",
                "<c><f>3/2</f><v>1.5</v></c>",
                "<c t=\"d\"><v>2027-03-15T17:00:00</v></c>")));
        assertSteps(result, "A 1: M=1.5");
        assertEquals(List.of("A, A, 1, 2027-03-15 17:00, 1"), tasks(result));
    }

    @Test
    void errorsAndFormulasWithoutAValueAreReported() throws Exception {
        List<Finding> errors = errors(raw(Books.row("A", "1", "M", "<c><f>3/2</f><v/></c>")
                + Books.row("A", "2", "<c t=\"e\"><f>X()</f><v>#N/A</v></c>", "1")));
        assertEquals(List.of("Data!D2", "Data!C3"), cells(errors));
        assertSays(errors, "=3/2", "no saved value");
        assertSays(errors, "#N/A");
    }

    @Test
    void placeholderOfAFormulaIsNotTakenForZero() throws Exception {
        Map<String, String> parts = Books.parts(HEADER_ROW + Books.row("A", "1", "M", "<c><f>3/2</f><v>0</v></c>"));
        parts.compute(
                "xl/workbook.xml", (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>"));
        assertSays(errors(Books.zip(folder.resolve("a.xlsx"), parts)), "no saved value");
    }

    @Test
    void dateThatTheSpreadsheetMadeOfAListIsReported() throws Exception {
        Path book = Books.write(
                folder.resolve("a.xlsx"),
                workbook ->
                        Books.formatted(Books.sheet(workbook, "S", HEADER.strip(), "A,1,,2"), 1, 2, 46450, "d-mmm"));
        assertSays(errors(book), "2027-03-04", "format the column as text");
    }

    @Test
    void mergedHeadersBannersAndValues() throws Exception {
        Path book = Books.write(folder.resolve("a.xlsx"), workbook -> {
            Worksheet sheet =
                    Books.sheet(workbook, "S", "Job,Op,Time (min)", ",,M1,M2", "Week 9", "A,1,90", ",2,30,60");
            sheet.range(0, 0, 1, 0).merge();
            sheet.range(0, 1, 1, 1).merge();
            sheet.range(0, 2, 0, 3).merge();
            sheet.range(2, 0, 2, 3).merge();
            sheet.range(3, 0, 4, 0).merge();
            sheet.range(3, 2, 3, 3).merge();
        });
        assertSteps(ShopFiles.read(book), "A 1: M1=1.5 M2=1.5", "A 2: M1=0.5 M2=1");
    }

    @Test
    void sheetsAreToldByContentAndTheRestIsReported() throws Exception {
        Path book = Books.write(folder.resolve("a.xlsx"), workbook -> {
            Books.sheet(workbook, "Prices", "Part,Qty,Price", "A,2,30");
            Books.sheet(workbook, "Jobs", "Job,Op,Machine,Time", "A,1,M,2", "A,2,M,3")
                    .hideRow(2);
            Books.sheet(workbook, "Schedule", "task,step,machine,start,end", "A,1,M,2027-03-01 08:00,2027-03-01 10:00");
        });
        ReadResult result = ShopFiles.read(book);
        assertSteps(result, "A 1: M=2", "A 2: M=3");
        assertFalse(result.shop().isTracksProgress());
        assertWarns(result, "Hidden rows");
        assertEquals(
                List.of("Prices!0", "Schedule!0"),
                cells(result.findings().stream()
                        .filter(finding -> finding.message().contains("is ignored"))
                        .toList()));
    }

    @Test
    void twoSheetsOfOneTableAreReadOnlyWhenMapped() throws Exception {
        Path book = Books.write(folder.resolve("a.xlsx"), workbook -> {
            Books.sheet(workbook, "Week 9", HEADER.strip(), "A,1,M,2");
            Books.sheet(workbook, "Week 10", HEADER.strip(), "B,1,M,3");
        });
        assertSays(errors(book), "Week 9, Week 10");
        assertSteps(
                read(book, Mapping.NONE.withTable("Week 9", Table.PROCESSES).withTable("Week 10", Table.PROCESSES)),
                "A 1: M=2",
                "B 1: M=3");
    }

    @Test
    void documentTypeIsRefused() throws Exception {
        Map<String, String> parts = Books.parts(HEADER_ROW + Books.row("&name;", "1", "M", "1"));
        parts.compute("xl/worksheets/sheet1.xml", (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY name \"A\">]>" + xml);
        assertSays(errors(Books.zip(folder.resolve("a.xlsx"), parts)), "DTD");
    }

    @Test
    void sizesPastTheLimitsAreRefused() throws Exception {
        assertSays(errors(raw("<row r=\"2000000000\"><c><v>1</v></c></row>")), "limit", "rows");
        assertSays(errors(raw(Books.row("x".repeat(2 << 20)))), "32,767");
        Map<String, String> parts = Books.parts(HEADER_ROW);
        parts.put("xl/sharedStrings.xml", "<si/>".repeat(14 << 20));
        assertSays(errors(Books.zip(folder.resolve("a.xlsx"), parts)), "limit", "64 MB");
    }

    @Test
    void damageNeverEscapesAsAnotherException() throws Exception {
        byte[] whole = Files.readAllBytes(raw(Books.row("A", "1", "M", "2")));
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 2 == 0 ? whole.length : 4 + random.nextInt(whole.length - 30));
            bytes[random.nextInt(bytes.length)] ^= 0x55;
            ImportPreview preview =
                    ShopFiles.preview(Files.write(folder.resolve("b.xlsx"), bytes), ReadOptions.DEFAULT);
            preview.shop()
                    .ifPresentOrElse(
                            shop -> assertEquals(List.of("A 1: M=2"), steps(shop)),
                            () -> assertTrue(preview.findings().get(0).isError()));
            assertFalse(isOpen(folder.resolve("b.xlsx")), "On Windows, Excel could not save a repair over it");
        }
    }

    /** As far as Linux tells. */
    private static boolean isOpen(Path file) throws IOException {
        File[] descriptors = new File("/proc/self/fd").listFiles();
        for (File descriptor : descriptors == null ? new File[0] : descriptors) {
            if (descriptor.getCanonicalPath().equals(file.toRealPath().toString())) {
                return true;
            }
        }
        return false;
    }
}
