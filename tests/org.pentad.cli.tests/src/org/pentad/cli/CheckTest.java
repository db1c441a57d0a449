package org.pentad.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CheckTest extends CommandTestBase {
    @BeforeEach
    void writeInputs() throws IOException {
        writeShop();
    }

    @Test
    void acceptsTheIndependentPlanOfTheMouldShopWithItsFigures() {
        Result result = pentad("check ? ? --json", shared("shops/mould-shop"), shared("shops/mould-shop.edd.csv"))
                .expect(0);
        assertEquals(6827, Math.round(result.number("weightedTardiness")));
        assertEquals(1202, Math.round(result.number("makespan")));
    }

    @Test
    void listsEachViolationWithItsRow() throws IOException {
        write("bad.csv", """
                task,step,machine,start,end
                A,10,Mill 1,2027-03-01 08:00,2027-03-02 11:00
                A,10,Mill 2,2027-03-01 08:00,2027-03-02 12:00
                B,10,Mil 2,2027-03-01 08:00,2027-03-02 12:00
                A,30,Grinder,2027-03-02 12:00,2027-03-02 16:00
                Z9,20,Grinder,2027-03-02 12:00,2027-03-02 16:00
                A,20,Grinder,2027-03-02 10:00,2027-03-02 14:00
                """);
        Result result = pentad("check ~shop ~bad.csv --json --out ~report.html").expect(1);
        assertEquals(
                List.of(
                        "wrong_end",
                        "doubled",
                        "unknown_machine",
                        "unknown_step",
                        "unknown_task",
                        "precedence",
                        "missing"),
                result.each("violations", "rule"));
        assertEquals(Arrays.asList(2.0, 3.0, 4.0, 5.0, 6.0, 7.0, null), result.each("violations", "row"));
        assertEquals(30, result.number("makespan"));
        assertFalse(Files.exists(file("report.html")));
        pentad("check ~shop ~bad.csv")
                .expect(1)
                .says("line 4: The shop has no machine \"Mil 2\". Did you mean", "7 violations");
    }

    @Test
    void readsAScheduleAsASpreadsheetSavesIt() throws IOException {
        Files.write(file("saved.csv"), """
                Week 9;;;;;
                 Machine ;Job;Operation;Remark;Start time;Finish
                mill 1;a;10,0;;2027-03-01 08:00;2 Mar 2027 12:00
                ;;;;;
                MILL 2;Ｂ;010;hurry;2027-03-01T07:00:00Z;2027-03-02 12:00
                Grinder;A;20;;2027-03-02 12:00;2027-03-02 16:00
                Grinder;B;20;;2027-03-03 08:00;2027-03-03 12:00
                """.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        assertEquals(20, pentad("check ~shop ~saved.csv --json").expect(0).number("weightedTardiness"));
    }

    @Test
    void readsWholeTimesHoweverTheyAreSpeltButGuessesNoSeparator() throws IOException {
        write("one.fjs", "1 1\n1 1 1 1000\n");
        write("plan.csv", "task,step,machine,start,end\nJ1,1.0,M1,0.0,1e+03\n");
        pentad("check ~one.fjs ~plan.csv").expect(0);
        edit("plan.csv", "1e+03", "1.000");
        pentad("check ~one.fjs ~plan.csv").expect(2).complains("\"1.000\"");
    }

    @Test
    void namesEveryCellThatItCannotRead() throws IOException {
        edit("old.csv", "2027-03-02T16:00:00+01:00", "teatime");
        edit("old.csv", "B,20,Grinder", "B,20,");
        pentad("check ~shop ~old.csv").expect(2).complains("row 4, column E", "teatime", "row 5, column C");
    }

    @Test
    void acceptsItsOwnPlanOfAShopWithoutAStart() throws IOException {
        write("shop/settings.csv", "Setting,Value\nTime zone,Europe/Berlin\n");
        pentad("check ~shop ~old.csv").expect(0);
        for (String start : List.of("", " --start 2020-02-01T10:00")) {
            double makespan = pentad("solve ~shop --scheduler ffa -o ~plan.csv --json" + start)
                    .expect(0)
                    .number("makespan");
            assertEquals(
                    makespan, pentad("check ~shop ~plan.csv --json").expect(0).number("makespan"));
        }
    }

    @Test
    void acceptsAnEarlierStartOnlyWhereThePlanStatesIt() throws IOException {
        pentad("solve ~shop --scheduler ffa --start 2027-02-22T08:00 -o ~plan.csv -o ~plan.pentad -o ~plan.xlsx")
                .expect(0);
        pentad("check ~shop ~plan.csv").expect(0).complains("made for a start at 2027-02-22 08:00");
        pentad("check ~shop ~plan.xlsx").expect(0);
        pentad("check ~plan.pentad").expect(0);
        pentad("check ~shop ~plan.csv --start 2027-03-01T08:00").expect(1);
        edit("plan.csv", "plan_start", "other");
        pentad("check ~shop ~plan.csv").expect(1).says("cannot start before 2027-03-01 08:00");
    }

    @Test
    void holdsAScheduleToItsPinsUnlessOneCouldNotBeKept() throws IOException {
        write("shop/pins.csv", "Task,Step,Machine,Start\nB,20,Grinder,2027-03-01 09:00\n");
        pentad("check ~shop ~old.csv").expect(1).says("pinned");
        pentad("solve ~shop --scheduler ffa -o ~plan.csv").expect(0).complains("B step 20");
        pentad("check ~shop ~plan.csv").expect(0).complains("pin was given up");
    }
}
