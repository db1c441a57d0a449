package org.pentad.analysis.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pentad.analysis.routing.Matrix.Kind;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;

class MatrixTest {
    private final Problem problem = twoTasks();
    private final Schedule schedule =
            new Schedule(new int[] {0, 1, 2, 3}, new long[] {0, 3, 7, 0}, new long[] {3, 7, 9, 1});

    private static Problem twoTasks() {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        Stream.of("M1", "M2", "M3", "M4").map(Machine::named).forEach(builder::addMachine);
        builder.addTask(Task.named("J1"));
        builder.addNextStep(List.of(Option.of(0, 3), Option.of(1, 5)));
        builder.addNextStep(List.of(new Option(1, 1, 3, 0, Option.NO_FAMILY)));
        builder.addNextStep(List.of(Option.of(0, 2), Option.of(1, 6), Option.of(2, 2)));
        builder.addTask(Task.named("J2"));
        builder.addNextStep(List.of(Option.of(2, 1), Option.of(3, 1)));
        return builder.build();
    }

    private List<String> rows(Kind kind, int... tasks) {
        Matrix matrix = new Matrix(kind, problem, Optional.of(schedule), tasks);
        return IntStream.range(0, matrix.rowCount())
                .mapToObj(row -> IntStream.range(0, matrix.columnCount())
                        .mapToObj(column -> matrix.cell(row, column) + (matrix.isScheduled(row, column) ? "*" : ""))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void timesIncludeSetupsAndLeaveOutUnusedMachines() {
        assertEquals(List.of("3*|5|", "|4*|", "2|6|2*"), rows(Kind.T, 0));
    }

    @Test
    void stepsOfMachinesAndMachinesOfSteps() {
        assertEquals(List.of("1, 3|1, 2, 3|3|", "||1|1"), rows(Kind.R, 0, 1));
        assertEquals(List.of("M1*|M2|", "M2*||", "M1|M2|M3*"), rows(Kind.E, 0));
    }

    @Test
    void startsAndEndsStandUnderTheirMachines() {
        assertEquals(List.of("0*||", "|3*|", "||7*"), rows(Kind.X, 0));
        assertEquals(List.of("3*||", "|7*|", "||9*"), rows(Kind.Y, 0));
        assertEquals("", new Matrix(Kind.X, problem, Optional.empty(), new int[] {0}).cell(0, 0));
    }

    @Test
    void routesAreTheProductOfTheChoices() {
        assertEquals(BigInteger.valueOf(6), Routes.count(problem, 0));
        assertEquals(BigInteger.valueOf(12), Routes.count(problem, 0, 1));
    }
}
