package org.pentad.core.timing;

import java.util.Arrays;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;

/**
 * Builds a schedule step by step under every rule, so that a scheduler only has to choose the order and the machines.
 *
 * <p>Place each step after its predecessors. It goes into the first gap that holds it; to append instead, pass the end of
 * the machine's last step as {@code notBefore}. No start ever changes. A step's end changes when another is put in front
 * of it with a different changeover, which is done only where nothing placed is disturbed. For pins, begin with
 * {@link #restart} from {@link PinnedWork#schedule}. A builder serves one thread, and can be used again.
 */
public final class ScheduleBuilder {
    private final Timing timing;
    private final Problem problem;
    private final StepGraph graph;
    private final int[] options;
    private final long[] starts;
    private final long[] ends;
    private final MachineLine[] lines;
    private long fittedStart;
    private int fittedPosition;
    private long fittedEndOfNext;

    /** Begins with no step placed. */
    public ScheduleBuilder(Timing timing) {
        this.timing = timing;
        problem = timing.problem();
        graph = problem.graph();
        options = new int[problem.stepCount()];
        Arrays.fill(options, Problem.NONE);
        starts = new long[options.length];
        ends = new long[options.length];
        lines = new MachineLine[problem.machineCount()];
        Arrays.setAll(lines, machine -> new MachineLine());
    }

    /** Takes all steps out. */
    public void clear() {
        Arrays.fill(options, Problem.NONE);
        for (MachineLine line : lines) {
            line.clear();
        }
    }

    /** Takes all steps out, and places those of a feasible, partial schedule as they stand there. */
    public void restart(Schedule placed) {
        clear();
        for (int step = 0; step < options.length; step++) {
            if (placed.isPlaced(step)) {
                options[step] = problem.optionOn(step, placed.machine(step));
                starts[step] = placed.start(step);
                ends[step] = placed.end(step);
                if (timing.isQueued(options[step])) {
                    MachineLine line = lines[placed.machine(step)];
                    line.insert(line.firstStartingAfter(starts[step], starts), step);
                }
            }
        }
    }

    /** Whether a step has a place. */
    public boolean isPlaced(int step) {
        return options[step] != Problem.NONE;
    }

    /** A step's option, or {@link Problem#NONE}. */
    public int option(int step) {
        return options[step];
    }

    /** A placed step's start. */
    public long start(int step) {
        return starts[step];
    }

    /** A placed step's end. */
    public long end(int step) {
        return ends[step];
    }

    /** When a placed step's wait is over. */
    public long endOfWait(int step) {
        return ends[step] + problem.waitAfter(options[step]);
    }

    /** When a step is ready, by its release and by those of its predecessors that are placed. */
    public long ready(int step) {
        long ready = problem.release(step);
        for (int index = graph.predecessorCount(step) - 1; index >= 0; index--) {
            int predecessor = graph.predecessor(step, index);
            if (isPlaced(predecessor)) {
                ready = Math.max(ready, endOfWait(predecessor));
            }
        }
        return ready;
    }

    /** The end that {@link #place} would give, or {@link TimeScale#NEVER}. {@link #fittedStart} then has the start. */
    public long fit(int option, long notBefore) {
        long earliest = Math.max(notBefore, ready(problem.stepOf(option)));
        if (timing.isQueued(option)) {
            return fitInLine(option, earliest);
        }
        fittedStart = timing.start(option, earliest);
        return Math.min(TimeScale.NEVER, timing.end(option, fittedStart, 0));
    }

    /** The start that the last {@link #fit} found. */
    public long fittedStart() {
        return fittedStart;
    }

    /** The option with which a step's wait would be over first, or {@link Problem#NONE} if none can ever end. */
    public int earliestOption(int step, long notBefore) {
        int best = Problem.NONE;
        long bestTime = TimeScale.NEVER;
        for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
            long time = fit(option, notBefore) + problem.waitAfter(option);
            if (time < bestTime) {
                best = option;
                bestTime = time;
            }
        }
        return best;
    }

    /**
     * Places an option's step as early as it fits, at or after a time.
     *
     * @return false, with nothing placed, if the machine never has the time for it
     */
    public boolean place(int option, long notBefore) {
        int step = problem.stepOf(option);
        if (isPlaced(step)) {
            throw new IllegalStateException(problem.describe(step) + " is placed already");
        }
        long end = fit(option, notBefore);
        if (end >= TimeScale.NEVER) {
            return false;
        }
        options[step] = option;
        starts[step] = fittedStart;
        ends[step] = end;
        if (timing.isQueued(option)) {
            MachineLine line = lines[problem.machineOf(option)];
            if (fittedPosition < line.size()) {
                ends[line.at(fittedPosition)] = fittedEndOfNext;
            }
            line.insert(fittedPosition, step);
        }
        return true;
    }

    /** The steps placed so far. */
    public Schedule toSchedule() {
        int[] machines = new int[options.length];
        Arrays.setAll(machines, step -> isPlaced(step) ? problem.machineOf(options[step]) : Problem.NONE);
        return new Schedule(machines, starts, ends);
    }

    private long fitInLine(int option, long earliest) {
        Machine machine = problem.machine(problem.machineOf(option));
        MachineLine line = lines[problem.machineOf(option)];
        long work = problem.work(option);
        for (int position = line.firstStartingAfter(earliest, starts); ; position++) {
            int previous = line.at(position - 1);
            int next = line.at(position);
            long free = Math.max(earliest, previous == Problem.NONE ? machine.readyAt() : ends[previous]);
            if (next != Problem.NONE && free + work > starts[next]) {
                continue;
            }
            int family = previous == Problem.NONE ? machine.lastFamily() : problem.family(options[previous]);
            fittedStart = timing.start(option, free);
            long end = timing.end(option, fittedStart, timing.changeover(family, option));
            if (next == Problem.NONE || end <= starts[next] && nextAllows(option, family, line, position)) {
                fittedPosition = position;
                return end;
            }
        }
    }

    /** Whether the step at a position can take the changeover from an option without delaying anything placed. */
    private boolean nextAllows(int option, int formerFamily, MachineLine line, int position) {
        int next = line.at(position);
        long changeover = timing.changeover(problem.family(option), options[next]);
        if (changeover == timing.changeover(formerFamily, options[next])) {
            fittedEndOfNext = ends[next];
            return true;
        }
        fittedEndOfNext = timing.end(options[next], starts[next], changeover);
        int afterNext = line.at(position + 1);
        long limit = afterNext == Problem.NONE ? TimeScale.NEVER - 1 : starts[afterNext];
        for (int index = 0; index < graph.successorCount(next); index++) {
            int successor = graph.successor(next, index);
            if (isPlaced(successor)) {
                if (problem.isInstant(options[successor])) {
                    // It stands at the very moment at which it became ready.
                    return false;
                }
                limit = Math.min(limit, starts[successor] - problem.waitAfter(options[next]));
            }
        }
        return fittedEndOfNext <= limit;
    }
}
