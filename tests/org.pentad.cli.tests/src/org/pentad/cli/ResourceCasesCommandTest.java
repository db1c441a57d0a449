package org.pentad.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The smallest shop for each rule of operators, tools, loads and overlap, from its tables and with every scheduler. */
@Timeout(120)
class ResourceCasesCommandTest extends CommandTestBase {
    private static final List<String> SCHEDULERS = List.of("ffa", "ffa-basic", "ffa-tuned", "ga", "search");

    @BeforeEach
    void startOnMonday() throws IOException {
        table("settings", "Setting,Value / Start,2027-03-01 08:00 / Time zone,UTC");
    }

    @ParameterizedTest
    @CsvSource({"attended, 0, 3, 6", "unattended, 1, 5, 7"})
    void oneOperatorRunsTwoMachines(String mode, int setup, int time, int makespan) throws IOException {
        table("operators", "Operator / Ann");
        table("machines", "Machine,Mode,Operators / A,%1$s,Ann / B,%1$s,Ann".formatted(mode));
        table(
                "processes",
                "Process,Step,Machines,Setup,Time / P,1,A,%1$d,%2$d / Q,1,B,%1$d,%2$d".formatted(setup, time));
        assertPlanned(makespan, ",Ann");
    }

    @Test
    void aStepChangesHandsAndRestsOvernight() throws IOException {
        table("shifts", "Calendar,Days,From,To / Early,Mon-Fri,06:00,14:00 / Late,Mon-Fri,14:00,22:00");
        table("operators", "Operator,Skills,Calendar / Ann,milling,Early / Bo,milling,Late");
        table("machines", "Machine,Operators / A,milling");
        table("processes", "Process,Step,Machines,Time / P,1,A,16");
        assertPlanned(24, "Ann|2027-03-01T14:00:00Z=Bo|2027-03-01T22:00:00Z=|2027-03-02T06:00:00Z=Ann");
    }

    @Test
    void twoStepsShareOneFixture() throws IOException {
        table("tools", "Tool / Fixture");
        table("processes", "Process,Step,Machines,Time,Tools / P,1,A,3,Fixture / Q,1,B,3,Fixture");
        assertPlanned(6, "2027-03-01T11:00:00Z,2027-03-01T14:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            T,P,2 / U,P,2 / V,P,2 ; 20 ; 2027-03-01T18:00:00Z,2027-03-02T04:00:00Z
            T,P,9                 ; 30 ; 2027-03-01T08:00:00Z,2027-03-02T14:00:00Z
            """)
    void aFurnaceTakesFourPieces(String tasks, int makespan, String row) throws IOException {
        table("machines", "Machine,Mode,Capacity / A,batch,4");
        table("processes", "Process,Step,Machines,Time / P,1,A,10");
        table("tasks", "Task,Process,Quantity / " + tasks);
        assertPlanned(makespan, row);
    }

    @Test
    void aMachineIsSetUpAhead() throws IOException {
        table("machines", "Machine,Setup ahead / A, / B,yes");
        table("processes", "Process,Step,Machines,Setup,Time / P,1,A,0,4 / P,2,B,2,1");
        assertPlanned(5, "P,2,B,2027-03-01T10:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 11, 14:00", "2, 22, 10:00"})
    void twoPiecesOfTenMoveOn(String each, int makespan, String start) throws IOException {
        table("processes", "Process,Step,Machines,Time,Transfer / P,1,A,1,2 / P,2,B," + each + ",");
        table("tasks", "Task,Process,Quantity / T,P,10");
        assertPlanned(makespan, "T,2,B,2027-03-01T" + start + ":00Z");
    }

    /** No reader can see these at a glance, so each scheduler has to end by itself, and name the step or the cell. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            absences ; Operator,From,To / Ann,2027-02-01 00:00,                   ; Ann
            absences ; Operator,From,To / Ann,2027-03-01 09:00,                   ; Ann
            absences ; Operator,From,To / Ann,2027-03-01 09:00,2200-01-01 00:00   ; P step 1
            shifts   ; Calendar,Days,From,To / Open,Mon,08:00,16:00 / Own,Mon,16:00,08:00 ; row 2, column C
            shifts   ; Calendar,Days,From,To / Open,Mon,08:00,16:00 / Own,Mon,07:00,08:01 ; P step 1
            """)
    void workThatNobodyEverFinishesIsRefused(String name, String rows, String says) throws IOException {
        table("shifts", "Calendar,Days,From,To / Open,Mon-Fri,08:00,16:00 / Own,Mon-Fri,08:00,16:00");
        table("operators", "Operator,Calendar / Ann,Own");
        table("machines", "Machine,Calendar,Operators / A,Open,Ann");
        table("processes", "Process,Step,Machines,Time / P,1,A,200");
        table(name, rows);
        for (String scheduler : SCHEDULERS) {
            pentad("solve ~shop --scheduler ? --iterations 100", scheduler)
                    .expect(2)
                    .complains(says);
        }
    }

    private void table(String name, String rows) throws IOException {
        write("shop/" + name + ".csv", rows.replace(" / ", "\n") + "\n");
    }

    private void assertPlanned(int makespan, String row) throws IOException {
        for (String scheduler : SCHEDULERS) {
            Result result = pentad("solve ~shop --scheduler ? --iterations 100 --json -o ~plan.csv", scheduler);
            assertEquals(makespan, result.expect(0).number("makespan"), scheduler);
            assertTrue(read("plan.csv").replace("+00:00", "Z").contains(row), scheduler + ": " + read("plan.csv"));
            pentad("check ~shop ~plan.csv").expect(0);
        }
    }
}
