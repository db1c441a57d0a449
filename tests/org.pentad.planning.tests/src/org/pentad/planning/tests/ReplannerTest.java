package org.pentad.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.fixtures.TestShop.HOUR;
import static org.pentad.fixtures.TestShop.at;
import static org.pentad.fixtures.TestShop.hours;
import static org.pentad.fixtures.TestShop.places;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pentad.core.schedule.Changes;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.fixtures.RandomShop;
import org.pentad.fixtures.TestShop;
import org.pentad.model.Progress;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Task;
import org.pentad.planning.Gap;
import org.pentad.planning.Interruption;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.RestoredSchedule;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.replan.FollowedPlan;
import org.pentad.planning.replan.Impact;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;

class ReplannerTest {
    private final TestShop test = new TestShop("A", "B", "C");
    private Plan plan;

    @BeforeEach
    void makeAPlan() throws Exception {
        test.addTask("Core", "A 2", "A|B 4", "C 1").setDue(at(7));
        test.addTask("Plate", "A 2").setDue(at(8));
        plan = test.plan("A 0-2", "A 2-6", "C 6-7", "A 6-8");
    }

    @Test
    void withNoNewsNothingMoves() throws Exception {
        assertEquals(places(plan), places(Planning.replan(test.now(plan, ReplanOptions.at(at(3))))));
    }

    @Test
    void theCalmRepairClosesTheGapOfACancelledOrder() throws Exception {
        test.task("Plate").setDue(at(2));
        SavedSchedule followed = SavedSchedules.capture(plan, "Followed");
        test.shop().getTasks().remove(0);
        RestoredSchedule restored = SavedSchedules.restore(test.shop(), followed);
        ShopNow now = ShopNow.of(restored.shop(), FollowedPlan.of(restored), ReplanOptions.at(at(1)));
        List<Plan> seen = new ArrayList<>();
        Replanner.replan(now, Planning.SCHEDULER, Planning.request(now.problem()), new PlanListener() {
            @Override
            public void improved(Plan better) {
                seen.add(better);
            }
        });
        assertEquals(List.of("A 1-3"), places(seen.get(0)));
        assertEquals(new Changes(1, 0), Impact.of(now.followed(), seen.get(0)).changes());
    }

    @Test
    void theCalmRepairLetsNoMachineWaitForAStepThatIsStuck() throws Exception {
        TestShop queue = new TestShop("A", "B");
        queue.addTask("Stuck", "A 1", "B 1").setDue(at(2));
        for (int number = 1; number <= 3; number++) {
            queue.addTask("Free " + number, "B 1").setDue(at(2 + number));
        }
        Plan before = queue.plan("A 0-1", "B 1-2", "B 2-3", "B 3-4", "B 4-5");
        queue.addDowntime("A", 0, 20);
        ShopNow now = queue.now(before, ReplanOptions.at(at(0)));
        List<Plan> calm = new ArrayList<>();
        Replanner.replan(now, Planning.SCHEDULER, Planning.request(now.problem()), new PlanListener() {
            @Override
            public void repaired(Plan repair) {
                calm.add(repair);
            }
        });
        assertEquals(4, Replanner.rightShift(now).measures().lateTasks());
        assertEquals(1, calm.size());
        assertEquals(List.of("A 20-21", "B 21-22", "B 2-3", "B 3-4", "B 4-5"), places(calm.get(0)));
        assertEquals(1, Impact.of(now.followed(), calm.get(0)).changes().resequenced());
    }

    @Test
    void aPlanThatGivesUpAPinIsNotOptimal() throws Exception {
        test.task("Core").setDue(at(100));
        test.task("Plate").setDue(at(100));
        assertEquals(Gap.Verdict.OPTIMAL, Gap.of(Planning.solve(test)).verdict());
        test.addPin("Core", 3, "C", 1);
        for (Plan without : List.of(Planning.solve(test), Planning.replan(test.now(plan, ReplanOptions.at(at(0)))))) {
            assertEquals(Gap.Verdict.UNKNOWN, Gap.of(without).verdict());
            assertEquals(1, without.provenance().warnings().size());
        }
    }

    @Test
    void aRunningStepPausesOnABrokenMachine() throws Exception {
        test.addDowntime("A", 3, 13);
        Plan repaired = Planning.replan(test.now(plan, ReplanOptions.at(at(4))));
        assertEquals(List.of("A 0-2", "A 2-16", "C 16-17", "A 16-18"), places(repaired));
        Impact impact = Impact.of(plan.schedule(), repaired);
        assertEquals(
                List.of(10 * HOUR, 10 * HOUR),
                impact.becomingLate().stream().map(Impact.TaskShift::slip).toList());
        assertEquals(2, impact.changes().moved());
    }

    @Test
    void theRestOfAnInterruptedStepMovesAndIsNotShortenedTwice() throws Exception {
        test.addDowntime("A", 3, 13);
        Plan once = Planning.replan(test.now(plan, ReplanOptions.at(at(4)).withMoveInterrupted(true)));
        assertEquals(List.of("A 0-2", "B 4-7", "C 7-8", "A 13-15"), places(once));
        assertEquals(
                new Interruption(0.75, List.of(new Interruption.Stint(0, 2 * HOUR, 3 * HOUR))),
                once.interruptions().get(1));
        Plan twice = Planning.replan(test.now(once, ReplanOptions.at(at(5)).withMoveInterrupted(true)));
        assertEquals(places(once), places(twice));
        assertEquals(
                places(once),
                places(SavedSchedules.restore(test.shop(), SavedSchedules.capture(twice, ""))
                        .plan()
                        .orElseThrow()));
    }

    @Test
    void aRunningStepOnAMachineThatIsGoneIsNamed() {
        test.addDowntime("A", 3, 3).setTo(null);
        test.shop().getTasks().remove(1);
        String message = assertThrows(SolveException.class, () -> test.now(plan, ReplanOptions.at(at(4))))
                .getMessage();
        assertTrue(message.startsWith("Core step 2 is running on A, which never opens"), message);
    }

    @Test
    void withProgressAStepThatIsNotReportedHasNotBegun() throws Exception {
        test.shop().setTracksProgress(true);
        assertEquals(
                List.of("A 3-5", "A 5-9", "C 9-10", "A 9-11"),
                places(Replanner.rightShift(test.now(plan, ReplanOptions.at(at(3))))));
    }

    @Test
    void aRunningStepGoesOnWithWhatRemains() throws Exception {
        test.addProgress("Core", 1, "A", 0).setEnd(at(2));
        Progress running = test.addProgress("Core", 2, "A", 2.5);
        assertEquals(
                "A 2.5-6.5",
                places(Replanner.rightShift(test.now(plan, ReplanOptions.at(at(4)))))
                        .get(1));
        running.setRemaining(hours(5));
        assertEquals(
                "A 2.5-9",
                places(Replanner.rightShift(test.now(plan, ReplanOptions.at(at(4)))))
                        .get(1));
    }

    @Test
    void aFactThatBreaksRulesStandsWithAWarning() throws Exception {
        test.addProgress("Core", 2, "C", 0).setEnd(at(1));
        Plan repaired = Planning.replan(test.now(plan, ReplanOptions.at(at(1))));
        assertEquals("C 0-1", places(repaired).get(1));
        String warnings = String.join("\n", repaired.provenance().warnings());
        assertTrue(warnings.contains("Core step 2 is reported on C, which is not one of its machines"), warnings);
        assertTrue(warnings.contains("but Core step 1, which comes before it, has not"), warnings);
    }

    @Test
    void aRushOrderGoesFirstButNotIntoTheFreeze() throws Exception {
        Task rush = test.addTask("Rush", "A 1");
        rush.setDue(at(1));
        rush.setWeight(100);
        assertEquals(
                "A 2-3",
                places(Planning.replan(test.now(plan, ReplanOptions.at(at(1))))).get(4));
        Plan frozen = Planning.replan(test.now(plan, ReplanOptions.at(at(1)).withFreeze(hours(2))));
        assertEquals(List.of("A 0-2", "A 2-6", "C 6-7", "A 7-9", "A 6-7"), places(frozen));
        assertEquals(Map.of(), frozen.problem().pins());
    }

    @Test
    void saysWhichFrozenStepsMoveAndWhy() throws Exception {
        test.addDowntime("A", 2, 5);
        test.addDowntime("B", 0, 50);
        assertEquals(
                List.of(
                        "Core step 2 cannot stay on A at Mon 1 Mar 10:00: the machine is closed or down.",
                        "Core step 3 cannot stay on C at Mon 1 Mar 14:00: the steps before it do not end in time."),
                Planning.replan(test.now(plan, ReplanOptions.at(at(1)).withFreeze(hours(8))))
                        .provenance()
                        .warnings());
    }

    @Test
    void theFirstRepairComesBeforeTheSchedulerAndSurvivesACancel() throws Exception {
        test.addDowntime("A", 3, 13);
        ShopNow now = test.now(plan, ReplanOptions.at(at(1)));
        List<Plan> seen = new CopyOnWriteArrayList<>();
        Plan result = Replanner.replan(
                now,
                Planning.SCHEDULER,
                SolveRequest.of(now.problem()).withTimeLimit(Duration.ofDays(1)),
                new PlanListener() {
                    @Override
                    public boolean isCancelled() {
                        return !seen.isEmpty();
                    }

                    @Override
                    public void improved(Plan better) {
                        seen.add(better);
                    }
                });
        assertEquals("B 2-6", places(seen.get(0)).get(1));
        assertTrue(result.objectiveValue() <= seen.get(0).objectiveValue());
    }

    @Test
    void withNoNewsFewStepsMoveUnlessMuchIsGained() throws Exception {
        for (int seed = 0; seed < 8; seed++) {
            TestShop random = new RandomShop(seed, 8).test();
            Plan before = Planning.solve(random);
            Plan after = Planning.replan(random.now(before, ReplanOptions.at(at(10 * seed))));
            int moved = Impact.of(before.schedule(), after).changes().moved();
            assertTrue(
                    moved <= 0.05 * before.problem().stepCount()
                            || after.objectiveValue() <= 0.95 * before.objectiveValue(),
                    "seed " + seed);
        }
    }
}
