package org.pentad.core.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Timing;
import org.pentad.scheduler.contract.RandomProblems;

/** Forecasts with operators, tools and loads, against a simulation that shares no code with the kernel. */
class StaffedForecastTest {
    private static final int SEEDS = Integer.getInteger("pentad.seeds", 150);
    private static final double SPREAD = 0.3;

    enum Mix {
        OPERATORS(Rule.OPERATORS),
        TOOLS(Rule.TOOLS),
        LOADS(Rule.BATCHES),
        ALL_THREE(Rule.OPERATORS, Rule.TOOLS, Rule.BATCHES),
        SETUPS_AHEAD(Rule.SETUP_AHEAD, Rule.BATCHES),
        OVERLAP(Rule.OVERLAP, Rule.OPERATORS);

        final Set<Rule> rules = EnumSet.of(Rule.CHANGEOVERS, Rule.WAITS, Rule.GRAPHS, Rule.RELEASES);

        Mix(Rule... more) {
            rules.addAll(List.of(more));
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachTrialEndsAsTheSimulationDoes(Mix mix) {
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem =
                    RandomProblems.staffedShop(seed, mix.rules, 10, 3, 3).withSpreads(option -> SPREAD);
            Schedule plan = RandomProblems.anySchedule(seed, problem);
            long draws = seed;
            double[] factors = IntStream.range(0, problem.stepCount())
                    .mapToDouble(step -> RunFactors.draw(SPREAD, draws, step, 1)[0])
                    .toArray();
            PlainTrial trial = new PlainTrial(problem, plan, factors);
            Forecast forecast = Forecast.of(new Timing(problem), plan, 1, seed);
            for (int task = 0; task < problem.taskCount(); task++) {
                // Without those rules, runs are not rounded to the second.
                if (Math.abs(trial.completion(task) - forecast.expectedCompletion(task)) > problem.stepCount()) {
                    wrong.add("seed " + seed + ", task " + task + ": " + trial.completion(task) + ", not "
                            + forecast.expectedCompletion(task));
                    break;
                }
            }
        }
        assertEquals(List.of(), wrong);
    }

    @Test
    void withHardlyAnySpreadAPlanOnShiftsIsMet() {
        List<Integer> late = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = RandomProblems.staffedShop(seed, EnumSet.allOf(Rule.class), 10, 3, 3)
                    .withSpreads(option -> 1e-9);
            Schedule plan = RandomProblems.anySchedule(seed, problem);
            Forecast forecast = Forecast.of(new Timing(problem), plan, 1, seed);
            Measures measures = new Measures(problem, plan);
            if (IntStream.range(0, problem.taskCount())
                    .anyMatch(task -> forecast.expectedCompletion(task) > measures.completion(task) + 1)) {
                late.add(seed);
            }
        }
        assertTrue(late.isEmpty(), "late with the seeds " + late);
    }
}
