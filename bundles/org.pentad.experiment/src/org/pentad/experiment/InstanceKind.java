package org.pentad.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;

/**
 * Random instances of the paper's kind. A step has a time drawn evenly from 1 to twice the mean less 1, and some machines,
 * drawn evenly, that are all equally fast.
 *
 * @param tasks the number of tasks
 * @param steps the steps of each task
 * @param machines the number of machines
 * @param meanTime the mean time of a step, in hours
 * @param leastMachines the fewest machines that a step has
 * @param mostMachines the most machines that a step has
 */
public record InstanceKind(int tasks, int steps, int machines, int meanTime, int leastMachines, int mostMachines) {
    /** The most machines of a step in the paper. */
    public static final int MOST_MACHINES = 5;

    /** Refuses what cannot be drawn. */
    public InstanceKind {
        if (tasks < 1 || steps < 1 || meanTime < 1) {
            throw new IllegalArgumentException(tasks + " tasks cannot have " + steps + " steps of time " + meanTime);
        }
        if (leastMachines < 1 || leastMachines > mostMachines || mostMachines > machines) {
            throw new IllegalArgumentException(
                    "A step cannot have " + leastMachines + " to " + mostMachines + " of " + machines + " machines");
        }
    }

    /** As in the paper: as many steps a task as there are machines, and 1 to 5 machines a step. */
    public static InstanceKind ofPaper(int tasks, int machines, int meanTime) {
        return new InstanceKind(tasks, machines, machines, meanTime, 1, Math.min(MOST_MACHINES, machines));
    }

    /** The instance of a seed, which is the same on every system. */
    public Problem generate(long seed) {
        // Random's algorithm is part of its contract, but its first draws are alike for seeds that are close.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        int[] deck = new int[machines];
        for (int machine = 0; machine < machines; machine++) {
            deck[machine] = builder.addMachine(Machine.named("M" + (machine + 1)));
        }
        for (int task = 1; task <= tasks; task++) {
            builder.addTask(Task.named("J" + task));
            for (int step = 0; step < steps; step++) {
                builder.addNextStep(drawStep(deck, random));
            }
        }
        return builder.build();
    }

    private List<Option> drawStep(int[] deck, Random random) {
        int time = 1 + random.nextInt(2 * meanTime - 1);
        int count = leastMachines + random.nextInt(mostMachines - leastMachines + 1);
        List<Option> options = new ArrayList<>(count);
        for (int drawn = 0; drawn < count; drawn++) {
            int position = drawn + random.nextInt(machines - drawn);
            int machine = deck[position];
            deck[position] = deck[drawn];
            deck[drawn] = machine;
            options.add(Option.of(machine, time));
        }
        return options;
    }
}
