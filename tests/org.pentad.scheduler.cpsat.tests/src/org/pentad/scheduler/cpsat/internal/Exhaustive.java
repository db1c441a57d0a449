package org.pentad.scheduler.cpsat.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pentad.core.problem.Pin;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.timing.Timing;

/** Tries every order of the steps with every choice of machines. It shares nothing with the model. */
final class Exhaustive {
    private final SolveRequest request;
    private final Problem problem;
    private final Timing timing;
    private final int[] options;
    private final long[] ends;
    private final Schedule.Draft draft;
    private Score best;

    private Exhaustive(SolveRequest request) {
        this.request = request;
        problem = request.problem();
        timing = new Timing(problem);
        options = new int[problem.stepCount()];
        ends = new long[options.length];
        draft = Schedule.draft(options.length);
    }

    static Score best(SolveRequest request) {
        Exhaustive search = new Exhaustive(request);
        int[] lastOnMachine = new int[request.problem().machineCount()];
        Arrays.fill(lastOnMachine, Problem.NONE);
        search.extend(0, lastOnMachine, 0);
        return search.best;
    }

    /** Each schedule is met with its steps in the order of their starts, so other orders are skipped. */
    private void extend(int placed, int[] lastOnMachine, long latestStart) {
        if (placed == options.length) {
            Score score = Score.of(request, draft.build());
            best = best == null || score.isBetterThan(best) ? score : best;
        }
        for (int option = 0; option < problem.optionCount(); option++) {
            int step = problem.stepOf(option);
            if (!draft.isPlaced(step) && predecessors(step).allMatch(draft::isPlaced)) {
                append(option, placed, lastOnMachine.clone(), latestStart);
            }
        }
    }

    private void append(int option, int placed, int[] lastOnMachine, long latestStart) {
        int step = problem.stepOf(option);
        int machine = problem.machineOf(option);
        long ready = predecessors(step)
                .mapToLong(before -> ends[before] + problem.waitAfter(options[before]))
                .reduce(problem.release(step), Math::max);
        long changeover = 0;
        if (timing.isQueued(option)) {
            int last = lastOnMachine[machine];
            ready = Math.max(
                    ready, last == Problem.NONE ? problem.machine(machine).readyAt() : ends[last]);
            changeover = timing.changeover(
                    last == Problem.NONE ? problem.machine(machine).lastFamily() : problem.family(options[last]),
                    option);
            lastOnMachine[machine] = step;
        }
        Pin pin = problem.pins().getOrDefault(step, new Pin(machine, timing.start(option, ready)));
        ends[step] = timing.end(option, pin.start(), changeover);
        if (pin.machine() == machine && pin.start() >= Math.max(ready, latestStart) && ends[step] < TimeScale.NEVER) {
            options[step] = option;
            draft.put(step, machine, pin.start(), ends[step]);
            extend(placed + 1, lastOnMachine, pin.start());
            draft.put(step, Problem.NONE, 0, 0);
        }
    }

    private IntStream predecessors(int step) {
        return IntStream.range(0, problem.graph().predecessorCount(step))
                .map(index -> problem.graph().predecessor(step, index));
    }
}
