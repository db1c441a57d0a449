package org.pentad.core.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pentad.core.problem.Demands;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;

/**
 * One trial of a plan for a shop that never closes, worked out from the rules alone. Machines and operators keep their
 * order, and loads their steps. A tool goes first to the step that had it first in the plan.
 */
final class PlainTrial {
    private final Problem problem;
    private final Schedule plan;
    private final double[] factors;
    private final Times[] times;

    private record Times(long start, long runStart, long end) {}

    PlainTrial(Problem problem, Schedule plan, double[] factors) {
        this.problem = problem;
        this.plan = plan;
        this.factors = factors;
        times = new Times[problem.stepCount()];
        IntStream.of(problem.graph().orderBy(steps().mapToLong(plan::start).toArray()))
                .forEach(this::timesOf);
    }

    long completion(int task) {
        return IntStream.range(problem.firstStep(task), problem.endStep(task))
                .mapToLong(this::over)
                .max()
                .orElse(0);
    }

    private Times timesOf(int step) {
        if (times[step] == null) {
            List<Integer> load = loadOf(step);
            Times found = time(load);
            load.forEach(member -> times[member] = found);
        }
        return times[step];
    }

    private Times time(List<Integer> load) {
        int step = load.get(0);
        int before = lastBefore(step, steps().filter(other -> plan.machine(other) == plan.machine(step)));
        long setup = setupOf(step);
        long run = load.stream().mapToLong(this::run).max().orElseThrow();
        long start = before == Problem.NONE ? 0 : timesOf(before).end();
        for (int member : load) {
            long ready = ready(member, setup + run);
            start = Math.max(start, machine(step).setupAhead() ? ready - setup : ready);
        }
        int sameHands =
                lastBefore(step, steps().filter(other -> isAttended(other) && operator(other) == operator(step)));
        if (isAttended(step) && sameHands != Problem.NONE) {
            Times former = timesOf(sameHands);
            start = Math.max(
                    start, machine(sameHands).mode() == MachineMode.ATTENDED ? former.end() : former.runStart());
        }
        long from = start;
        long withTools = LongStream.concat(
                        LongStream.of(from),
                        timed().mapToLong(other -> times[other].end()).filter(end -> end > from))
                .filter(time -> hasTools(load, time, time + setup + run))
                .min()
                .orElseThrow();
        return new Times(withTools, withTools + setup, withTools + setup + run);
    }

    /** The least start that its release and its predecessors allow. */
    private long ready(int step, long length) {
        long ready = problem.release(step);
        for (int before : problem.graph().predecessors(step).toArray()) {
            Demands moving = demands(before);
            if (moving.transfer() > 0 && problem.taskOf(before) == problem.taskOf(step)) {
                long first = timesOf(before).runStart() + (long) (run(before) * moving.transfer() / moving.pieces());
                long last = (long) (run(step) * moving.transfer() / moving.pieces());
                ready = Math.max(ready, first + problem.waitAfter(option(before)));
                ready = Math.max(ready, over(before) + last - length);
            } else {
                ready = Math.max(ready, over(before));
            }
        }
        return ready;
    }

    private boolean hasTools(List<Integer> load, long from, long to) {
        for (int number = 0; number < problem.tools().size(); number++) {
            int tool = number;
            long needed = load.stream()
                    .filter(step -> demands(step).tools().contains(tool))
                    .count();
            int[] holders =
                    timed().filter(step -> demands(step).tools().contains(tool)).toArray();
            long most = LongStream.concat(
                            LongStream.of(from), IntStream.of(holders).mapToLong(step -> times[step].start()))
                    .filter(time -> from <= time && time < to)
                    .map(time -> IntStream.of(holders)
                            .filter(step -> times[step].start() <= time && time < times[step].end())
                            .count())
                    .max()
                    .orElse(0);
            if (needed + most > problem.tools().get(tool).count()) {
                return false;
            }
        }
        return true;
    }

    private long setupOf(int step) {
        int before = lastBefore(step, steps().filter(other -> plan.machine(other) == plan.machine(step)));
        int family = before == Problem.NONE ? machine(step).lastFamily() : problem.family(option(before));
        return machine(step).changeovers().between(family, problem.family(option(step)))
                + loadOf(step).stream()
                        .mapToLong(member -> problem.setup(option(member)))
                        .max()
                        .orElseThrow();
    }

    private List<Integer> loadOf(int step) {
        return steps().filter(
                        other -> plan.machine(other) == plan.machine(step) && plan.start(other) == plan.start(step))
                .boxed()
                .toList();
    }

    private int lastBefore(int step, IntStream others) {
        return others.filter(other -> plan.start(other) < plan.start(step))
                .boxed()
                .max(Comparator.comparingLong(plan::start))
                .orElse(Problem.NONE);
    }

    private boolean isAttended(int step) {
        return operator(step) != Problem.NONE && (machine(step).mode() == MachineMode.ATTENDED || setupOf(step) > 0);
    }

    private long over(int step) {
        return timesOf(step).end() + problem.waitAfter(option(step));
    }

    private long run(int step) {
        return Math.round(problem.run(option(step)) * factors[step]);
    }

    private int operator(int step) {
        return plan.hands(step).first();
    }

    private Demands demands(int step) {
        return problem.demands(option(step));
    }

    private Machine machine(int step) {
        return problem.machine(plan.machine(step));
    }

    private int option(int step) {
        return plan.option(problem, step);
    }

    private IntStream timed() {
        return steps().filter(step -> times[step] != null);
    }

    private IntStream steps() {
        return IntStream.range(0, problem.stepCount());
    }
}
