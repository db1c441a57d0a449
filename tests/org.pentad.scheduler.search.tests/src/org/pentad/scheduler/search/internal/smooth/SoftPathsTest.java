package org.pentad.scheduler.search.internal.smooth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Timing;
import org.pentad.core.verify.Verifier;
import org.pentad.scheduler.contract.RandomProblems;
import org.pentad.scheduler.search.internal.build.FlatShop;
import org.pentad.scheduler.search.internal.run.FastRandom;

class SoftPathsTest {
    @Test
    void aJoinIsTheLogarithmOfTheSumOfTwoCounts() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            int one = random.nextInt(-800, 800);
            int other = random.nextInt(-800, 800);
            double sum = Math.exp((double) one / SoftTime.UNIT) + Math.exp((double) other / SoftTime.UNIT);
            assertEquals(sum, SoftTime.count(SoftTime.join(one, other)), 0.01 * sum);
        }
    }

    @Test
    void everySweepLeavesAFeasibleScheduleWithTheCostThatItReports() {
        for (int seed = 0; seed < 24; seed++) {
            JobShop shop = jobShop(seed, seed % 2 == 0);
            SoftPaths paths = started(shop, seed);
            for (int sweep = 0; sweep < 12; sweep++) {
                sweep(paths, shop, 3);
                Schedule schedule = scheduleOf(shop, paths);
                assertEquals(List.of(), Verifier.verify(shop.problem, schedule), "seed " + seed);
                double cost = new Measures(shop.problem, schedule)
                        .of(shop.isForMakespan ? Objective.MAKESPAN : Objective.TARDINESS);
                assertEquals(cost, paths.cost(), 1e-9 * cost, "seed " + seed);
            }
        }
    }

    @Test
    void coolSweepsCutTheCostOfARoughPlan() {
        for (boolean isForMakespan : List.of(true, false)) {
            double before = 0;
            double after = 0;
            for (int seed = 0; seed < 8; seed++) {
                JobShop shop = jobShop(seed, isForMakespan);
                SoftPaths paths = started(shop, seed);
                before += paths.cost();
                IntStream.range(0, 100).forEach(sweep -> sweep(paths, shop, 0.1f));
                after += paths.cost();
            }
            assertTrue(after < 0.95 * before, after + " from " + before);
        }
    }

    /** Every step keeps its first machine. */
    private static JobShop jobShop(int seed, boolean isForMakespan) {
        Problem flexible = RandomProblems.shop(seed, EnumSet.of(Rule.INSTANT_STEPS), 25, 8, 7);
        FlatShop flat = new FlatShop(
                new Timing(flexible.withOptions(step -> flexible.options(step).subList(0, 1))));
        assertTrue(JobShop.fits(flat));
        return new JobShop(flat, isForMakespan);
    }

    private static SoftPaths started(JobShop shop, int seed) {
        FastRandom random = new FastRandom(seed);
        SoftPaths paths = new SoftPaths(shop, random);
        paths.load(new GapFiller(shop).place(Staggering.atRandom(random).keys(shop, 5, random)));
        paths.blur(0.3 * shop.usualTime);
        return paths;
    }

    private static void sweep(SoftPaths paths, JobShop shop, float heat) {
        paths.sort();
        paths.weigh(0.3 * shop.usualTime);
        paths.sweep(heat, 0);
    }

    private static Schedule scheduleOf(JobShop shop, SoftPaths paths) {
        Schedule.Draft draft = Schedule.draft(shop.stepCount);
        for (int step = 0; step < shop.stepCount; step++) {
            long end = paths.end[step];
            draft.put(step, shop.problem.machineOf(shop.options[step]), end - shop.time[step], end);
        }
        return draft.build();
    }
}
