package org.pentad.chart.scene;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pentad.chart.Row;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.planning.edit.StepMover;

/** Finds steps by words, and by direction from another. */
public final class StepFinder {
    private final Scene scene;
    private final Problem problem;
    private final Schedule schedule;

    /** For a scene. */
    public StepFinder(Scene scene) {
        this.scene = scene;
        problem = scene.problem();
        schedule = scene.schedule();
    }

    /** The steps whose task, name or machine holds a text, in any case, in the order of time. */
    public int[] matching(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        Predicate<String> matches = name -> name.toLowerCase(Locale.ROOT).contains(wanted);
        BitSet tasks = new BitSet();
        BitSet machines = new BitSet();
        IntStream.range(0, problem.taskCount())
                .filter(task -> matches.test(problem.task(task).name()))
                .forEach(tasks::set);
        IntStream.range(0, problem.machineCount())
                .filter(machine -> matches.test(problem.machine(machine).name()))
                .forEach(machines::set);
        return IntStream.range(0, wanted.isEmpty() ? 0 : problem.stepCount())
                .filter(step -> tasks.get(problem.taskOf(step))
                        || machines.get(schedule.machine(step))
                        || matches.test(problem.stepName(step)))
                .boxed()
                .sorted(Comparator.comparingLong(schedule::start))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The next step of a step's row (direction 1) or the one before (-1); the step itself at the row's end. */
    public int along(int step, int direction) {
        Comparator<Integer> byTime =
                Comparator.<Integer>comparingLong(schedule::start).thenComparingInt(Integer::intValue);
        Comparator<Integer> onward = direction > 0 ? byTime : byTime.reversed();
        return stepsOfRow(scene.rows().rowOfStep(step))
                .filter(other -> onward.compare(other, step) > 0)
                .min(onward)
                .orElse(step);
    }

    /** The nearest step in the next row that has any, below (direction 1) or above (-1); else the step itself. */
    public int across(int step, int direction) {
        double middle = (schedule.start(step) + schedule.end(step)) / 2.0;
        return nearest(scene.rows().rowOfStep(step) + direction, direction, middle)
                .orElse(step);
    }

    /** The step nearest to a time, in the first row that has any, from a row on in a direction. */
    public Optional<Integer> nearest(int firstRow, int direction, double time) {
        for (int row = firstRow; row >= 0 && row < scene.rows().count(); row += direction) {
            Optional<Integer> found = stepsOfRow(row)
                    .min(Comparator.comparingDouble(
                            other -> Math.max(schedule.start(other) - time, time - schedule.end(other))));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The next machine that can do a step, below (direction 1) or above (-1) one; else that machine. */
    public int eligibleMachine(int step, int machine, int direction) {
        IntUnaryOperator place =
                other -> direction * (scene.isByMachine() ? scene.rows().rowOfItem(other) : other);
        return IntStream.range(problem.firstOption(step), problem.endOption(step))
                .mapToObj(problem::machineOf)
                .filter(other -> place.applyAsInt(other) > place.applyAsInt(machine))
                .min(Comparator.comparingInt(place::applyAsInt))
                .orElse(machine);
    }

    /** The next operator who can do a step on a machine, below (direction 1) or above (-1) one; else that operator. */
    public int eligibleOperator(int step, int machine, int operator, int direction) {
        return IntStream.iterate(
                        operator + direction,
                        other -> other >= 0 && other < problem.operators().size(),
                        other -> other + direction)
                .filter(other -> StepMover.canAttend(problem, step, machine, other))
                .findFirst()
                .orElse(operator);
    }

    private Stream<Integer> stepsOfRow(int row) {
        Row content = scene.rows().get(row);
        return Stream.concat(content.lanes().stream(), Stream.of(content.instants()))
                .flatMap(lane -> IntStream.range(0, lane.size()).mapToObj(lane::step));
    }
}
