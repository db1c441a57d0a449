package org.pentad.core.schedule;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.problem.Problem;

/** A machine, a start and an end for the steps of a problem. It is immutable, and proves nothing until it is verified. */
public final class Schedule {
    private final int[] machines;
    private final long[] starts;
    private final long[] ends;

    /** Copies arrays that are indexed by step. A step whose machine is {@link Problem#NONE} is left out. */
    public Schedule(int[] machines, long[] starts, long[] ends) {
        if (starts.length != machines.length || ends.length != machines.length) {
            throw new IllegalArgumentException(machines.length + " machines need as many starts and ends, not "
                    + starts.length + " and " + ends.length);
        }
        this.machines = machines.clone();
        this.starts = starts.clone();
        this.ends = ends.clone();
        for (int step = 0; step < machines.length; step++) {
            if (machines[step] == Problem.NONE) {
                this.starts[step] = 0;
                this.ends[step] = 0;
            }
        }
    }

    /** Begins a schedule in which no step is placed. */
    public static Draft draft(int stepCount) {
        return new Draft(stepCount);
    }

    /** Begins a changed copy. */
    public Draft toDraft() {
        Draft draft = new Draft(stepCount());
        for (int step = 0; step < stepCount(); step++) {
            draft.put(step, machines[step], starts[step], ends[step]);
        }
        return draft;
    }

    /** The number of the problem's steps, placed or not. */
    public int stepCount() {
        return machines.length;
    }

    /** Whether a step has a place. */
    public boolean isPlaced(int step) {
        return machines[step] != Problem.NONE;
    }

    /** A step's machine, or {@link Problem#NONE}. */
    public int machine(int step) {
        return machines[step];
    }

    /** When a step's setup begins. */
    public long start(int step) {
        return starts[step];
    }

    /** When a step's run ends, before its wait. */
    public long end(int step) {
        return ends[step];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that
                && Arrays.equals(machines, that.machines)
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(ends, that.ends);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(machines) + Arrays.hashCode(starts);
    }

    @Override
    public String toString() {
        return IntStream.range(0, stepCount())
                .limit(100)
                .mapToObj(step -> isPlaced(step) ? "m" + machines[step] + ":" + starts[step] + "-" + ends[step] : "-")
                .collect(Collectors.joining(" ", "[", "]"));
    }

    /** A schedule whose times are written down as they are given, with no rule applied. */
    public static final class Draft {
        private final int[] machines;
        private final long[] starts;
        private final long[] ends;

        private Draft(int stepCount) {
            machines = new int[stepCount];
            Arrays.fill(machines, Problem.NONE);
            starts = new long[stepCount];
            ends = new long[stepCount];
        }

        /** Places a step, or with {@link Problem#NONE} takes it out. */
        public Draft put(int step, int machine, long start, long end) {
            machines[step] = machine;
            starts[step] = start;
            ends[step] = end;
            return this;
        }

        /** Whether a step has a place. */
        public boolean isPlaced(int step) {
            return machines[step] != Problem.NONE;
        }

        /** The schedule so far. */
        public Schedule build() {
            return new Schedule(machines, starts, ends);
        }
    }
}
