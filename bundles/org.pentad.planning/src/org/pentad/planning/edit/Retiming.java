package org.pentad.planning.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Timing;

/** Gives steps their earliest times for chosen machines and queue orders. The problem has no facts. */
final class Retiming {
    private final Timing timing;
    private final Problem problem;
    private final int[] options;
    private final int[] previous;
    private final int[] next;
    private final int[] waitingFor;
    private final long[] starts;
    private final long[] ends;

    /** Begins with the machines and queues of a complete schedule. */
    Retiming(Timing timing, Schedule schedule) {
        this.timing = timing;
        problem = timing.problem();
        MachineQueues queues = new MachineQueues(problem, schedule);
        options = IntStream.range(0, problem.stepCount())
                .map(step -> problem.optionOn(step, schedule.machine(step)))
                .toArray();
        previous = IntStream.range(0, options.length).map(queues::previous).toArray();
        next = new int[options.length];
        Arrays.fill(next, Problem.NONE);
        for (int step = 0; step < options.length; step++) {
            link(previous[step], step);
        }
        waitingFor = new int[options.length];
        starts = IntStream.range(0, options.length).mapToLong(schedule::start).toArray();
        ends = IntStream.range(0, options.length).mapToLong(schedule::end).toArray();
    }

    /** Gives a step another option, between two neighbours in that machine's queue, of which either may be none. */
    void move(int step, int option, int before, int after) {
        link(previous[step], next[step]);
        options[step] = option;
        link(before, step);
        link(step, after);
    }

    /** The earliest start of a step while all others stay as they are. */
    long earliestStart(int step) {
        long earliest = problem.release(step);
        for (int index = 0; index < problem.graph().predecessorCount(step); index++) {
            int predecessor = problem.graph().predecessor(step, index);
            earliest = Math.max(earliest, ends[predecessor] + problem.waitAfter(options[predecessor]));
        }
        if (timing.isQueued(options[step])) {
            long free = previous[step] == Problem.NONE
                    ? problem.machine(machine(step)).readyAt()
                    : ends[previous[step]];
            earliest = Math.max(earliest, free);
        }
        return timing.start(options[step], Math.min(TimeScale.NEVER, earliest));
    }

    /** Retimes all steps, each no earlier than its own bound. Returns a cycle, in order, if the queues make one. */
    List<Integer> run(long[] notBefore) {
        Deque<Integer> ready = new ArrayDeque<>();
        for (int step = 0; step < options.length; step++) {
            waitingFor[step] = problem.graph().predecessorCount(step) + (previous[step] == Problem.NONE ? 0 : 1);
            if (waitingFor[step] == 0) {
                ready.add(step);
            }
        }
        while (!ready.isEmpty()) {
            int step = ready.remove();
            starts[step] = timing.start(options[step], Math.max(notBefore[step], earliestStart(step)));
            ends[step] = timing.end(options[step], starts[step], changeover(step));
            for (int index = 0; index < problem.graph().successorCount(step); index++) {
                release(problem.graph().successor(step, index), ready);
            }
            release(next[step], ready);
        }
        return IntStream.range(0, options.length)
                .filter(this::isStuck)
                .boxed()
                .findFirst()
                .map(this::cycleBefore)
                .orElse(List.of());
    }

    Schedule toSchedule() {
        return new Schedule(
                IntStream.range(0, options.length).map(this::machine).toArray(), starts, ends);
    }

    private long changeover(int step) {
        if (!timing.isQueued(options[step])) {
            return 0;
        }
        int family = previous[step] == Problem.NONE
                ? problem.machine(machine(step)).lastFamily()
                : problem.family(options[previous[step]]);
        return timing.changeover(family, options[step]);
    }

    private List<Integer> cycleBefore(int stuck) {
        Set<Integer> walk = new LinkedHashSet<>();
        int step = stuck;
        while (walk.add(step)) {
            step = stuckPredecessor(step);
        }
        List<Integer> backwards = new ArrayList<>(walk);
        List<Integer> cycle = new ArrayList<>(backwards.subList(backwards.indexOf(step), backwards.size()));
        Collections.reverse(cycle);
        return cycle;
    }

    private int stuckPredecessor(int step) {
        return IntStream.range(0, problem.graph().predecessorCount(step))
                .map(index -> problem.graph().predecessor(step, index))
                .filter(this::isStuck)
                .findFirst()
                .orElse(previous[step]);
    }

    private boolean isStuck(int step) {
        return waitingFor[step] > 0;
    }

    private void release(int step, Deque<Integer> ready) {
        if (step != Problem.NONE && --waitingFor[step] == 0) {
            ready.add(step);
        }
    }

    private void link(int before, int after) {
        if (before != Problem.NONE) {
            next[before] = after;
        }
        if (after != Problem.NONE) {
            previous[after] = before;
        }
    }

    private int machine(int step) {
        return problem.machineOf(options[step]);
    }
}
