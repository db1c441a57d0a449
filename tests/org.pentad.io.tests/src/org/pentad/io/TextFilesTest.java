package org.pentad.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pentad.core.input.InputException;
import org.pentad.io.internal.text.Spelling;
import org.pentad.model.Machine;

/** Text tables as people save them. */
class TextFilesTest extends TablesTestCase {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,Düse 型芯",
        "UTF-16,Düse 型芯",
        "UTF-16LE,Düse 型芯",
        "UTF-16BE,Düse",
        "x-UTF-16LE-BOM,型芯",
        "X-UTF-32LE-BOM,型芯",
        "GBK,型芯",
        "GBK,A面滑块",
        "GB18030,镶件𠮷",
        "windows-1252,Düse",
        "windows-1252,Größe",
        "windows-1252,Injeção",
        "windows-1252,Ø 20 à 45°",
        "windows-1250,Głowica żeliwna",
        "windows-1251,Корпус формы",
        "windows-31j,金型コア",
        "Big5,滑塊與頂針",
        "x-windows-949,금형 코어"
    })
    void encodingIsTold(String encoding, String name) throws Exception {
        Path file = Files.writeString(folder.resolve("a.csv"), HEADER + name + ",1,M,2\r\n", Charset.forName(encoding));
        ReadResult result = ShopFiles.read(file);
        assertSteps(result, name + " 1: M=2");
        assertEquals(encoding.contains("UTF"), result.findings().isEmpty(), "only a guess is reported");
    }

    @Test
    void encodingCanBeNamed() throws Exception {
        Path file =
                Files.writeString(folder.resolve("a.csv"), HEADER + "Καλούπι,1,M,2", Charset.forName("windows-1253"));
        assertSteps(read(file, Mapping.NONE.withAnswer(Question.ENCODING, "windows-1253")), "Καλούπι 1: M=2");
        InputException refusal = assertThrows(
                InputException.class, () -> read(file, Mapping.NONE.withAnswer(Question.ENCODING, "UTF-8")));
        assertEquals(List.of("a!2"), cells(refusal.findings()));
    }

    @Test
    void strayByteInUtf8IsReportedAtItsLine() throws Exception {
        Path file = file("a.csv", HEADER + "型芯,1,M,2\n");
        Files.writeString(file, "Düse,1,M,3\n", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
        ReadResult result = ShopFiles.read(file);
        assertSteps(result, "型芯 1: M=2", "Düse 1: M=3");
        assertEquals(List.of("a!3"), cells(result.findings()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Process;Step;Machines;Time\nA;1;M1,M2;1,5\nA;2;M2;2",
                "Process\tStep\tMachines\tTime\r\nA\t1\tM1;M2\t1.5\r\nA\t2\tM2\t2\r\n",
                "sep=;\nProcess;Step;Machines;Time\nA;1;M1|M2;1.5\nA;2;M2;2",
                "Process，Step，Machines，Time\nA，1，M1、M2，1.5\nA，2，M2，2",
                "| Process | Step | Machines | Time |\n|---|---|---|---|\n| A | 1 | M1, M2 | 1.5 |\n| A | 2 | M2 | 2 |",
                "Process, Step, Machines, Time\rA, 1, \"M1, M2\", 1.5\rA, 2, M2, 2",
                "```csv\nProcess,Step,Machines,Time\nA,1,M1|M2,1.5\nA,2,M2,2\n```",
                "# Exported: Monday, 1 March\n\nRoutings\n,Process,Step,Machines,Time,\n,A,1,M1|M2,1.5,\n  \n,A,2,M2,2,\n,,,,,",
                "ＰＲＯＣＥＳＳ , step ,MACHINES*,Time:\nA,１,Ｍ１｜Ｍ２,１．５\nA,2.0,m 2,2E0",
                "Time,Machines,Step,Process\n1.5,M1 or M2,0001,A\n2,M2,OP2,A",
                "Details,,Values,\nProcess,Step,Machines,Time\nA,1,M1 M2,1.5\n\"\"\"\",2,M2,2",
                "Process,Step,Machines,Time\n,-,,min\nA,1,M1/2,90\nA,2,M2,120\nTotal,3,,210",
                "Process,Step,Machines,Time,Unit\nA,1,M1|M2,90,MIN\nProcess,Step,Machines,Time,Unit\nA,2,M2,2,H",
                "Routings (times in minutes)\nProcess,Step,Machines,Time\nA,1,M1|M2,90\nA,2,M2,120",
                "工件,工序,设备,加工时间\nA,1,M1|M2,90\nA,2,M2,120\n注：单位为分钟",
                "Process,Step,Machines,Time\nA,,,\n,1,M1,1.5\n,,M2,1.5\n,2,M2,2",
                "Job,Op,Machine,Alt. machine,Run Mins\n=\"A\",1,M1,M2,90\nA\u200B,2,M2,,120",
                "Job,Op,Machine 1,Machine 2,Hours\nA,1,M1,M2,1.5\nA,2,M2,-,2",
                "Job,Op,Time (min),\n,,M1,M2\nA,1,90,90\nA,2,x,120",
                "Job,Operation,M1 (h),M2 (min),Total\nA,O1,1.5,90,3\nA,O2,0,120,2",
                "Job,Op,Machine hours,Machine\nA,1,1.5,M1|M2\nA,2,2,M2\nA Total,,3.5,",
                "Job,Op,M1,M2,Total hours\nA,1,1.5,1.5,3\nA,2,,2,2",
                "Job,Op,Machine(s),Hour(s)\nA,1,M1|M2,1.5\nA,2,M2,2",
                "Job,Op,M1 min,M2/h\nA,1,90,1.5\nA,2,,2",
                "訂單編號,工序,機台,加工時間(分鐘)\nA,1,M1|M2,90\nA,2,M2,120",
                "Job  Step  Machine  Time (min)\nA    1     M1, M2   90\nA    2     M2       120\n",
                "工时表（单位：分钟）\n工件,工序,M1,M2\nA,1,90,90\nA,2,,120",
                "Routings (in minutes)\nName,Step,Machine,Time\nA,1,M1|M2,90\nA,2,M2,120",
                "Job(s) in week 9 (day shift) at 8 h/day\nJob,Step,Machine,Time\nA,1,M1|M2,1.5\nA,2,M2,2",
                "Job,Task,Machine,Duration\nA,1,M1|M2,1.5\nA,2,M2,2",
                "Part,Process,Machine,Cycle time [s]\nA,Mill,M1|M2,5400\nA,Drill,M2,7200",
                "Process,Order,Machines,Time\nA,2,M2,2\nA,1,M1|M2,1.5",
                "零件 Part,工序号 Step,设备 Machine,工时/min\nA,工序1,M1或M2,90\n同上,工序2,M2,120",
                "job_id,op_no,machine_id,processingTimeMinutes\nA,1,M1,90\nA,1,M2,90\nA,2,M2,120",
                "Job,Operation,Machine,Time\nA,O11,M1,1.5\nA,O11,M2,1.5\nA,O12,M2,2"
            })
    void spellingsGiveOneShop(String text) throws Exception {
        List<String> steps = steps(read(text).shop()).stream()
                .map(step -> Spelling.fold(step).replace("a 1", "a ").replace("a :", "a 1:"))
                .toList();
        assertEquals(List.of("a 1: m1=1.5 m2=1.5", "a 2: m2=2"), steps);
    }

    @Test
    void machinesAreNotTakenForUnitsOrLists() throws Exception {
        assertSteps(read("Job,Op,Machine D,Press (S),Mill day\nA,1,1,2,3"), "A 1: Machine D=1 Press (S)=2 Mill day=3");
        assertSteps(read(HEADER + "A,1,M/C 1,1\nA,2,M/C 1/M/C 2,1"), "A 1: M/C 1=1", "A 2: M/C 1=1 M/C 2=1");
        assertWarns(read(HEADER + "A,1,Saw/Drill 2,1"), "Saw/Drill 2", "Saw, Drill 2");
    }

    @Test
    void eachMachineOfAListMayHaveItsTime() throws Exception {
        assertSteps(
                read(HEADER + "A,1,[3 1],[4 5]\nA,2,\"1,2,3\",\"2,3,4\"\nA,3,\"1,2\",\"2,5\"\nA,4,[2],[7]"),
                "A 1: 3=4 1=5",
                "A 2: 1=2 2=3 3=4",
                "A 3: 1=2 2=5",
                "A 4: 2=7");
    }

    @Test
    void impliedMachinesOfOneSeriesAreInTheOrderOfTheirNumbers() throws Exception {
        assertEquals(
                List.of("M2", "M9", "M10"),
                read(HEADER + "A,1,M10,1\nA,2,M2|M9,1").shop().getMachines().stream()
                        .map(Machine::getName)
                        .toList());
    }

    @Test
    void unquotedCommaIsNotMisread() throws Exception {
        assertEquals(List.of("week 9!E2", "week 9!E3"), cells(errors(HEADER + "A,1,M,1,5\nA,2,3,4,2")));
    }

    @Test
    void aLineWithoutAnEndIsRefusedAlsoBehindOthers() throws Exception {
        String rows = ("A,1,M,1" + " ".repeat(1 << 20) + "\n").repeat(5);
        assertSays(errors(HEADER + rows + "B,1,M," + "1".repeat(4 << 20) + "\nC,1,M,1"), "4 MB in one line");
    }

    @Test
    void openQuoteIsReportedAtItsRow() throws Exception {
        assertEquals(List.of("week 9!3"), cells(errors(HEADER + "A,1,M,1\n\"B,1,M,1\nC,1,M,1")));
    }

    @Test
    void decimalMarkIsTakenFromOtherCellsOrAsked() throws Exception {
        String header = "Process;Step;Machines;Time\n";
        assertSteps(read(header + "A;1;M;1,250\nA;2;M;0,5\nA;3;M;1.250"), "A 1: M=1.25", "A 2: M=0.5", "A 3: M=1250");
        assertSteps(read(HEADER + "A,1,M,1.250"), "A 1: M=1.25");
        assertSays(errors(header + "A;1;M;1.250"), "1.250", "ambiguous");
        Path file = file("a.csv", HEADER + "A,1,M,\"1,250\"");
        assertEquals(
                List.of(Question.DECIMAL_MARK),
                ShopFiles.preview(file, ReadOptions.DEFAULT).questions());
        assertSteps(read(file, Mapping.NONE.withAnswer(Question.DECIMAL_MARK, "point")), "A 1: M=1250");
    }

    @Test
    void dateOrderIsTakenFromOtherCellsOrAsked() throws Exception {
        table("processes", HEADER + "A,1,M,1");
        table("tasks", "Task,Due\nA,03/04/2027");
        assertSays(errors(folder), "03/04/2027", "2027-04-03", "2027-03-04");
        assertEquals(
                List.of("A, A, 1, 2027-03-05 00:00, 1"),
                tasks(read(folder, Mapping.NONE.withAnswer(Question.DATE_ORDER, "month-first"))));
        table("holidays", "Date\n26/03/2027");
        assertEquals(List.of("A, A, 1, 2027-04-04 00:00, 1"), tasks(ShopFiles.read(folder)));
        table("tasks", "Task,Process,Due\nA,A,03/04/2027\nB,A,13/04/2027\nC,A,04/13/2027");
        assertEquals(List.of("tasks!C2"), cells(errors(folder)));
    }

    @Test
    void emptyMissingAndMisnamedFiles() throws Exception {
        assertSays(errors(file("empty.csv", "")), "empty");
        assertSays(errors(folder.resolve("emtpy.csv")), "no such file", "Did you mean \"empty.csv\"");
        assertSteps(ShopFiles.read(file("text.xls", HEADER.replace(',', '\t') + "A\t1\tM\t2")), "A 1: M=2");
    }
}
