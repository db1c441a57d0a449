package org.pentad.scheduler.search.internal.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.timing.PinnedWork;
import org.pentad.core.timing.Timing;

/** What all threads of the engine need to know of a request. It is immutable. An order is steps that precedences link. */
final class ResourceShop {
    final SolveRequest request;
    final Problem problem;
    final Timing timing;
    final Schedule pinned;
    final int stepCount;
    final double usualWork;
    final double usualWeight;
    /** The steps of each order. */
    final int[][] orders;
    /** For each task, the steps with which it can end. */
    final int[][] lastSteps;
    /** By step: the due date that it has to serve; the time from its start to that task's end, if nothing waits. */
    final double[] dues;

    final double[] tails;
    /** By step: the logarithm of its order's work for each unit of weight, where 0 is usual. */
    final double[] burdens;
    /** By step: the weight of the task whose due date it has to serve, where 1 is usual. */
    final double[] urgencies;

    ResourceShop(SolveRequest request, Timing timing) {
        this.request = request;
        this.timing = timing;
        problem = request.problem();
        pinned = PinnedWork.of(timing, request.start()).schedule();
        stepCount = problem.stepCount();
        usualWork = Math.max(1, steps().mapToDouble(this::leastWork).average().orElse(1));
        usualWeight = problem.tasks().stream()
                .filter(task -> task.hasDue() && task.weight() > 0)
                .mapToDouble(Task::weight)
                .average()
                .orElse(1);
        lastSteps = new int[problem.taskCount()][];
        Arrays.setAll(lastSteps, task -> IntStream.range(problem.firstStep(task), problem.endStep(task))
                .filter(step -> successors(step).allMatch(next -> problem.taskOf(next) != task))
                .toArray());
        orders = findOrders();
        dues = new double[stepCount];
        tails = new double[stepCount];
        burdens = new double[stepCount];
        urgencies = new double[stepCount];
        lookAhead();
        weighOrders();
    }

    boolean isForMakespan() {
        return request.objective() == Objective.MAKESPAN;
    }

    /** What each step costs that leaves its place in a baseline. */
    double changeCost() {
        return request.baseline().map(Baseline::costPerChange).orElse(0.0);
    }

    private IntStream steps() {
        return IntStream.range(0, stepCount);
    }

    private IntStream successors(int step) {
        return IntStream.range(0, problem.graph().successorCount(step))
                .map(index -> problem.graph().successor(step, index));
    }

    private double leastWork(int step) {
        long least = TimeScale.NEVER;
        for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
            least = Math.min(least, problem.work(option));
        }
        return least;
    }

    private int[][] findOrders() {
        List<int[]> found = new ArrayList<>();
        BitSet seen = new BitSet();
        int[] queue = new int[stepCount];
        for (int first = 0; first < stepCount; first = seen.nextClearBit(first)) {
            int size = 0;
            queue[size++] = first;
            seen.set(first);
            for (int done = 0; done < size; done++) {
                for (int linked : IntStream.concat(problem.graph().predecessors(queue[done]), successors(queue[done]))
                        .toArray()) {
                    if (!seen.get(linked)) {
                        seen.set(linked);
                        queue[size++] = linked;
                    }
                }
            }
            found.add(Arrays.copyOf(queue, size));
        }
        return found.toArray(int[][]::new);
    }

    /** Work without a due date counts as due well after all other. */
    private void lookAhead() {
        double undated = 2.0
                        * problem.tasks().stream()
                                .filter(Task::hasDue)
                                .mapToLong(Task::due)
                                .reduce(0, Math::max)
                + usualWork * stepCount;
        int[] order = problem.graph().topologicalOrder();
        for (int position = stepCount - 1; position >= 0; position--) {
            int step = order[position];
            Task task = problem.task(problem.taskOf(step));
            dues[step] = isForMakespan() ? 0 : task.hasDue() ? task.due() : undated;
            urgencies[step] = isForMakespan() || !task.hasDue() ? 1 : task.weight() / usualWeight;
            for (int index = 0; index < problem.graph().successorCount(step); index++) {
                int next = problem.graph().successor(step, index);
                if (dues[next] - tails[next] < dues[step] - tails[step]) {
                    dues[step] = dues[next];
                    tails[step] = tails[next];
                    urgencies[step] = urgencies[next];
                }
            }
            tails[step] += timing.leastLeadTime(step);
        }
    }

    private void weighOrders() {
        for (int[] order : orders) {
            double work = usualWork
                    + Arrays.stream(order).mapToDouble(this::leastWork).sum();
            double weight = Arrays.stream(order)
                    .map(problem::taskOf)
                    .distinct()
                    .mapToObj(problem::task)
                    .filter(Task::hasDue)
                    .mapToDouble(Task::weight)
                    .sum();
            double burden = isForMakespan() ? 0 : StrictMath.log(work / Math.max(weight, usualWeight / 100));
            Arrays.stream(order).forEach(step -> burdens[step] = burden);
        }
        double usual = Arrays.stream(burdens).average().orElse(0);
        Arrays.setAll(burdens, step -> burdens[step] - usual);
    }
}
