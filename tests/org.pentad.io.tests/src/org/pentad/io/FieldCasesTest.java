package org.pentad.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that break other schedulers, from the files to the schedule. 1 March 2027 is a Monday. */
class FieldCasesTest extends TablesTestCase {
    private static final String DAY_SHIFTS =
            "Calendar,Days,From,To\nDay,Mon-Fri,08:00,12:00\nDay,Mon-Fri,13:00,17:00\n";

    @BeforeEach
    void startOnMonday() throws IOException {
        table("settings", "Setting,Value\nStart,2027-03-01 08:00\nTime zone,Europe/Berlin\n");
    }

    private void dayShift() throws IOException {
        table("shifts", DAY_SHIFTS);
        table("machines", "Machine,Calendar\nM,Day\n");
    }

    private List<String> schedule() throws Exception {
        return schedule(ShopFiles.read(folder).shop());
    }

    @Test
    void stepLongerThanAShiftEndsOnTheThirdDay() throws Exception {
        dayShift();
        table("processes", HEADER + "A,1,M,20");
        assertEquals(List.of("A 1 M 03-01 08:00 to 03-03 12:00"), schedule());
    }

    @Test
    void stepPausesForLunchAndKeepsItsMachine() throws Exception {
        dayShift();
        table("processes", HEADER + "A,1,M,6\nB,1,M,1");
        table("tasks", "Task,Release,Due\nA,,2027-03-01 15:00\nB,2027-03-01 12:00,");
        assertEquals(List.of("A 1 M 03-01 08:00 to 03-01 15:00", "B 1 M 03-01 15:00 to 03-01 16:00"), schedule());
    }

    @Test
    void releaseOnSaturdayBeforeAHolidayStartsOnTuesday() throws Exception {
        dayShift();
        table("holidays", "Calendar,Date\n,2027-03-08");
        table("processes", HEADER + "A,1,M,2");
        table("tasks", "Task,Release\nA,2027-03-06 10:00");
        assertEquals(List.of("A 1 M 03-09 08:00 to 03-09 10:00"), schedule());
    }

    @ParameterizedTest
    @CsvSource({
        "attended,2027-03-04 12:00,03-04 12:00 to 03-05 15:00",
        "attended,2027-03-07 09:00,03-08 08:00 to 03-09 11:00",
        "unattended,2027-03-05 14:00,03-05 14:00 to 03-06 01:00",
        "unattended,2027-03-05 15:30,03-05 15:30 to 03-08 18:30"
    })
    void modesAreTimedAsTheManualShows(String mode, String release, String period) throws Exception {
        table("shifts", "Calendar,Days,From,To\nDay,Mon-Fri,08:00,16:00");
        table("machines", "Machine,Calendar,Mode\nM,Day," + mode);
        table("processes", "Process,Step,Machines,Setup,Time,Release\nA,1,M,1,10," + release);
        assertEquals(List.of("A 1 M " + period), schedule());
    }

    @Test
    void shorterFridayIsHonoured() throws Exception {
        dayShift();
        table("shifts", "Calendar,Days,From,To\nDay,Mon-Thu,08:00,16:00\nDay,Fri,08:00,15:00");
        table("processes", HEADER + "A,1,M,40");
        assertEquals(List.of("A 1 M 03-01 08:00 to 03-08 09:00"), schedule());
    }

    @Test
    void calendarThatNeverClosesGivesThePlanOfNone() throws Exception {
        table("processes", HEADER + "A,1,M|N,500\nA,2,N,300\nB,1,M,130\nB,2,M|N,7");
        List<String> without = schedule();
        table("shifts", "Calendar,Days,From,To\nAll,Mon-Sun,00:00,24:00");
        table("machines", "Machine,Calendar\nM,All\nN,All");
        assertEquals(without, schedule());
    }

    @Test
    void stepsAvoidMachinesThatAreNeverOpen() throws Exception {
        table("shifts", DAY_SHIFTS);
        table("machines", "Machine,Calendar\nIdle,Mothballed\nBroken,\nM,Day");
        table("downtime", "Machine,From,To\nBroken,2027-01-01,for good");
        table("processes", HEADER + "A,1,Idle|Broken,1\nA,1,M,3");
        assertEquals(List.of("A 1 M 03-01 08:00 to 03-01 11:00"), schedule());
        assertWarns(ShopFiles.read(folder), "Mothballed", "no shifts");

        table("processes", HEADER + "A,1,M,3\nA,2,Idle|Broken,1");
        assertEquals(List.of("processes!C3"), cells(errors(folder)));
        assertSays(errors(folder), "A", "2", "Idle", "Broken");
    }

    @Test
    void overdueTasksStartAtOnce() throws Exception {
        table("processes", HEADER + "P,1,M|N,2");
        table("tasks", "Task,Process,Due\nA,P,2027-02-01\nB,P,2027-02-02");
        assertEquals(List.of("A 1 M 03-01 08:00 to 03-01 10:00", "B 1 N 03-01 08:00 to 03-01 10:00"), schedule());
    }

    @Test
    void zeroTimeStepDoesNotWaitForItsBusyMachine() throws Exception {
        table("processes", HEADER + "A,1,M,10\nB,1,N,1\nB,2,M,0");
        assertEquals(
                List.of(
                        "A 1 M 03-01 08:00 to 03-01 18:00",
                        "B 1 N 03-01 08:00 to 03-01 09:00",
                        "B 2 M 03-01 09:00 to 03-01 09:00"),
                schedule());
    }

    @Test
    void shopSolvesAsItsTasksAreDeleted() throws Exception {
        table("machines", "Machine\nM\nN\nO");
        table("processes", HEADER + "A,1,M,1\nB,1,N,2\nC,1,O,3");
        for (int count = 3; count >= 0; count--) {
            table("tasks", "Task\n" + "A\nB\nC\n".substring(0, 2 * count));
            assertEquals(count, schedule().size());
        }
        table("processes", HEADER);
        assertEquals(List.of(), schedule());
    }

    @Test
    void changeoversOfAbsentFamiliesLeaveTheOthersInForce() throws Exception {
        table("processes", "Process,Step,Machines,Time,Family\nA,1,M,1,red\nA,2,M,1,blue");
        table("changeovers", "Machine,From,To,Time\nM,green,red,9\nM,Red,Blue,2\nM,blue,pink,9");
        assertEquals(List.of("A 1 M 03-01 08:00 to 03-01 09:00", "A 2 M 03-01 09:00 to 03-01 12:00"), schedule());
    }

    @Test
    void forkOnOneMachineStartsWithItsRoot() throws Exception {
        table("processes", "Process,Step,Name,Machines,Time,After\nP,1,D,M,1,3\nP,2,B,M,1,4\nP,3,C,M,1,A\nP,4,A,M,1,-");
        assertTrue(schedule().contains("P 4 M 03-01 08:00 to 03-01 09:00"), schedule()::toString);
    }

    @Test
    void cyclesAreRefusedByNameAtTheirRows() throws Exception {
        table("processes", "Process,Step,Machines,Time,After\nA,1,M,1,\nB,1,M,1,2\nB,2,M,1,");
        table("tasks", "Task,Part of\nB,\nA,A");
        assertEquals(List.of("processes!E3", "tasks!B3"), cells(errors(folder)));
        assertSays(errors(folder), "A → A");
    }

    @Test
    void routeRevisitsMachinesWithWaits() throws Exception {
        table(
                "processes",
                "Process,Step,Machines,Time,Wait\nP,1,A,1,1\nP,2,B,1,1\nP,3,C,1,1\nP,4,B,1,1\nP,5,C,1,1\nP,6,D,1,1");
        assertEquals("P 6 D 03-01 18:00 to 03-01 19:00", schedule().get(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "copy.xlsx", "copy.pentad"})
    void durationsSurviveAnExport(String copy) throws Exception {
        Path book = Books.write(
                folder.resolve("times.xlsx"),
                workbook -> Books.formatted(
                        Books.sheet(
                                workbook,
                                "Sheet1",
                                HEADER.strip(),
                                "A,1,M,0.333333333",
                                "A,2,M,27 days",
                                "A,3,M,1:30",
                                "A,4,M"),
                        4,
                        3,
                        131_405 / 86_400.0,
                        "[h]:mm:ss"));
        ReadResult first = ShopFiles.read(book);
        assertSteps(first, "A 1: M=0:20:00", "A 2: M=648", "A 3: M=1.5", "A 4: M=36:30:05");
        ShopFiles.write(first.shop(), folder.resolve(copy));
        assertEquals(
                steps(first.shop()), steps(ShopFiles.read(folder.resolve(copy)).shop()));
    }

    @Test
    void gbkWithChineseUnitsIsReadAsMeant() throws Exception {
        Charset gbk = Charset.forName("GBK");
        Files.writeString(
                folder.resolve("processes.csv"),
                "工艺,工序号,设备,工时,计时方式\n型芯,1,铣床,4h,批\n型芯,2,磨床,90min,件\n型芯,3,钳工,1.5小时,\n",
                gbk);
        Files.writeString(folder.resolve("tasks.csv"), "任务,数量\n型芯,2件\n", gbk);
        assertEquals(
                List.of(
                        "型芯 1 铣床 03-01 08:00 to 03-01 12:00",
                        "型芯 2 磨床 03-01 12:00 to 03-01 15:00",
                        "型芯 3 钳工 03-01 15:00 to 03-01 18:00"),
                schedule());
    }

    @Test
    void rangeIsPlannedAtItsUpperEnd() throws Exception {
        ReadResult result = read(HEADER + "A,1,M,480-660min");
        assertSteps(result, "A 1: M=11");
        assertWarns(result, "480-660min", "11 h");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void matrixNamesEachTaskOnceOrMerged(boolean merged) throws Exception {
        Path book = Books.write(folder.resolve("matrix.xlsx"), workbook -> {
            Worksheet sheet = Books.sheet(
                    workbook,
                    "Sheet1",
                    "Processing times",
                    "Task,Step,Lathe,Mill,EDM",
                    "A,1,2,-,3",
                    ",2,,4",
                    "B,1,-,1,1");
            if (merged) {
                sheet.range(0, 0, 0, 4).merge();
                sheet.range(2, 0, 3, 0).merge();
            }
        });
        assertSteps(ShopFiles.read(book), "A 1: Lathe=2 EDM=3", "A 2: Mill=4", "B 1: Mill=1 EDM=1");
    }

    @Test
    void machineListsAreSplitUnlessAMachineHasThatName() throws Exception {
        String rows = HEADER + "A,1,\"3,4,5\",1\nA,2,[4 5],1\nA,3,M1/M2,1\nA,4,M1、M2,1";
        assertSteps(read(rows), "A 1: 3=1 4=1 5=1", "A 2: 4=1 5=1", "A 3: M1=1 M2=1", "A 4: M1=1 M2=1");
        table("processes", rows);
        table("machines", "Machine\n3\n4\n5\nM1\nM2\nM1/M2");
        assertSteps(ShopFiles.read(folder), "A 1: 3=1 4=1 5=1", "A 2: 4=1 5=1", "A 3: M1/M2=1", "A 4: M1=1 M2=1");
    }

    @Test
    void everyIncompleteRowAmongManyIsReported() throws Exception {
        List<String> rows = new ArrayList<>(IntStream.range(0, 500)
                .mapToObj(row -> "P" + row / 5 + "," + (row % 5 + 1) + ",M,1")
                .toList());
        rows.set(11, ",2,M,1");
        rows.set(122, "P24,,M,1");
        rows.set(233, "P46,4,,1");
        rows.set(344, "P68,5,M");
        rows.set(455, "P91");
        assertEquals(
                List.of(
                        "week 9!A13",
                        "week 9!B124",
                        "week 9!C235",
                        "week 9!D346",
                        "week 9!B457",
                        "week 9!C457",
                        "week 9!D457"),
                cells(errors(HEADER + String.join("\n", rows))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "copy.xlsx", "copy.pentad", "copy.csv"})
    void namesStayText(String copy) throws Exception {
        ShopFiles.write(read(HEADER + "=1+1,1,@M,1\n<b>,1,-M,1\n007,1,+M,1").shop(), folder.resolve(copy));
        assertSteps(ShopFiles.read(folder.resolve(copy)), "=1+1 1: @M=1", "<b> 1: -M=1", "007 1: +M=1");
    }

    @Test
    void priorityIsAskedAndNeverGuessed() throws Exception {
        table("processes", HEADER + "P,1,M,1");
        table("tasks", "Task,Process,Priority\nA,P,1\nB,P,3");
        ImportPreview preview = ShopFiles.preview(folder, ReadOptions.DEFAULT);
        assertEquals(List.of(Question.PRIORITY), preview.questions());
        assertWarns(preview.result(), "Priority", "--answer priority=");
        assertEquals(List.of("A, P, 1, -, 1", "B, P, 1, -, 1"), tasks(preview.result()));
        assertEquals(
                List.of("A, P, 1, -, 3", "B, P, 1, -, 1"),
                tasks(preview.with(Mapping.NONE.withAnswer(Question.PRIORITY, "low-first"))
                        .result()));
        assertEquals(
                List.of("A, P, 1, -, 1", "B, P, 1, -, 3"),
                tasks(preview.with(Mapping.NONE.withAnswer(Question.PRIORITY, "high-first"))
                        .result()));
    }
}
