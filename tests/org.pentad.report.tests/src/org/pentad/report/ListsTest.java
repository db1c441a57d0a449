package org.pentad.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pentad.core.schedule.Schedule;
import org.pentad.fixtures.TestShop;
import org.pentad.report.DispatchList.Change;

class ListsTest extends ReportTestBase {
    private static final int HOUR = 3600;

    /** From Friday: A runs on over the weekend, B pauses for it, and C is away. */
    @BeforeEach
    void writeShop() throws IOException {
        table("settings", "Setting,Value\nStart,2027-03-05 08:00\nTime zone,UTC\n");
        table(
                "machines",
                "Machine,Group,Calendar,Mode\nCNC,,Day,unattended\nMill 1,Mill,Day,\nMill 2,Mill,Day,\nOven,,,outsourced\n");
        table("shifts", "Calendar,Days,From,To\nDay,Mon-Fri,08:00,16:00\n");
        table(
                "processes",
                "Process,Step,Name,Machines,Setup,Time\nA,10,Cut,CNC,1,19\nB,10,Face,Mill 1,,6\nC,10,Harden,Oven,,70\n");
        table("tasks", "Task,Quantity,Due,Weight\nA,1,2027-03-09 04:00,\nB,2,2027-03-05 12:00,3\nC,,,\n");
    }

    @Test
    void theLoadSplitsStepsAtMondayAndCountsUnattendedHoursAsWorkOnly() throws Exception {
        Load load = Load.of(solved().plan(), 52);
        assertEquals(
                List.of("2027-03-01", "2027-03-08"),
                load.periods().stream().map(Load.Period::label).toList());
        assertEquals(
                List.of("CNC", "Mill", "Oven"),
                load.groups().stream().map(Load.Group::name).toList());
        assertEquals(
                List.of(new Load.Cell(8, 8, 20), new Load.Cell(4, 0, 0)),
                load.groups().get(0).cells());
        assertEquals(
                List.of(new Load.Cell(16, 8, 8), new Load.Cell(8, 4, 4)),
                load.groups().get(1).cells());
        assertEquals(
                List.of(new Load.Cell(0, 0, 64), new Load.Cell(0, 0, 6)),
                load.groups().get(2).cells());
        assertEquals(
                List.of(load.groups().get(1).total()),
                Load.of(solved().plan(), 1).groups().get(1).cells());
    }

    @Test
    void theWorkbookHasTheTasksWithTheirLatenessAndAListForEachMachine() throws Exception {
        Map<String, List<String>> sheets = sheets(solved());
        assertEquals(
                List.of("Summary", "Tasks", "Schedule", "Load", "CNC", "Mill 1", "Mill 2", "Oven"),
                List.copyOf(sheets.keySet()));
        assertTrue(
                sheets.get("Summary").contains("Weighted tardiness|216 h"),
                sheets.get("Summary").toString());
        assertEquals(
                "Task|Qty|Start|Completion|Due|Late (h)|Slack (h)|Weight",
                sheets.get("Tasks").get(0));
        assertEquals(
                "B|2|2027-03-05 08:00|2027-03-08 12:00|2027-03-05 12:00|72||3",
                sheets.get("Tasks").get(1));
        assertEquals(
                "1|2027-03-05 08:00|2027-03-06 04:00|A|10|Cut|1|1|19|2027-03-09 04:00",
                sheets.get("CNC").get(2));
    }

    @Test
    void dispatchListsMarkWhatChanged() throws Exception {
        Report report = solved();
        Schedule earlier = Schedule.draft(3)
                .put(0, 0, 2 * HOUR, 22 * HOUR)
                .put(1, 2, 0, 76 * HOUR)
                .build();
        List<DispatchList> lists = DispatchList.of(report.plan(), Optional.of(earlier));
        assertEquals(
                List.of(new DispatchList.Entry(0, Change.EARLIER, "2 h earlier")),
                lists.get(0).entries());
        assertEquals(
                List.of(new DispatchList.Entry(1, Change.MACHINE, "was on Mill 2")),
                lists.get(1).entries());
        assertEquals(List.of(1), lists.get(2).movedAway());
        assertEquals(Change.NEW, lists.get(3).entries().get(0).change());
        assertTrue(sheets(report.against(earlier)).get("Mill 2").contains("B step 10 has moved to Mill 1."));
        assertTrue(Files.readString(save(report.against(earlier), ReportFormat.HTML))
                .contains("<td>was on Mill 2</td>"));
        assertFalse(Files.readString(save(report, ReportFormat.HTML)).contains("class=\"changed\""));
    }

    @Test
    void aDueDateAtTheEndOfADayIsThatDayInEveryReport() throws Exception {
        table("tasks", "Task,Due\nA,2027-03-19\n");
        Report report = solved();
        String html = Files.readString(save(report, ReportFormat.HTML));
        assertTrue(html.contains(">Fri 19 Mar</td>") && !html.contains("20 Mar"));
        for (String sheet : List.of("Tasks", "CNC")) {
            String rows = sheets(report).get(sheet).toString();
            assertTrue(rows.contains("|2027-03-19") && !rows.contains("03-20"), rows);
        }
        assertTrue(Files.readString(save(report, ReportFormat.JSON)).contains("2027-03-20T00:00:00"));
    }

    @Test
    void theFloorIsToldOfAnotherTurnButNotOfAShiftInTime() throws Exception {
        TestShop shop = new TestShop("M");
        Stream.of("A", "B", "C", "D").forEach(name -> shop.addTask(name, "M 1"));
        Schedule earlier = shop.plan("M 0-1", "M 1-2", "M 2-3", "M 3-4").schedule();
        Report forward = Report.of(shop.shop(), shop.plan("M 2-3", "M 3-4", "M 4-5", "M 1-2"))
                .against(earlier);
        assertEquals(List.of("D|moved up in the queue"), notes(forward));
        assertEquals(1, Files.readString(save(forward, ReportFormat.HTML)).split("class=\"changed\"").length - 1);
        assertEquals(
                List.of("A|put back in the queue"),
                notes(Report.of(shop.shop(), shop.plan("M 3-4", "M 0-1", "M 1-2", "M 2-3"))
                        .against(earlier)));
    }

    @Test
    void everyFormOfEveryListHasTheSameColumns() throws Exception {
        Report report = solved();
        List<String> columns =
                List.of("No.", "Start", "End", "Task", "Step", "Name", "Qty", "Setup", "Run", "Due", "Note", "Done");
        for (String machine : List.of("CNC", "Mill 1", "Oven")) {
            assertEquals(
                    String.join("|", columns),
                    sheets(report).get(machine).get(1).replace(" (h)", ""));
        }
        String html = Files.readString(save(report, ReportFormat.HTML)).replaceAll("</th><th[^>]*>", "|");
        assertEquals(3, html.split(Pattern.quote(String.join("|", columns))).length - 1);
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(save(report, ReportFormat.PDF)))) {
            assertEquals(
                    3,
                    new PdfTextExtractor(pdf)
                                    .getTextFromPage(1)
                                    .replaceAll("\\s", "")
                                    .split(Pattern.quote(String.join("", columns)))
                                    .length
                            - 1);
        }
    }

    @Test
    void daysAreWorkingDaysAndLeaveTheScheduleWhole() throws Exception {
        table("processes", "Process,Step,Machines,Time\nA,10,Mill 1,8\nA,20,Mill 1,8\nA,30,Mill 1,8\n");
        table("tasks", "Task\nA\n");
        Report report = solved();
        Report twoDays = report.forDays(2, Instant.EPOCH);
        assertEquals(2 + 2, sheets(twoDays).get("Mill 1").size());
        assertTrue(sheets(twoDays).get("Summary").contains("Days shown|Fri 5 Mar 2027 – Mon 8 Mar 2027"));
        assertReadsBack(twoDays, ReportFormat.XLSX);
        List<String> tuesday =
                sheets(report.forDays(1, Instant.parse("2027-03-09T07:00:00Z"))).get("Mill 1");
        assertTrue(tuesday.size() == 2 + 1 && tuesday.get(2).contains("|A|30|"), tuesday.toString());
        assertTrue(
                sheets(report.forDays(1, Instant.parse("2027-03-08T19:00:00Z")))
                        .get("Summary")
                        .contains("Days shown|Mon 8 Mar 2027 – Tue 9 Mar 2027"),
                "an evening's list is for tomorrow");
    }

    @Test
    void aListCountsPiecesWithScrapAndThoseThatAreDone() throws Exception {
        table("processes", "Process,Step,Machines,Time,Scrap\nA,10,Mill 1,0.1,10%\n");
        table("tasks", "Task,Quantity\nA,36\n");
        table("progress", "Task,Step,Machine,Start,End,Done\nA,10,Mill 1,2027-03-05 08:00,2027-03-05 09:00,10\n");
        String row = sheets(solved()).get("Mill 1").get(2);
        assertTrue(row.contains("|A|10|40|") && row.endsWith("paused; 10 of 40 done"), row);
    }

    private List<String> notes(Report report) throws Exception {
        return sheets(report).get("M").stream()
                .skip(2)
                .map(row -> row.split("\\|"))
                .filter(cells -> cells.length > 7)
                .map(cells -> cells[3] + "|" + cells[7])
                .toList();
    }

    @Test
    void aDispatchListLeavesOutWhatIsDone() throws Exception {
        table(
                "progress",
                "Task,Step,Machine,Start,End\nA,10,CNC,2027-03-05 08:00,2027-03-05 10:00\nB,10,Mill 1,2027-03-05 08:00,\n");
        List<DispatchList> lists = DispatchList.of(solved().plan(), Optional.empty());
        assertTrue(lists.get(0).isEmpty());
        assertEquals("running", lists.get(1).entries().get(0).note());
    }
}
