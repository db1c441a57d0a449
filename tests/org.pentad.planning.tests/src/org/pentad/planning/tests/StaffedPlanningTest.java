package org.pentad.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.fixtures.TestShop.HOUR;
import static org.pentad.fixtures.TestShop.at;
import static org.pentad.fixtures.TestShop.hours;
import static org.pentad.planning.tests.StaffedShops.IN_ORDER;
import static org.pentad.planning.tests.StaffedShops.addAbsence;
import static org.pentad.planning.tests.StaffedShops.solve;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.verify.Verifier;
import org.pentad.fixtures.RandomShop;
import org.pentad.fixtures.TestShop;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.StalePlans;
import org.pentad.planning.edit.RefusedMoveException;
import org.pentad.planning.edit.StepMover;
import org.pentad.planning.explain.Cause;
import org.pentad.planning.explain.Explanation;
import org.pentad.planning.replan.Promise;
import org.pentad.planning.replan.Promiser;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;

/** What a planner does, on random shops with operators, a tool, a furnace, setups ahead and overlap. */
class StaffedPlanningTest {
    @ParameterizedTest
    @CsvSource({"1, true", "2, true", "4, false", "5, false"})
    void inThirtyDaysNoFactChangesAndNoWorkIsLostOrDoubled(long seed, boolean reportsProgress) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        SimulatedFloor floor = new SimulatedFloor(seed, random);
        TestShop test = floor.test;
        StaffedShops.staff(test);
        test.shop().setTracksProgress(reportsProgress);
        Plan plan = Planning.solve(test);
        for (int day = 1; day <= 30; day++) {
            int now = 24 * day + random.nextInt(6);
            if (reportsProgress) {
                floor.report(plan, now * HOUR);
                floor.interfere(plan, now);
            }
            floor.disturb(now);
            StaffedShops.equipTasks(test);
            if (random.nextInt(3) == 0) {
                addAbsence(test.shop().getOperators().get(random.nextInt(4)), now, now + random.nextInt(2, 72));
            }
            ShopNow stock =
                    test.now(plan, ReplanOptions.at(at(now)).withFreeze(Duration.ofHours(8L * random.nextInt(3))));
            Plan next = Planning.replan(stock);
            String where = "seed " + seed + ", day " + day;
            assertEquals(List.of(), Verifier.verify(next.problem(), next.schedule()), where);
            ThirtyDaysTest.assertThePastStays(floor, plan, next, where);
            assertAttendedWorkIsDoneOnce(next, floor.untimed, where);
            Plan restored = SavedSchedules.restore(test.shop(), SavedSchedules.capture(next, ""))
                    .plan()
                    .orElseThrow();
            assertEquals(next.schedule(), restored.schedule(), where);
            assertEquals(
                    next.schedule(),
                    Replanner.rightShift(test.now(restored, ReplanOptions.at(at(now))))
                            .schedule(),
                    where);
            assertAllTimeIsExplained(next);
            plan = next;
        }
        assertTrue(plan.problem().facts().size() > 40, "the month got little done");
    }

    @Test
    void withoutNewsARepairChangesNothing() throws Exception {
        for (int seed = 0; seed < 20; seed++) {
            TestShop test = StaffedShops.random(seed).test();
            test.machine("Bench").setSetupAhead(seed % 2 == 0);
            Plan plan = solve(test);
            // A setup ahead that is under way may be taken back, so those shops are repaired at their start.
            for (double now : seed % 2 == 0 ? List.of(0.0) : List.of(5.5, 30.0, 54.25, 76.0, 171.0)) {
                Plan repaired = Replanner.rightShift(
                        test.now(plan, ReplanOptions.at(at(now)).withFreeze(hours(24))));
                assertEquals(plan.schedule(), repaired.schedule(), "seed " + seed + " at " + now);
                assertEquals(List.of(), repaired.provenance().warnings(), "seed " + seed + " at " + now);
            }
        }
    }

    @Test
    void aDragIsFeasibleOrRefusedForAReason() throws Exception {
        int moved = 0;
        for (int seed = 0; seed < 8; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Plan plan = solve(StaffedShops.random(seed).test());
            for (int drag = 0; drag < 25; drag++) {
                int step = random.nextInt(plan.problem().stepCount());
                int machine = plan.problem()
                        .machineOf(random.nextInt(
                                plan.problem().firstOption(step), plan.problem().endOption(step)));
                try {
                    plan = new StepMover(plan)
                            .move(step, machine, plan.schedule().start(step) + HOUR * random.nextInt(-20, 30));
                    assertEquals(machine, plan.schedule().machine(step));
                    moved++;
                } catch (RefusedMoveException e) {
                    assertFalse(e.getMessage().startsWith("That would break a rule"), e.getMessage());
                }
            }
            assertAllTimeIsExplained(plan);
        }
        assertTrue(moved > 120, "few drags were taken: " + moved);
    }

    @Test
    void aStepGoesToTheChosenPersonOrIsRefusedForAReason() throws Exception {
        int handed = 0;
        int asked = 0;
        for (int seed = 0; seed < 6; seed++) {
            Plan plan = solve(StaffedShops.random(seed).test());
            for (int step = 0; step < plan.problem().stepCount(); step += 3) {
                int machine = plan.schedule().machine(step);
                // Ann and Bo have one skill, and Cy and Di another.
                int colleague = plan.schedule().hands(step).first() ^ 1;
                if (!StepMover.canAttend(plan.problem(), step, machine, colleague)) {
                    continue;
                }
                asked++;
                try {
                    plan = new StepMover(plan)
                            .move(step, machine, plan.schedule().start(step), colleague);
                    assertEquals(colleague, plan.schedule().hands(step).first());
                    assertEquals(Map.of(), plan.problem().pins());
                    handed++;
                } catch (RefusedMoveException e) {
                    assertFalse(e.getMessage().startsWith("That would break a rule"), e.getMessage());
                }
            }
        }
        assertTrue(asked > 30 && handed > 0.9 * asked, handed + " of " + asked);
    }

    @Test
    void aPromiseWithoutDelayDelaysNobody() throws Exception {
        int sooner = 0;
        for (int seed = 0; seed < 15; seed++) {
            RandomShop shop = StaffedShops.random(seed);
            Plan plan = solve(shop.test());
            Task rush = shop.addOrder("Rush", 0, 50);
            StaffedShops.equipTasks(shop.test());
            ShopNow now = shop.test().now(plan, ReplanOptions.at(at(0)).withFreeze(hours(4)));
            Promise promise = Promiser.promise(
                    now,
                    now.shop().index().task(rush),
                    IN_ORDER,
                    SolveRequest.of(now.problem()).withIterations(1),
                    () -> false);
            for (int task = 0; task < plan.problem().taskCount(); task++) {
                assertTrue(
                        promise.withoutDelay().plan().measures().completion(task)
                                <= plan.measures().completion(task),
                        "seed " + seed);
            }
            assertTrue(promise.withPriority().completion()
                    <= promise.withoutDelay().completion());
            sooner +=
                    promise.withPriority().completion() < promise.withoutDelay().completion() ? 1 : 0;
        }
        assertTrue(sooner > 3, "priority seldom gains: " + sooner);
    }

    @Test
    void aPlanThatAnAbsenceHasMadeStaleStaysOnShow() throws Exception {
        for (int seed = 0; seed < 10; seed++) {
            TestShop test = StaffedShops.random(seed).test();
            Plan plan = solve(test);
            SavedSchedule saved = SavedSchedules.addAsCurrent(test.shop(), plan, "Monday");
            addAbsence(test.shop().getOperators().get(2 * (seed % 2)), 0, 200);
            assertTrue(SavedSchedules.restore(test.shop(), saved).plan().isEmpty());
            assertEquals(
                    plan.schedule(),
                    StalePlans.asPlanned(test.shop(), saved).orElseThrow().schedule(),
                    "seed " + seed);
        }
    }

    /** Each step has had, or will have, just its attended work, unless it was counted in pieces. */
    private static void assertAttendedWorkIsDoneOnce(Plan after, Set<String> untimed, String where) {
        for (int step = 0; step < after.problem().stepCount(); step++) {
            var machine = after.problem().machine(after.schedule().machine(step));
            if (machine.mode() == MachineMode.ATTENDED
                    && !untimed.contains(after.problem().describe(step))
                    && after.schedule().end(step) > after.problem().now()) {
                assertEquals(
                        after.problem().work(after.schedule().option(after.problem(), step)),
                        after.stints(step).stream()
                                .mapToLong(stint -> stint.to() - stint.from())
                                .sum(),
                        1,
                        where + ", " + after.problem().describe(step));
            }
        }
    }

    private static void assertAllTimeIsExplained(Plan plan) {
        for (int task = 0; task < plan.problem().taskCount(); task++) {
            Explanation explanation = new Explanation(plan, task);
            assertEquals(
                    explanation.completion() - explanation.from(),
                    Arrays.stream(Cause.values()).mapToLong(explanation::total).sum(),
                    explanation.stretches().toString());
            assertEquals(explanation.causes().size(), explanation.sentences().size());
        }
    }
}
