package org.pentad.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.fixtures.TestShop.HOUR;
import static org.pentad.fixtures.TestShop.at;
import static org.pentad.planning.tests.SimulatedFloor.PIECES;
import static org.pentad.planning.tests.SimulatedFloor.piecesDone;
import static org.pentad.planning.tests.SimulatedFloor.rows;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pentad.core.problem.Fact;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Phase;
import org.pentad.core.verify.Verifier;
import org.pentad.fixtures.TestShop;
import org.pentad.planning.Interruption;
import org.pentad.planning.NameIndex;
import org.pentad.planning.Plan;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.replan.ReplanOptions;

/** Runs a shop through a month of progress, pauses, rush orders, cancellations, overtime and breakdowns, and replans it each morning. */
class ThirtyDaysTest {
    private SimulatedFloor floor;
    private TestShop test;

    @ParameterizedTest
    @CsvSource({"1, true", "10, true", "20, true", "4, false", "5, false", "6, false"})
    void noFactChangesAndNoWorkIsLostOrDoubled(long seed, boolean reportsProgress) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        floor = new SimulatedFloor(seed, random);
        test = floor.test;
        test.shop().setTracksProgress(reportsProgress);

        Plan plan = Planning.solve(test);
        for (int day = 1; day <= 30; day++) {
            int now = 24 * day + random.nextInt(6);
            if (reportsProgress) {
                floor.report(plan, now * HOUR);
                floor.interfere(plan, now);
            }
            floor.disturb(now);
            ReplanOptions options = ReplanOptions.at(at(now))
                    .withFreeze(Duration.ofHours(8L * random.nextInt(3)))
                    .withMoveInterrupted(random.nextBoolean());
            Plan next = Planning.replan(test.now(plan, options));
            String where = "seed " + seed + ", day " + day;
            assertEquals(List.of(), Verifier.verify(next.problem(), next.schedule()), where);
            assertThePastStays(floor, plan, next, where);
            assertNothingIsLoosened(next, where);
            assertThePiecesLeftRemain(next, where);
            assertAllWorkIsDoneOnce(next, where);
            assertEquals(
                    next.schedule(),
                    SavedSchedules.restore(test.shop(), SavedSchedules.capture(next, ""))
                            .plan()
                            .orElseThrow()
                            .schedule(),
                    where);
            plan = next;
        }
        assertTrue(plan.problem().facts().size() > 40, "the month got little done");
        assertEquals(
                reportsProgress
                        ? Set.of("overtime", "cancelled", "paused", "set aside", "out of turn")
                        : Set.of("overtime", "cancelled"),
                floor.events);
    }

    static void assertThePastStays(SimulatedFloor floor, Plan before, Plan after, String where) {
        NameIndex names = new NameIndex(after.problem());
        for (int former = 0; former < before.problem().stepCount(); former++) {
            int task = names.task(
                    before.problem().task(before.problem().taskOf(former)).name());
            int step = names.step(task, before.problem().stepLabel(former));
            Fact fact = before.problem().facts().get(former);
            if (step == Problem.NONE) {
                continue;
            } else if (fact instanceof Fact.Done done
                    && after.shop().sessions(step).size() > 1) {
                // Its sessions become one bar if the job between them is cancelled.
                assertEquals(
                        List.of(done.machine(), done.end()),
                        List.of(after.schedule().machine(step), after.schedule().end(step)),
                        where);
            } else if (fact instanceof Fact.Done) {
                assertEquals(fact, after.problem().facts().get(step), where);
            } else if (fact != null && !after.interruptions().containsKey(step)) {
                assertEquals(fact.machine(), after.schedule().machine(step), where);
                assertTrue(fact.start() == after.schedule().start(step) || piecesDone(after, step) > 0, where);
            }
            // The work before it on its machine has left the plan, and with it the changeover that it really had.
            if (after.problem().facts().containsKey(step)
                    && before.queues().changeover(former) != after.queues().changeover(step)) {
                floor.untimed.add(after.problem().describe(step));
            }
        }
        for (int step = 0; step < after.problem().stepCount(); step++) {
            assertTrue(
                    after.problem().facts().containsKey(step)
                            || after.schedule().start(step) >= after.problem().now(),
                    where);
        }
    }

    /** No step that has yet to begin starts before any step that comes before it has ended, however far back. */
    private static void assertNothingIsLoosened(Plan plan, String where) {
        StepGraph graph = plan.problem().graph();
        long[] allEnded = new long[plan.problem().stepCount()];
        for (int step : graph.topologicalOrder()) {
            long earlier = graph.predecessors(step)
                    .mapToLong(before -> allEnded[before])
                    .reduce(0, Math::max);
            assertTrue(
                    plan.problem().facts().containsKey(step) || plan.schedule().start(step) >= earlier,
                    where + ", " + plan.problem().describe(step));
            allEnded[step] = Math.max(earlier, plan.schedule().end(step));
        }
    }

    private void assertThePiecesLeftRemain(Plan plan, String where) {
        Schedule schedule = plan.schedule();
        for (int step = 0; step < schedule.stepCount(); step++) {
            if (piecesDone(plan, step) > 0 && rows(plan, step).allMatch(row -> row.getDone() != null)) {
                long whole = plan.shop()
                        .index()
                        .stepAt(step)
                        .getAlternatives()
                        .get(0)
                        .getTime()
                        .getSeconds();
                boolean holdsMachine = plan.problem().facts().containsKey(step);
                long left = holdsMachine
                        ? run(plan, schedule.machine(step), plan.problem().now(), schedule.end(step), 0)
                        : run(
                                plan,
                                schedule.machine(step),
                                schedule.start(step),
                                schedule.end(step),
                                plan.queues().setup(step));
                assertEquals(
                        whole * (1 - piecesDone(plan, step) / PIECES),
                        left,
                        1,
                        where + ", " + plan.problem().describe(step));
                floor.events.add(holdsMachine ? "paused" : "set aside");
            }
        }
    }

    /** Counted on the clocks from starts and ends alone, a step works for its run, and for a setup each time it begins. */
    private void assertAllWorkIsDoneOnce(Plan plan, String where) {
        Problem whole = plan.shop().beforeProgress();
        assertEquals(
                test.shop().getTasks().stream()
                        .mapToInt(task -> task.getProcess().getSteps().size())
                        .sum(),
                plan.schedule().stepCount(),
                where);
        for (int step = 0; step < whole.stepCount(); step++) {
            if (floor.untimed.contains(whole.describe(step))) {
                continue;
            }
            Schedule schedule = plan.schedule();
            int option = whole.optionOn(step, schedule.machine(step));
            long last = run(
                    plan,
                    schedule.machine(step),
                    schedule.start(step),
                    schedule.end(step),
                    plan.queues().setup(step));
            Interruption interruption = plan.interruptions().getOrDefault(step, new Interruption(1, List.of()));
            long mostEarlier = 0;
            for (Interruption.Stint stint : interruption.earlierWork()) {
                mostEarlier += run(plan, stint.machine(), stint.start(), stint.end(), whole.setup(option));
            }
            // A stint that was broken off may have held a changeover, and may have decided the next step's.

            long changeovers = hasBeenLeft(plan, schedule.machine(step)) || mostEarlier > 0 ? 3 * HOUR : 0;
            assertEquals(whole.run(option), last + mostEarlier, 1.0 + changeovers, where + ", " + whole.describe(step));
        }
    }

    private static boolean hasBeenLeft(Plan plan, int machine) {
        return !plan.problem().machine(machine).changeovers().isEmpty()
                && plan.interruptions().values().stream()
                        .flatMap(moved -> moved.earlierWork().stream())
                        .anyMatch(stint -> stint.machine() == machine);
    }

    private static long run(Plan plan, int machine, long start, long end, long setup) {
        return plan.timing().clock(machine).phases(start, end, setup).stream()
                .filter(phase -> phase.kind() == Phase.Kind.RUN)
                .mapToLong(phase -> phase.to() - phase.from())
                .sum();
    }
}
