package org.pentad.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.fixtures.TestShop.HOUR;
import static org.pentad.fixtures.TestShop.at;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.fixtures.RandomShop;
import org.pentad.fixtures.TestShop;
import org.pentad.model.Mode;
import org.pentad.planning.Gap;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.Planner;
import org.pentad.planning.ShopProblem;
import org.pentad.planning.replan.Promise;
import org.pentad.planning.replan.Promiser;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;
import org.pentad.planning.risk.RiskText;
import org.pentad.scheduler.ffa.FfaScheduler;
import org.pentad.scheduler.search.SearchScheduler;

class SpreadPlanningTest {
    @Test
    void theMostExactSpreadWinsAndSuppliersHaveOnlyTheirOwn() throws Exception {
        TestShop test = new TestShop("A", "B", "Furnace", "Coater");
        test.shop().setSpread(0.15);
        test.machine("B").setSpread(0.3);
        test.machine("Furnace").setMode(Mode.OUTSOURCED);
        test.machine("Coater").setMode(Mode.OUTSOURCED);
        test.machine("Coater").setSpread(0.5);
        test.addTask("T", "A 1", "B 1", "B 1", "Furnace 1", "Coater 1");
        test.step("T", 3).getAlternatives().get(0).setSpread(0.0);
        Problem problem = test.problem().problem();
        assertEquals(
                List.of(0.15, 0.3, 0.0, 0.0, 0.5),
                IntStream.range(0, 5).mapToObj(problem::spread).toList());
    }

    @Test
    void anotherSchedulerSaysThatItPaddedAndNothingIsOptimal() throws Exception {
        TestShop test = new TestShop("A");
        test.addTask("T", "A 10").setDue(at(100));
        assertEquals(Gap.Verdict.OPTIMAL, Gap.of(byFfa(test.problem())).verdict());
        test.shop().setSpread(0.15);
        Plan plan = byFfa(test.problem());
        assertEquals(List.of("A 0-10"), TestShop.places(plan));
        assertTrue(plan.provenance().warnings().stream().anyMatch(warning -> warning.contains("padded")));
        assertEquals(Gap.Verdict.UNKNOWN, Gap.of(plan).verdict());
    }

    @Test
    void onlyADatedPlanWithoutASpreadGetsTheHint() throws Exception {
        TestShop test = new TestShop("A");
        test.addTask("T", "A 100");
        assertTrue(RiskText.withUsualSpread(test.plan("A 0-100")).isEmpty());
        test.task("T").setDue(at(100));
        assertTrue(RiskText.withUsualSpread(test.plan("A 0-100")).orElseThrow().contains("15%, expect 5 h 5"));
        test.shop().setSpread(0.1);
        assertTrue(RiskText.withUsualSpread(test.plan("A 0-100")).isEmpty());
    }

    @Test
    void aLargePlanGetsNoForecastUnasked() throws Exception {
        TestShop test = new TestShop("A");
        test.machine("A").setSetupAhead(true);
        for (int task = 0; task < 2000; task++) {
            test.addTask("T" + task, "A 1").setDue(at(100));
        }
        assertTrue(RiskText.withUsualSpread(StaffedShops.solve(test)).isPresent());
        test.addTask("One more", "A 1");
        assertTrue(RiskText.withUsualSpread(StaffedShops.solve(test)).isEmpty());
    }

    @Test
    void aPromiseDoesNotSpendTheSlackThatGuardsAnotherOrder() throws Exception {
        assertEquals(10 * HOUR, promiseIntoAGap(0).withoutDelay().completion());
        Promise promise = promiseIntoAGap(0.2);
        // The gap before the old order holds the new one on paper, and not a minute more.
        assertEquals(21 * HOUR, promise.withoutDelay().completion());
        assertEquals(10 * HOUR, promise.withPriority().completion());
        assertTrue(promise.withPriority().plan().safeCompletion(1) > 12 * HOUR);
    }

    @Test
    void aPromiseWithoutDelayHardlyRaisesWhatTheOthersMustExpect() throws Exception {
        for (int seed = 0; seed < 8; seed++) {
            RandomShop shop = new RandomShop(seed, 12);
            shop.test().shop().setSpread(0.2);
            Plan plan = TestShop.greedyPlan(shop.test().shop());
            var rush = shop.addOrder("Rush", 0, 50);
            rush.setDue(null);
            ShopNow now = shop.test().now(plan, ReplanOptions.at(at(0)));
            Promise promise = Promiser.promise(
                    now,
                    now.shop().index().task(rush),
                    new SearchScheduler(),
                    SolveRequest.of(now.problem()).withIterations(1),
                    () -> false);
            // The reported trials are others than those by which it was chosen.
            assertTrue(
                    promise.withoutDelay().plan().forecast().expectedTardiness()
                            <= 1.1 * plan.forecast().expectedTardiness() + 2 * HOUR,
                    "seed " + seed);
        }
    }

    @Test
    void aReplanIsNeverExpectedWorseThanWaitingAndKeepsItsFreeze() throws Exception {
        for (int seed = 0; seed < 6; seed++) {
            TestShop test = new RandomShop(seed, 6).test();
            test.shop().setSpread(0.2);
            Plan plan = TestShop.greedyPlan(test.shop());
            ShopNow now = test.now(plan, ReplanOptions.at(at(5)).withFreeze(TestShop.hours(4)));
            Plan replanned = Replanner.replan(now, new SearchScheduler(), counted(now.problem()), PlanListener.NONE);
            assertFalse(now.problem().facts().isEmpty() && now.problem().pins().isEmpty());
            now.check(replanned.schedule());
            double waiting = Replanner.rightShift(now).forecast().expectedTardiness();
            assertTrue(replanned.forecast().expectedTardiness() <= 1.02 * waiting, "seed " + seed);
        }
    }

    /** The old order's first step is at a supplier and certain, so only the new order's overrun can delay it. */
    private static Promise promiseIntoAGap(double spread) throws Exception {
        TestShop test = new TestShop("Supplier", "B");
        test.machine("Supplier").setMode(Mode.OUTSOURCED);
        test.shop().setSpread(spread);
        test.addTask("Old", "Supplier 10", "B 1").setDue(at(12));
        Plan plan = test.plan("Supplier 0-10", "B 10-11");
        test.addTask("New", "B 10");
        ShopNow now = test.now(plan, ReplanOptions.at(at(0)));
        return Promiser.promise(now, 1, new SearchScheduler(), counted(now.problem()), () -> false);
    }

    private static SolveRequest counted(Problem problem) {
        return SolveRequest.of(problem).withIterations(4000).withThreads(2);
    }

    private static Plan byFfa(ShopProblem shop) throws Exception {
        return Planner.solve(shop, new FfaScheduler(), SolveRequest.of(shop.problem()), PlanListener.NONE);
    }
}
