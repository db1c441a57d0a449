package org.pentad.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolveTest extends CommandTestBase {
    @Test
    void ffaGives297OnMk10AndCheckTellsThatPlanFromATamperedOne() throws IOException {
        Path mk10 = shared("benchmarks/brandimarte/mk10.fjs");
        pentad("solve ? --scheduler ffa --out ~plan.csv --out ~plan.svg", mk10)
                .expect(0)
                .says("297");
        assertTrue(read("plan.svg").contains("J20 step 1"));
        assertEquals(297, pentad("check ? ~plan.csv --json", mk10).expect(0).number("makespan"));
        write("plan.csv", read("plan.csv").replaceFirst("(?m)^(J1,2,M\\d+),\\d+,", "$1,0,"));
        pentad("check ? ~plan.csv", mk10).expect(1).says("J1 step 2 starts at 0, before J1 step 1 ends");
    }

    @Test
    void tunedFfaBringsTheMouldShopUnder3000WeightedHours() {
        Result result = pentad(
                        "solve ? --scheduler ffa-tuned --iterations 400 --threads 2 --json", shared("shops/mould-shop"))
                .expect(0);
        assertTrue(result.number("weightedTardiness") < 3000, result.out());
    }

    @Test
    void bothBasesOfAnInstanceGiveOnePlanAndTheSummarySaysWhichWasRead() throws IOException {
        write("one.txt", TINY);
        write("zero.txt", "2 2 1.25\n2 1 0 3 1 1 2\n2 2 0 4 1 2 1 0 4\n");
        pentad("solve ~one.txt --scheduler ffa --out ~one.csv").expect(0).says("1-based");
        pentad("solve ~zero.txt --scheduler ffa --out ~zero.csv").expect(0).says("0-based");
        assertEquals(read("one.csv"), read("zero.csv"));
        assertTrue(
                read("one.csv").matches("task,step,machine,start,end\n(J[12],[12],M[12],\\d+,\\d+\n){4}"),
                read("one.csv"));
    }

    @Test
    void jsonHoldsTheKeysThatScriptsRelyOn() throws IOException {
        writeShop();
        Result result = pentad("solve ~shop --iterations 50 --threads 1 --json").expect(0);
        assertEquals(52, result.number("makespan"));
        assertEquals(20, result.number("weightedTardiness"));
        assertEquals(1, result.number("lateTasks"));
        assertEquals(pentad("schedulers").out().split(" ")[0], result.json("scheduler"));
        assertTrue(result.number("lowerBound") <= 20 && result.number("solveSeconds") > 0);
    }

    @Test
    void writesEveryFormatByItsExtension() throws IOException {
        writeShop();
        pentad(
                        "solve ~shop --scheduler ffa-tuned --iterations 50 -o ~p.CSV -o ~p.xlsx -o ~p.json -o ~p.svg -o ~p.html -o ~p.pentad")
                .expect(0);
        assertEquals(read("old.csv").lines().findFirst(), read("p.CSV").lines().findFirst());
        assertEquals(4, new Result(0, read("p.json"), "").each("steps", "task").size());
        for (String arguments :
                List.of("~shop ~p.CSV", "~shop ~p.xlsx", "~shop ~p.pentad", "~p.pentad", "~p.pentad ~p.CSV")) {
            assertEquals(52, pentad("check " + arguments + " --json").expect(0).number("makespan"), arguments);
        }
    }

    @Test
    void reportsCanBeChineseWhileTheCommandStaysEnglish() throws IOException {
        writeShop();
        pentad("solve ~shop --scheduler ffa --language zh -o ~p.html -o ~p.xlsx")
                .expect(0)
                .says("Makespan");
        assertTrue(read("p.html").contains("派工单"));
        pentad("check ~shop ~p.xlsx").expect(0);
    }

    @Test
    void theTraceHasOneChosenCandidateForEachStep() throws IOException {
        write("tiny.fjs", TINY);
        pentad("solve ~tiny.fjs --scheduler ffa --trace ~trace.csv").expect(0);
        assertTrue(
                read("trace.csv").startsWith("decision,task,step,machine,f1,f2,f3,f4,f5,index,chosen\n1,J1,1,M1,0,3,"));
        assertEquals(
                4, read("trace.csv").lines().filter(line -> line.endsWith(",1")).count());
    }

    @Test
    void parametersReachTheScheduler() throws IOException {
        write("tiny.fjs", TINY);
        pentad("solve ~tiny.fjs --scheduler ffa --trace ~usual.csv").expect(0);
        pentad("solve ~tiny.fjs --scheduler ffa --param f2-weight=9 --trace ~other.csv")
                .expect(0);
        assertNotEquals(read("usual.csv"), read("other.csv"));
        pentad("schedulers --verbose").expect(0).says("--param f2-weight=");
    }

    @Test
    void answersCanBeSavedAsAMappingAndUsedAgain() throws IOException {
        writeShop();
        write("shop/tasks.csv", "Task,Process,Due\nA,Plate,03/04/2027\n");
        pentad("solve ~shop --scheduler ffa").expect(2).complains("03/04/2027");
        pentad("solve ~shop --scheduler ffa --answer dates=day-first --save-mapping ~mine.mapping")
                .expect(0);
        pentad("solve ~shop --scheduler ffa --mapping ~mine.mapping --out ~p.json")
                .expect(0);
        assertTrue(read("p.json").contains("\"due\": \"2027-04-04T00:00:00+02:00\""), read("p.json"));
    }

    @Test
    void convertGoesRoundWithNothingLost() throws IOException {
        writeShop();
        pentad("convert ~shop ~a.xlsx").expect(0);
        pentad("convert ~a.xlsx ~b.pentad").expect(0);
        pentad("convert ~b.pentad ~c").expect(0);
        assertEquals(20, pentad("check ~c ~old.csv --json").expect(0).number("weightedTardiness"));
    }

    @Test
    void aTemplateNeverReplacesAWorkbookUnasked() throws IOException {
        pentad("template ~mine.xlsx").expect(0);
        pentad("template ~mine.xlsx").expect(2).complains("--force");
        pentad("template ~mine.xlsx --force").expect(0);
        assertEquals(List.of("mine.xlsx", "mine.xlsx.bak"), files());
    }
}
