package org.pentad.scheduler.ffa;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;

/** Equation (2) in whole numbers, for a plain instance with at most three machines a step. */
final class ExactIndex {
    /** Factors are counted in such parts of an hour that every mean of shares is whole. */
    static final int PARTS = 36;

    private final Problem problem;
    private final long[] starts;
    private final long[] ends;
    private final int[] machines;

    ExactIndex(Problem problem) {
        this.problem = problem;
        starts = new long[problem.stepCount()];
        ends = new long[starts.length];
        machines = new int[starts.length];
        Arrays.fill(machines, Problem.NONE);
    }

    Schedule schedule() {
        for (int turn = 0; turn < starts.length; turn++) {
            int best = IntStream.range(0, problem.optionCount())
                    .filter(option -> isReady(problem.stepOf(option)))
                    .mapToObj(option -> Map.entry(option, index(option)))
                    .reduce((one, other) -> other.getValue().compareTo(one.getValue()) < 0 ? other : one)
                    .orElseThrow()
                    .getKey();
            place(best, start(best));
        }
        return new Schedule(machines, starts, ends);
    }

    void place(int option, long start) {
        int step = problem.stepOf(option);
        machines[step] = problem.machineOf(option);
        starts[step] = start;
        ends[step] = start + problem.run(option);
    }

    /** F1 to F5, in parts. */
    long[] factors(int option) {
        int step = problem.stepOf(option);
        int machine = problem.machineOf(option);
        int end = problem.endStep(problem.taskOf(step));
        long load = 0;
        long workAfter = 0;
        long nextLoad = 0;
        for (int other = 0; other < problem.optionCount(); other++) {
            int owner = problem.stepOf(other);
            long share = PARTS * problem.run(other) / machineCount(owner);
            if (problem.machineOf(other) == machine) {
                load += share - (machines[owner] == machine ? PARTS * problem.run(other) : 0);
            }
            workAfter += owner > step && owner < end ? share : 0;
            boolean competes = machines[owner] == Problem.NONE && problem.taskOf(owner) != problem.taskOf(step);
            if (competes && step + 1 < end && problem.optionOn(step + 1, problem.machineOf(other)) != Problem.NONE) {
                nextLoad += share / machineCount(step + 1);
            }
        }
        return new long[] {PARTS * start(option), PARTS * problem.run(option), load, workAfter, nextLoad};
    }

    /** In tenths of squared parts. A millionth is less than one of them, so only equal indices tie. */
    private BigInteger index(int option) {
        long[] factors = factors(option);
        return square(180, factors[0], 25)
                .add(square(5, factors[1], 4))
                .add(BigInteger.valueOf(10 * PARTS * factors[2]))
                .add(square(-17, factors[3], 10))
                .add(square(-11, factors[4], 10));
    }

    private static BigInteger square(int tenths, long factor, int centre) {
        return BigInteger.valueOf(factor - PARTS * centre).pow(2).multiply(BigInteger.valueOf(tenths));
    }

    private long start(int option) {
        int step = problem.stepOf(option);
        long start = isFirst(step) ? 0 : ends[step - 1];
        for (int other = 0; other < ends.length; other++) {
            start = machines[other] == problem.machineOf(option) ? Math.max(start, ends[other]) : start;
        }
        return start;
    }

    private boolean isReady(int step) {
        return machines[step] == Problem.NONE && (isFirst(step) || machines[step - 1] != Problem.NONE);
    }

    private boolean isFirst(int step) {
        return step == problem.firstStep(problem.taskOf(step));
    }

    private int machineCount(int step) {
        return problem.endOption(step) - problem.firstOption(step);
    }
}
