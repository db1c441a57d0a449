package org.pentad.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pentad.core.input.Finding;
import org.pentad.core.input.Finding.Severity;
import org.pentad.core.input.InputException;
import org.pentad.io.value.DurationUnit;

/** Previews, and mappings that are changed, saved and used again. */
class MappingTest extends TablesTestCase {
    private static final String FRENCH =
            "Gamme de la semaine\nPièce;Phase;Poste;Durée;Atelier\nNoyau;10;Tour;90;Nord\n";

    @Test
    void previewShowsWhatWasDetected() throws Exception {
        ImportPreview preview = ShopFiles.preview(
                file("a.csv", "Week 9\nJob,Op,Machine,Time (min),Notes\nA,1,M,x,late"), ReadOptions.DEFAULT);
        SheetPreview sheet = preview.sheets().get(0);
        assertEquals(List.of(Table.PROCESSES, 1, 2), List.of(sheet.table(), sheet.headerRow(), sheet.firstRow()));
        assertEquals(
                Arrays.asList(Column.TASK, Column.STEP, Column.MACHINES, Column.TIME, null),
                sheet.columns().stream().map(ColumnPreview::column).toList());
        assertEquals(DurationUnit.MINUTES, sheet.columns().get(3).unit());
        Finding error = preview.findings().get(0);
        assertTrue(sheet.holds(error) && preview.shop().isEmpty());
        assertEquals(
                "x",
                sheet.grid()
                        .cell(error.place().row() - 1, error.place().column() - 1)
                        .text());
    }

    @Test
    void mappingFromAPreviewServesNextWeeksFile() throws Exception {
        ImportPreview preview = ShopFiles.preview(file("semaine 9.csv", FRENCH), ReadOptions.DEFAULT);
        assertTrue(preview.shop().isEmpty());
        String sheet = preview.sheets().get(0).grid().name();
        Mapping mapping = preview.mapping()
                .withTable(sheet, Table.PROCESSES)
                .withHeaderRow(sheet, 1)
                .withAnswer(Question.DATE_ORDER, "day-first")
                .withColumn(sheet, "Pièce", Column.PROCESS, null)
                .withColumn(sheet, "Phase", Column.STEP, null)
                .withColumn(sheet, "@C", Column.MACHINES, null)
                .withColumn(sheet, "Durée", Column.TIME, DurationUnit.MINUTES)
                .withColumn(sheet, "Atelier", null, null);
        assertSteps(preview.with(mapping).result(), "Noyau 10: Tour=1.5");

        mapping.save(folder.resolve("gammes.mapping"));
        assertEquals(mapping, Mapping.load(folder.resolve("gammes.mapping")));
        ReadResult next = read(file("semaine 10.csv", FRENCH.replace("90", "30")), mapping);
        assertSteps(next, "Noyau 10: Tour=0.5");
        assertTrue(
                next.findings().stream().allMatch(finding -> finding.severity() == Severity.NOTE),
                next.findings()::toString);
    }

    @Test
    void mappingCanBeTypedWithoutSheets() throws Exception {
        Mapping mapping = Mapping.load(
                file("m.txt", "pièce = process\nPhase = Step\nPoste = Machine\nDurée = Time (minutes)\nDélai = Due\n"));
        ReadResult result = read(file("a.csv", FRENCH), mapping);
        assertSteps(result, "Noyau 10: Tour=1.5");
        assertWarns(result, "Délai", "not used");
    }

    @Test
    void badLinesOfAMappingAreAllReported() throws Exception {
        Path file = file("m.csv", "dates = sideways\n[S]\ntable = proceses\nDauer = Tiem\nDauer = Time (kg)\nnonsense");
        List<Finding> errors =
                assertThrows(InputException.class, () -> Mapping.load(file)).findings();
        assertEquals(List.of("m!1", "m!3", "m!4", "m!5", "m!6"), cells(errors));
        assertSays(errors, "Tiem", "Did you mean \"Time\"?");
    }
}
