package org.pentad.scheduler.ffa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Decision;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.core.solver.Solver;

class PaperTest {
    private static final Problem EXAMPLE = Instances.parse("""
            3 3
            3 2 1 3 2 5 1 2 4 2 1 2 3 2
            3 1 2 6 2 1 3 3 4 1 3 5
            3 2 1 4 3 4 1 3 2 2 1 6 2 3
            """);

    @Test
    void makesTheDecisionsOfTheWorkedExample() throws SolveException {
        // Step, machine, F1 to F5, and the index.
        double[][] expected = {
            {0, 0, 0, 3, 9, 6, 7.5, 11225.425},
            {1, 1, 3, 4, 14, 2, 8.75, 8615.481},
            {2, 0, 7, 2, 6, 0, 0, 5560},
            {6, 0, 9, 4, 4, 6.5, 7, 4581.275},
            {7, 2, 13, 2, 12, 4.5, 3.75, 2511.606},
            {8, 0, 15, 6, 0, 0, 0, 1522},
            {3, 1, 7, 6, 10, 8.5, 0, 5730.175},
            {4, 0, 21, 3, -6, 5, 0, 130},
            {5, 2, 24, 5, 10, 0, 0, -251.5}
        };
        List<Decision> decisions = new ArrayList<>();
        assertEquals(29, makespan(new FfaScheduler(), SolveRequest.of(EXAMPLE).withDecisions(decisions::add)));
        assertEquals(expected.length, decisions.size());
        assertEquals(5, decisions.get(0).candidates().size());
        for (int turn = 0; turn < expected.length; turn++) {
            Decision.Candidate placed = decisions.get(turn).placed();
            DoubleStream.Builder row = DoubleStream.builder().add(placed.step()).add(placed.machine());
            placed.factors().forEach(row::add);
            assertArrayEquals(expected[turn], row.add(placed.index()).build().toArray(), 1e-3, "decision " + turn);
        }
    }

    @Test
    void givesTheMakespansComputedInExactFractions() throws IOException, SolveException {
        List<String> lines = Files.readAllLines(Instances.shared().resolve("spec/ffa-makespans.csv"));
        assertTrue(lines.size() > 1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            SolveRequest request = SolveRequest.of(Instances.benchmark(cells[0]));
            assertEquals(Long.parseLong(cells[1]), makespan(new BasicFfaScheduler(), request), line);
            assertEquals(Long.parseLong(cells[2]), makespan(new FfaScheduler(), request), line);
        }
    }

    @Test
    void countsTheTimesOfAShopInHours() throws SolveException {
        Problem inSeconds =
                Instances.withTimes(EXAMPLE, TimeScale.dates(Instant.EPOCH, ZoneOffset.UTC), hours -> hours * 3600);
        assertEquals(29 * 3600, makespan(new FfaScheduler(), SolveRequest.of(inSeconds)));
    }

    @Test
    void breaksTiesByTaskAndThenByMachine() {
        Problem twins = Instances.parse("2 2\n1 2 1 30 2 30\n1 2 1 30 2 30");
        List<Decision> decisions = new ArrayList<>();
        new FfaScheduler().solve(SolveRequest.of(twins).withDecisions(decisions::add), SolveMonitor.NONE);
        assertEquals(0, decisions.get(0).chosen());
    }

    @Test
    void indicesCloserThanAMillionthTie() {
        Problem secondIsShorter = Instances.parse("2 1\n1 1 1 2\n1 1 1 1");
        for (String weight : List.of("0.0000009", "0.0000011")) {
            SolveRequest request = SolveRequest.of(secondIsShorter).withParameters(Map.of("f2-weight", weight));
            Schedule schedule =
                    new BasicFfaScheduler().solve(request, SolveMonitor.NONE).schedule();
            assertEquals(weight.endsWith("9") ? 0 : 1, schedule.start(0), weight);
        }
    }

    private static long makespan(Scheduler scheduler, SolveRequest request) throws SolveException {
        return Solver.solve(scheduler, request).solution().measures().makespan();
    }
}
