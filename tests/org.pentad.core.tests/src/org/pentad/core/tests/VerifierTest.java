package org.pentad.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pentad.core.problem.Fact;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Pin;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.verify.Verifier;
import org.pentad.core.verify.Violation;
import org.pentad.core.verify.Violation.Kind;
import org.pentad.scheduler.contract.RandomProblems;

class VerifierTest {
    private final Problem problem = Shops.twoTasks();
    private final Schedule feasible = Shops.twoTasksScheduled();

    @Test
    void acceptsAFeasibleSchedule() {
        assertEquals(List.of(), Verifier.verify(problem, feasible));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | -1 |  0 |  0 | MISSING       | J2 step 1 is not in the schedule.
            1 |  0 |  7 |  9 | WRONG_MACHINE | J1 step 2 is on M1, which cannot do it. Its machines are M2.
            1 |  9 |  3 |  5 | WRONG_MACHINE | J1 step 2 is on a machine that the shop does not have.
            0 |  0 | -1 |  2 | TOO_EARLY     | J1 step 1 starts at -1, but cannot start before 0.
            1 |  1 |  2 |  4 | PRECEDENCE    | J1 step 2 starts at 2, before J1 step 1 ends at 3.
            2 |  0 |  3 |  6 | WRONG_END     | J2 step 1 starts on M1 at 3, so it ends at 7, not at 6.
            2 |  0 |  2 |  6 | OVERLAP       | J2 step 1 starts on M1 at 2, but J1 step 1 holds that machine until 3.
            """)
    void namesTheViolation(int step, int machine, long start, long end, Kind kind, String message) {
        Schedule tampered = feasible.toDraft().put(step, machine, start, end).build();
        assertEquals(List.of(new Violation(kind, step, message)), Verifier.verify(problem, tampered));
    }

    @Test
    void rejectsAStartInTheLunchBreak() {
        Problem mill = Shops.oneStep(Machine.named("Mill").withCalendar(Shops.days()), 0, Shops.HOUR);
        Schedule schedule = Schedule.draft(1)
                .put(0, 0, Shops.at("2027-03-01T12:30"), Shops.at("2027-03-01T14:00"))
                .build();
        assertEquals(List.of(Kind.CLOSED), kinds(mill, schedule));
    }

    @Test
    void rejectsAMovedPinAndAChangedFact() {
        assertEquals(List.of(Kind.PIN), kinds(problem.withPins(Map.of(2, new Pin(0, 4))), feasible));
        assertEquals(List.of(Kind.FACT), kinds(problem.withFacts(3, Map.of(0, new Fact.Done(0, 0, 2))), feasible));
    }

    @Test
    void letsFactsBreakRulesButNoOtherStepStartBeforeNow() {
        Schedule schedule = Schedule.draft(3)
                .put(0, 1, 0, 1)
                .put(2, 1, 0, 6)
                .put(1, 1, 6, 8)
                .build();
        Map<Integer, Fact> facts = Map.of(0, new Fact.Done(1, 0, 1), 2, new Fact.Running(1, 0, 0, 2));
        assertEquals(List.of(), kinds(problem.withFacts(4, facts), schedule));
        assertTrue(kinds(problem.withFacts(7, facts), schedule).contains(Kind.TOO_EARLY));
    }

    @Test
    void survivesAbsurdTimes() {
        assertEquals(
                List.of(Kind.WRONG_END),
                kinds(
                        problem,
                        feasible.toDraft()
                                .put(2, 0, Long.MIN_VALUE, Long.MAX_VALUE)
                                .build()));
    }

    @Test
    void agreesWithTheBuilderAndNoticesEverySecond() {
        for (int seed = 0; seed < 300; seed++) {
            Problem shop = Shops.withEveryRule(seed);
            Schedule schedule = RandomProblems.anySchedule(seed, shop);
            assertEquals(List.of(), Verifier.verify(shop, schedule), "seed " + seed);
            int step = seed % shop.stepCount();
            for (long change : new long[] {-1, 1}) {
                Schedule.Draft draft = schedule.toDraft();
                draft.put(step, schedule.machine(step), schedule.start(step), schedule.end(step) + change);
                assertTrue(kinds(shop, draft.build()).contains(Kind.WRONG_END), "seed " + seed);
            }
        }
    }

    private static List<Kind> kinds(Problem problem, Schedule schedule) {
        return Verifier.verify(problem, schedule).stream().map(Violation::kind).toList();
    }
}
