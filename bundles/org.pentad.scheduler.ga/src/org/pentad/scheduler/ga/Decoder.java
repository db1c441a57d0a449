package org.pentad.scheduler.ga;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;

/** Turns genomes into schedules: each step goes into the first gap of its machine that holds it. It serves one thread. */
final class Decoder {
    private static final int STEPS_BETWEEN_STOP_CHECKS = 2048;
    /** Added to a step's count of unplaced predecessors until the sequence has reached it. */
    private static final int NOT_REACHED = 1;

    private final Problem problem;
    private final StepGraph graph;
    private final Schedule pinned;
    private final ScheduleBuilder builder;
    private final int[] obstacles;
    private final int[] free;

    Decoder(Timing timing, Schedule pinned) {
        problem = timing.problem();
        graph = problem.graph();
        this.pinned = pinned;
        builder = new ScheduleBuilder(timing);
        obstacles = new int[problem.stepCount()];
        free = new int[problem.stepCount()];
    }

    /**
     * A genome's schedule, unless it is told to stop. A step that comes before one of its components in the sequence is
     * held back, and placed right after the last of them.
     *
     * @throws NoScheduleException if a step finds no room on any of its machines
     */
    Optional<Schedule> decode(Genome genome, BooleanSupplier stop) {
        builder.restart(pinned);
        for (int step = 0; step < obstacles.length; step++) {
            obstacles[step] = graph.predecessorCount(step) + NOT_REACHED;
        }
        int[] sequence = genome.sequence();
        for (int position = 0; position < sequence.length; position++) {
            if (--obstacles[sequence[position]] == 0) {
                placeWithHeldBack(sequence[position], genome.options());
            }
            if ((position + 1) % STEPS_BETWEEN_STOP_CHECKS == 0 && stop.getAsBoolean()) {
                return Optional.empty();
            }
        }
        return Optional.of(builder.toSchedule());
    }

    private void placeWithHeldBack(int first, int[] options) {
        int count = 0;
        free[count++] = first;
        while (count > 0) {
            int step = free[--count];
            if (!builder.isPlaced(step) && !builder.place(options[step], 0)) {
                placeAnywhere(step);
            }
            for (int index = 0; index < graph.successorCount(step); index++) {
                int successor = graph.successor(step, index);
                if (--obstacles[successor] == 0) {
                    free[count++] = successor;
                }
            }
        }
    }

    /** For a step whose own machine is closed for good. */
    private void placeAnywhere(int step) {
        int option = builder.earliestOption(step, 0);
        if (option == Problem.NONE) {
            throw NoScheduleException.noTimeFor(problem, step);
        }
        builder.place(option, 0);
    }
}
