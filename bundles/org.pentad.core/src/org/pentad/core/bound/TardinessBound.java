package org.pentad.core.bound;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Task;

/**
 * A bound on the weighted tardiness: what each task is late by on its own, and what queueing must add to that.
 *
 * <p>In a group of machines, the k-th task to be through has waited for at least the k smallest amounts of work, and at
 * best it is the one that is due k-th. Weights come in as layers: all tasks, then the heavier ones again, and so on.
 */
final class TardinessBound {
    private static final int MOST_LAYERS = 4;

    /** Of more tasks in a group, only so many are sampled; the others take the last sample's time. */
    private static final int MOST_SAMPLES = 100;

    private final Problem problem;
    private final Chains chains;

    /** By task: its due date, or its earliest completion if that is later. */
    private final long[] targets;

    /** By step: a task with a due date that waits for it, or {@link Problem#NONE}. */
    private final int[] owners;

    /** By step: the least time from its end to its owner's completion. */
    private final long[] tails;

    /** A task's work in one group, and when that must be done if the task is to meet its target. */
    private record Claim(double weight, long work, long deadline) {
        Claim plus(Claim other) {
            return new Claim(weight, work + other.work, Math.max(deadline, other.deadline));
        }
    }

    TardinessBound(Problem problem, Chains chains) {
        this.problem = problem;
        this.chains = chains;
        targets = new long[problem.taskCount()];
        Arrays.setAll(targets, task -> Math.max(problem.task(task).due(), chains.completion(task)));
        owners = new int[problem.stepCount()];
        tails = new long[problem.stepCount()];
        int[] order = problem.graph().topologicalOrder();
        for (int index = order.length - 1; index >= 0; index--) {
            findOwner(order[index]);
        }
    }

    double with(List<MachineGroup> groups, BooleanSupplier interrupted) {
        double alone = 0;
        for (int task = 0; task < targets.length; task++) {
            alone += problem.task(task).weight() * problem.task(task).tardiness(targets[task]);
        }
        double[] layers = layers();
        double[] delays = new double[layers.length];
        for (MachineGroup group : groups) {
            if (interrupted.getAsBoolean()) {
                break;
            }
            Collection<Claim> claims = claimsOn(group);
            long opens =
                    Arrays.stream(group.steps()).mapToLong(chains::head).min().orElse(0);
            for (int layer = 0; layer < layers.length; layer++) {
                double leastWeight = layers[layer];
                List<Claim> heavy = claims.stream()
                        .filter(claim -> claim.weight() >= leastWeight)
                        .toList();
                delays[layer] = Math.max(delays[layer], delayIn(group, opens, heavy));
            }
        }
        double queueing = 0;
        for (int layer = 0; layer < layers.length; layer++) {
            queueing += (layers[layer] - (layer == 0 ? 0 : layers[layer - 1])) * delays[layer];
        }
        return alone + queueing;
    }

    private void findOwner(int step) {
        owners[step] = counts(problem.task(problem.taskOf(step))) ? problem.taskOf(step) : Problem.NONE;
        for (int index = 0; index < problem.graph().successorCount(step); index++) {
            int successor = problem.graph().successor(step, index);
            owners[step] = owners[step] == Problem.NONE ? owners[successor] : owners[step];
            if (owners[successor] == owners[step]) {
                tails[step] = Math.max(tails[step], chains.work(successor) + tails[successor]);
            }
        }
        tails[step] += chains.waitAfter(step);
    }

    /** A few of the weights, in rising order, from the least. */
    private double[] layers() {
        double[] weights = problem.tasks().stream()
                .filter(TardinessBound::counts)
                .mapToDouble(Task::weight)
                .distinct()
                .sorted()
                .toArray();
        int count = Math.min(MOST_LAYERS, weights.length);
        return IntStream.range(0, count)
                .mapToDouble(layer -> weights[layer * weights.length / count])
                .toArray();
    }

    private Collection<Claim> claimsOn(MachineGroup group) {
        Map<Integer, Claim> claims = new HashMap<>();
        for (int step : group.steps()) {
            int owner = owners[step];
            if (owner != Problem.NONE) {
                Claim claim = new Claim(problem.task(owner).weight(), chains.work(step), targets[owner] - tails[step]);
                claims.merge(owner, claim, Claim::plus);
            }
        }
        return claims.values();
    }

    private static double delayIn(MachineGroup group, long opens, List<Claim> claims) {
        long[] works = claims.stream().mapToLong(Claim::work).sorted().toArray();
        long[] deadlines = claims.stream().mapToLong(Claim::deadline).sorted().toArray();
        int spacing = 1 + works.length / MOST_SAMPLES;
        long work = group.capacityUntil(opens);
        long through = 0;
        double delay = 0;
        for (int index = 0; index < works.length; index++) {
            work += works[index];
            if (index % spacing == 0 && group.capacityUntil(deadlines[index]) < work) {
                through = group.timeFor(work, Math.max(through, deadlines[index]));
            }
            delay += Math.max(0, through - deadlines[index]);
        }
        return delay;
    }

    private static boolean counts(Task task) {
        return task.hasDue() && task.weight() > 0;
    }
}
