package org.pentad.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Timing;

/** Gives steps their earliest or latest times for chosen machines and queue orders. The problem has no facts. */
public final class Retiming {
    private final Timing timing;
    private final Problem problem;
    private final StepGraph graph;
    private final int[] options;
    private final int[] previous;
    private final int[] next;
    private final int[] waitingFor;
    private final int[] order;
    private final long[] starts;
    private final long[] ends;
    private int ordered;

    /** Begins with the machines and queues of a schedule. It may lack steps, but then also all that follow them. */
    public Retiming(Timing timing, Schedule schedule) {
        this.timing = timing;
        problem = timing.problem();
        graph = problem.graph();
        MachineQueues queues = new MachineQueues(problem, schedule);
        options = steps().map(step -> problem.optionOn(step, schedule.machine(step)))
                .toArray();
        previous = steps().map(queues::previous).toArray();
        next = new int[options.length];
        Arrays.fill(next, Problem.NONE);
        for (int step = 0; step < options.length; step++) {
            link(previous[step], step);
        }
        waitingFor = new int[options.length];
        order = new int[options.length];
        starts = steps().mapToLong(schedule::start).toArray();
        ends = steps().mapToLong(schedule::end).toArray();
    }

    /** Gives a step an option, between two neighbours in that machine's queue, of which either may be none. */
    public void move(int step, int option, int before, int after) {
        link(previous[step], next[step]);
        options[step] = option;
        link(before, step);
        link(step, after);
    }

    /** The earliest start of a placed step while all others stay as they are. */
    public long earliestStart(int step) {
        return startAfter(previous[step], options[step], ready(step));
    }

    /** Retimes all steps, each no earlier than its own bound. Returns a cycle, in order, if the queues make one. */
    public List<Integer> run(long[] notBefore) {
        ordered = 0;
        for (int step = 0; step < options.length; step++) {
            waitingFor[step] = graph.predecessorCount(step) + (previous[step] == Problem.NONE ? 0 : 1);
            if (waitingFor[step] == 0 && isPlaced(step)) {
                order[ordered++] = step;
            }
        }
        for (int done = 0; done < ordered; done++) {
            int step = order[done];
            starts[step] = startAfter(previous[step], options[step], Math.max(notBefore[step], ready(step)));
            ends[step] = timing.end(options[step], starts[step], changeover(previous[step], options[step]));
            for (int index = 0; index < graph.successorCount(step); index++) {
                release(graph.successor(step, index));
            }
            release(next[step]);
        }
        return steps().filter(this::isStuck)
                .boxed()
                .findFirst()
                .map(this::cycleBefore)
                .orElse(List.of());
    }

    /** The schedule as it stands. */
    public Schedule toSchedule() {
        int[] machines = steps().map(step -> isPlaced(step) ? problem.machineOf(options[step]) : Problem.NONE)
                .toArray();
        return new Schedule(machines, starts, ends);
    }

    /** After a run: how late each step can end while every task meets its deadline and no fixed step moves. */
    long[] latestEnds(long[] taskDeadlines, BitSet fixed) {
        long[] latestEnds = new long[options.length];
        long[] latestStarts = new long[options.length];
        for (int position = ordered - 1; position >= 0; position--) {
            int step = order[position];
            long waitOver = taskDeadlines[problem.taskOf(step)];
            for (int index = 0; index < graph.successorCount(step); index++) {
                int successor = graph.successor(step, index);
                waitOver = isPlaced(successor) ? Math.min(waitOver, latestStarts[successor]) : waitOver;
            }
            long end = waitOver - problem.waitAfter(options[step]);
            latestEnds[step] = next[step] == Problem.NONE ? end : Math.min(end, latestStarts[next[step]]);
            latestStarts[step] = fixed.get(step) ? starts[step] : latestStart(step, latestEnds[step]);
        }
        return latestEnds;
    }

    long latestStart(int step, long latestEnd) {
        return timing.latestStart(options[step], latestEnd, changeover(previous[step], options[step]));
    }

    /** The first step in a machine's queue, or none. */
    int head(int machine) {
        return steps().filter(step -> isPlaced(step)
                        && previous[step] == Problem.NONE
                        && problem.machineOf(options[step]) == machine
                        && timing.isQueued(options[step]))
                .findFirst()
                .orElse(Problem.NONE);
    }

    int next(int step) {
        return next[step];
    }

    int option(int step) {
        return options[step];
    }

    long start(int step) {
        return starts[step];
    }

    boolean isPlaced(int step) {
        return options[step] != Problem.NONE;
    }

    /** When a step whose predecessors are all placed is ready. */
    long ready(int step) {
        long ready = problem.release(step);
        for (int index = 0; index < graph.predecessorCount(step); index++) {
            int predecessor = graph.predecessor(step, index);
            ready = Math.max(ready, ends[predecessor] + problem.waitAfter(options[predecessor]));
        }
        return Math.min(TimeScale.NEVER, ready);
    }

    /** The start of an option that stands behind a step, or first, on its machine. */
    long startAfter(int before, int option, long ready) {
        if (!timing.isQueued(option)) {
            return timing.start(option, ready);
        }
        long free = before == Problem.NONE
                ? problem.machine(problem.machineOf(option)).readyAt()
                : ends[before];
        return timing.start(option, Math.max(ready, free));
    }

    /** The changeover of an option that stands behind a step, or first, on its machine. */
    long changeover(int before, int option) {
        if (!timing.isQueued(option)) {
            return 0;
        }
        int family = before == Problem.NONE
                ? problem.machine(problem.machineOf(option)).lastFamily()
                : problem.family(options[before]);
        return timing.changeover(family, option);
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
        return IntStream.range(0, graph.predecessorCount(step))
                .map(index -> graph.predecessor(step, index))
                .filter(this::isStuck)
                .findFirst()
                .orElse(previous[step]);
    }

    private boolean isStuck(int step) {
        return waitingFor[step] > 0 && isPlaced(step);
    }

    private void release(int step) {
        if (step != Problem.NONE && --waitingFor[step] == 0 && isPlaced(step)) {
            order[ordered++] = step;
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

    private IntStream steps() {
        return IntStream.range(0, problem.stepCount());
    }
}
