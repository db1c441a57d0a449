package org.pentad.core.timing;

import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.TimeScale;

/** The part of a {@link ScheduleBuilder} that finds a queued step the first gap, where steps need nothing but machines. */
final class GapPlacer {
    private final Timing timing;
    private final Problem problem;
    private final StepGraph graph;
    private final int[] options;
    private final long[] starts;
    private final long[] ends;
    private long fittedStart;
    private int fittedPosition;
    private long fittedEndOfNext;

    /** The arrays are the builder's. */
    GapPlacer(Timing timing, int[] options, long[] starts, long[] ends) {
        this.timing = timing;
        this.options = options;
        this.starts = starts;
        this.ends = ends;
        problem = timing.problem();
        graph = problem.graph();
    }

    /** The end in the first gap of its machine from a time on. */
    long fit(int option, MachineOccupancy occupancy, long earliest) {
        long work = problem.work(option);
        for (int position = occupancy.firstStartingAfter(earliest); ; position++) {
            int next = occupancy.at(position);
            long free = Math.max(earliest, occupancy.freeAt(position));
            if (next != Problem.NONE && free + work > starts[next]) {
                continue;
            }
            fittedStart = timing.start(option, free);
            long end = timing.end(option, fittedStart, timing.changeover(occupancy.familyAt(position), option));
            if (next == Problem.NONE || end <= starts[next] && canFollow(problem.family(option), occupancy, position)) {
                fittedPosition = position;
                return end;
            }
        }
    }

    long fittedStart() {
        return fittedStart;
    }

    /** Takes the gap of the last fit, for a step that the builder has just written down. */
    void take(int step, MachineOccupancy occupancy) {
        if (fittedPosition < occupancy.size()) {
            ends[occupancy.at(fittedPosition)] = fittedEndOfNext;
        }
        occupancy.insert(fittedPosition, step);
    }

    /** Takes a step out of its queue, unless the next one has no room for its new changeover. */
    boolean unplace(int step, MachineOccupancy occupancy) {
        int position = occupancy.firstStartingAfter(starts[step]) - 1;
        if (position + 1 < occupancy.size()) {
            if (!canFollow(occupancy.familyAt(position), occupancy, position + 1)) {
                return false;
            }
            ends[occupancy.at(position + 1)] = fittedEndOfNext;
        }
        occupancy.remove(position);
        return true;
    }

    /** Whether the step at a position can take the changeover from another family without delaying anything placed. */
    private boolean canFollow(int family, MachineOccupancy occupancy, int position) {
        int next = occupancy.at(position);
        long changeover = timing.changeover(family, options[next]);
        if (changeover == timing.changeover(occupancy.familyAt(position), options[next])) {
            fittedEndOfNext = ends[next];
            return true;
        }
        fittedEndOfNext = timing.end(options[next], starts[next], changeover);
        int afterNext = occupancy.at(position + 1);
        long limit = afterNext == Problem.NONE ? TimeScale.NEVER - 1 : starts[afterNext];
        for (int index = 0; index < graph.successorCount(next); index++) {
            int successor = graph.successor(next, index);
            if (options[successor] != Problem.NONE) {
                if (problem.isInstant(options[successor])) {
                    // It stands at the very moment at which it became ready.
                    return false;
                }
                limit = Math.min(limit, timing.latestEnd(options[next], starts[successor], successor));
            }
        }
        return fittedEndOfNext <= limit;
    }
}
