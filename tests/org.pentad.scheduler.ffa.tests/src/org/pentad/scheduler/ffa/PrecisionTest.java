package org.pentad.scheduler.ffa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Decision;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.scheduler.contract.RandomProblems;
import org.pentad.scheduler.ffa.reference.FullRecomputation;

class PrecisionTest {
    @Test
    void largeTimesGiveWhatWholeNumbersGive() {
        List<LongUnaryOperator> changes = List.of(
                time -> 50_000_000 * time,
                time -> 999_999_000 + time,
                time -> 100_000_000 * (1 + time % 2),
                time -> time % 3 == 0 ? 1_000_000_000 : 1 + time % 2);
        for (int seed = 0; seed < 120; seed++) {
            Problem small = RandomProblems.plain(seed, 12, 1 + seed % 5, 1 + seed % 3);
            Problem large = Instances.withTimes(small, small.scale(), changes.get(seed % changes.size()));
            assertEquals(new ExactIndex(large).schedule(), solve(SolveRequest.of(large)), "seed " + seed);
        }
    }

    @Test
    void noFactorDriftsOverAHundredThousandSteps() {
        Problem small = RandomProblems.plain(1, 2, 50_000, 5);
        Problem problem = Instances.withTimes(small, small.scale(), time -> 10_007 * time);
        ExactIndex exact = new ExactIndex(problem);
        AtomicInteger turns = new AtomicInteger();
        solve(SolveRequest.of(problem).withDecisions(decision -> {
            Decision.Candidate placed = decision.placed();
            int option = problem.optionOn(placed.step(), placed.machine());
            if (turns.incrementAndGet() % 9_999 == 0) {
                List<Double> expected = Arrays.stream(exact.factors(option))
                        .mapToObj(parts -> (double) parts / ExactIndex.PARTS)
                        .toList();
                assertEquals(expected, placed.factors());
            }
            exact.place(option, placed.factors().get(0).longValue());
        }));
        assertEquals(problem.stepCount(), turns.get());
    }

    @Test
    void sharesStayCloseWhereNoCommonDenominatorFits() {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        int machines = 60;
        IntStream.range(0, machines).forEach(machine -> builder.addMachine(Machine.named("M" + machine)));
        SplittableRandom random = new SplittableRandom(1);
        for (int step = 0; step < machines; step++) {
            if (step % 6 == 0) {
                builder.addTask(Task.named("J" + step));
            }
            builder.addNextStep(IntStream.rangeClosed(0, step)
                    .mapToObj(machine -> Option.of(machine, random.nextInt(1, 100)))
                    .toList());
        }
        Problem problem = builder.build();
        assertEquals(FullRecomputation.schedule(problem, FullRecomputation.IMPROVED), solve(SolveRequest.of(problem)));
    }

    /** Looking at every candidate would take thousands of evaluations a step. */
    @Test
    void theWorkForAStepStaysSmallWhenTasksFarOutnumberMachines() {
        for (Problem problem : List.of(
                RandomProblems.plain(1, 5_000, 4, 5),
                RandomProblems.plain(1, 20_000, 1, 1),
                RandomProblems.shop(1, EnumSet.complementOf(EnumSet.of(Rule.PINS)), 5_000, 7, 8))) {
            SolveResult result = new FfaScheduler().solve(SolveRequest.of(problem), SolveMonitor.NONE);
            double perStep = result.statistics().get("evaluations") / problem.stepCount();
            assertTrue(perStep < 200, perStep + " evaluations a step");
        }
    }

    private static Schedule solve(SolveRequest request) {
        return new FfaScheduler().solve(request, SolveMonitor.NONE).schedule();
    }
}
