package org.pentad.scheduler.cpsat.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.timing.PinnedWork;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;
import org.pentad.core.verify.Verifier;

/** A schedule for the solver to start from: the caller's, or the best of a few priority rules. */
final class FirstSchedule {
    private final Timing timing;
    private final Problem problem;
    private final StepGraph graph;
    private final SolveRequest request;
    private final Schedule pinned;

    FirstSchedule(Timing timing, SolveRequest request) {
        this.timing = timing;
        this.request = request;
        problem = timing.problem();
        graph = problem.graph();
        pinned = PinnedWork.of(timing, request.start()).schedule();
    }

    /** Empty only where every rule runs into a machine that closes for good. */
    Optional<Schedule> find(Allowance allowance) {
        List<Schedule> found = new ArrayList<>();
        request.start().flatMap(this::repaired).ifPresent(found::add);
        for (double[] priorities : rules()) {
            if (found.isEmpty() || !allowance.isOver()) {
                dispatch(priorities, Optional.empty()).ifPresent(found::add);
            }
        }
        return found.stream().min(Comparator.comparing(schedule -> Score.of(request, schedule)));
    }

    private Optional<Schedule> repaired(Schedule given) {
        if (Verifier.verify(problem, given).isEmpty()) {
            return Optional.of(given);
        }
        double[] starts = IntStream.range(0, problem.stepCount())
                .mapToDouble(step -> given.isPlaced(step) ? given.start(step) : TimeScale.NEVER)
                .toArray();
        return dispatch(starts, Optional.of(given));
    }

    /** Most work left; and for tardiness least slack, and the earliest due date by weight. */
    private List<double[]> rules() {
        double[] mostWorkLeft = backwards(task -> 0, 1);
        if (request.objective() == Objective.MAKESPAN) {
            return List.of(mostWorkLeft);
        }
        return List.of(
                backwards(Task::due, 1),
                backwards(task -> task.due() / Math.max(task.weight(), Double.MIN_NORMAL), 0),
                mostWorkLeft);
    }

    /** Each step's deadline, handed down from its task and its successors, less a share of the work on the way. */
    private double[] backwards(ToDoubleFunction<Task> deadline, double shareOfWork) {
        double[] latest = new double[problem.stepCount()];
        int[] order = graph.topologicalOrder();
        for (int position = order.length - 1; position >= 0; position--) {
            int step = order[position];
            double end = deadline.applyAsDouble(problem.task(problem.taskOf(step)));
            for (int index = 0; index < graph.successorCount(step); index++) {
                end = Math.min(end, latest[graph.successor(step, index)]);
            }
            latest[step] = end
                    - shareOfWork
                            * IntStream.range(problem.firstOption(step), problem.endOption(step))
                                    .mapToLong(option -> problem.work(option) + problem.waitAfter(option))
                                    .min()
                                    .orElse(0);
        }
        return latest;
    }

    /** Places the ready step of the least priority, on its former machine or where it ends first. */
    private Optional<Schedule> dispatch(double[] priorities, Optional<Schedule> former) {
        ScheduleBuilder builder = new ScheduleBuilder(timing);
        builder.restart(pinned);
        int[] waitingFor = IntStream.range(0, priorities.length)
                .map(graph::predecessorCount)
                .toArray();
        PriorityQueue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(step -> priorities[step]).thenComparingInt(step -> step));
        IntStream.range(0, priorities.length)
                .filter(step -> waitingFor[step] == 0)
                .forEach(ready::add);
        while (!ready.isEmpty()) {
            int step = ready.remove();
            int formerOption = former.map(schedule -> problem.optionOn(step, schedule.machine(step)))
                    .orElse(Problem.NONE);
            if (!builder.isPlaced(step)
                    && !place(builder, formerOption)
                    && !place(builder, builder.earliestOption(step, 0))) {
                return Optional.empty();
            }
            for (int index = 0; index < graph.successorCount(step); index++) {
                if (--waitingFor[graph.successor(step, index)] == 0) {
                    ready.add(graph.successor(step, index));
                }
            }
        }
        return Optional.of(builder.toSchedule());
    }

    private static boolean place(ScheduleBuilder builder, int option) {
        return option != Problem.NONE && builder.place(option, 0);
    }
}
