package org.pentad.scheduler.search;

import java.util.Arrays;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Pin;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.timing.Timing;

/** The best score of a tiny problem, from every order of its steps on every choice of machines. */
final class Exhaustive {
    private final SolveRequest request;
    private final Problem problem;
    private final Timing timing;
    private final int[] machines;
    private final long[] starts;
    private final long[] ends;
    private final int[] lastOptions;
    private Score best = new Score(Double.POSITIVE_INFINITY, 0, 0);

    private Exhaustive(SolveRequest request) {
        this.request = request;
        problem = request.problem();
        timing = new Timing(problem);
        machines = new int[problem.stepCount()];
        starts = new long[machines.length];
        ends = new long[machines.length];
        lastOptions = new int[problem.machineCount()];
        Arrays.fill(machines, Problem.NONE);
        Arrays.fill(lastOptions, Problem.NONE);
    }

    static Score bestOf(SolveRequest request) {
        Exhaustive search = new Exhaustive(request);
        search.extend(0, 0);
        return search.best;
    }

    /** Steps are added in the order of their starts, which leaves out only repetitions. */
    private void extend(int placed, long lastStart) {
        if (placed == machines.length) {
            Score score = Score.of(request, new Schedule(machines, starts, ends));
            best = score.isBetterThan(best) ? score : best;
            return;
        }
        for (int option = 0; option < problem.optionCount(); option++) {
            int step = problem.stepOf(option);
            int machine = problem.machineOf(option);
            int previous = lastOptions[machine];
            if (machines[step] == Problem.NONE && time(option, previous) && starts[step] >= lastStart) {
                machines[step] = machine;
                lastOptions[machine] = timing.isQueued(option) ? option : previous;
                extend(placed + 1, starts[step]);
                machines[step] = Problem.NONE;
                lastOptions[machine] = previous;
            }
        }
    }

    private boolean time(int option, int previous) {
        int step = problem.stepOf(option);
        Machine machine = problem.machine(problem.machineOf(option));
        long earliest = ready(step);
        long changeover = 0;
        if (timing.isQueued(option)) {
            boolean isFirst = previous == Problem.NONE;
            earliest = Math.max(earliest, isFirst ? machine.readyAt() : ends[problem.stepOf(previous)]);
            changeover = timing.changeover(isFirst ? machine.lastFamily() : problem.family(previous), option);
        }
        Pin pin = problem.pins().get(step);
        if (pin != null && (pin.machine() != problem.machineOf(option) || pin.start() < earliest)) {
            return false;
        }
        starts[step] = pin == null ? timing.start(option, earliest) : pin.start();
        ends[step] = timing.end(option, starts[step], changeover);
        return ends[step] < TimeScale.NEVER;
    }

    private long ready(int step) {
        long ready = problem.release(step);
        for (int index = 0; index < problem.graph().predecessorCount(step); index++) {
            int before = problem.graph().predecessor(step, index);
            if (machines[before] == Problem.NONE) {
                return TimeScale.NEVER;
            }
            ready = Math.max(ready, ends[before] + problem.waitAfter(problem.optionOn(before, machines[before])));
        }
        return ready;
    }
}
