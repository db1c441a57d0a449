package org.pentad.scheduler.ffa.reference;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;

/** The five factors by their definitions, in hours. Only F4, which never changes, is kept from one decision to the next. */
final class PlainFactors {
    private static final double ROUNDING = 1e-9;

    private final Problem problem;
    private final Timing timing;
    private final ScheduleBuilder builder;
    private final Schedule pinned;
    private final MachineQueues pinnedQueues;
    private final double[] workAfter;
    private final int[] next;
    private final double[] loads;
    private final double[] unplacedShares;
    private final int[] lastSteps;

    PlainFactors(Timing timing, ScheduleBuilder builder, Schedule pinned) {
        problem = timing.problem();
        this.timing = timing;
        this.builder = builder;
        this.pinned = pinned;
        pinnedQueues = new MachineQueues(problem, pinned);
        workAfter = new double[problem.stepCount()];
        next = new int[problem.stepCount()];
        loads = new double[problem.machineCount()];
        unplacedShares = new double[loads.length];
        lastSteps = new int[loads.length];
        int[] order = problem.graph().topologicalOrder();
        for (int position = order.length - 1; position >= 0; position--) {
            findLongestChain(order[position]);
        }
    }

    /** Adds up each machine's shares, and finds the last step of its queue. */
    void recompute() {
        Arrays.fill(loads, 0);
        Arrays.fill(unplacedShares, 0);
        Arrays.fill(lastSteps, Problem.NONE);
        for (int option = 0; option < problem.optionCount(); option++) {
            int step = problem.stepOf(option);
            int machine = problem.machineOf(option);
            double share = share(option);
            loads[machine] += share;
            unplacedShares[machine] += builder.isPlaced(step) ? 0 : share;
            if (builder.option(step) == option && timing.isQueued(option)) {
                loads[machine] -= hours(problem.work(option));
                lastSteps[machine] = pinned.isPlaced(step) ? lastSteps[machine] : later(lastSteps[machine], step);
            }
        }
        for (int machine = 0; machine < loads.length; machine++) {
            for (int step : pinnedQueues.of(machine)) {
                if (builder.start(step) <= opensAt(machine)) {
                    lastSteps[machine] = later(lastSteps[machine], step);
                }
            }
        }
    }

    long endOfQueue(int option) {
        return timing.isQueued(option) ? opensAt(problem.machineOf(option)) : 0;
    }

    /** F1 to F5. */
    double[] of(int option) {
        int step = problem.stepOf(option);
        int machine = problem.machineOf(option);
        long start = timing.start(option, Math.max(builder.ready(step), endOfQueue(option)));
        int last = lastSteps[machine];
        int family =
                last == Problem.NONE ? problem.machine(machine).lastFamily() : problem.family(builder.option(last));
        long changeover = timing.isQueued(option) ? timing.changeover(family, option) : 0;
        return new double[] {
            hours(start + changeover), hours(problem.work(option)), loads[machine], workAfter[step], nextLoad(step)
        };
    }

    private double nextLoad(int step) {
        if (next[step] == Problem.NONE) {
            return 0;
        }
        return mean(next[step], option -> {
            int machine = problem.machineOf(option);
            return unplacedShares[machine] - ownShares(step, machine);
        });
    }

    private double ownShares(int first, int machine) {
        double sum = 0;
        for (int step = first; step < problem.endStep(problem.taskOf(first)); step++) {
            int option = problem.optionOn(step, machine);
            sum += option == Problem.NONE ? 0 : share(option);
            if (next[step] != step + 1) {
                break;
            }
        }
        return sum;
    }

    private void findLongestChain(int step) {
        double longest = 0;
        next[step] = Problem.NONE;
        for (int index = 0; index < problem.graph().successorCount(step); index++) {
            int successor = problem.graph().successor(step, index);
            double chain = mean(successor, option -> hours(problem.work(option))) + workAfter[successor];
            if (next[step] == Problem.NONE || chain > longest + ROUNDING) {
                next[step] = successor;
                longest = chain;
            }
        }
        workAfter[step] = mean(step, option -> hours(problem.waitAfter(option))) + longest;
    }

    private long opensAt(int machine) {
        long ready = Math.max(problem.now(), problem.machine(machine).readyAt());
        long end = lastSteps[machine] == Problem.NONE ? ready : builder.end(lastSteps[machine]);
        return timing.clock(machine).nextOpen(end);
    }

    private int later(int stepOrNone, int step) {
        return stepOrNone != Problem.NONE && builder.start(stepOrNone) > builder.start(step) ? stepOrNone : step;
    }

    private double share(int option) {
        int step = problem.stepOf(option);
        return timing.isQueued(option)
                ? hours(problem.work(option)) / (problem.endOption(step) - problem.firstOption(step))
                : 0;
    }

    private double mean(int step, IntToDoubleFunction valueOfOption) {
        double sum = 0;
        for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
            sum += valueOfOption.applyAsDouble(option);
        }
        return sum / (problem.endOption(step) - problem.firstOption(step));
    }

    private double hours(long ticks) {
        return problem.scale().hours(ticks);
    }
}
