package org.example.dispatch;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;

/** Three tasks of one step on one machine, which each rule puts in another order. */
final class OneMachine {
    private OneMachine() {}

    static List<String> orderBy(Scheduler scheduler) {
        ProblemBuilder shop = Problem.builder(TimeScale.units());
        int mill = shop.addMachine(Machine.named("Mill"));
        shop.addTask(Task.named("short").withDue(30, 1));
        shop.addNextStep(List.of(Option.of(mill, 1)));
        shop.addTask(Task.named("long").withDue(20, 1));
        shop.addNextStep(List.of(Option.of(mill, 9)));
        shop.addTask(Task.named("urgent").withDue(5, 1));
        shop.addNextStep(List.of(Option.of(mill, 4)));
        Problem problem = shop.build();
        Schedule schedule =
                scheduler.solve(SolveRequest.of(problem), SolveMonitor.NONE).schedule();
        return Stream.of(0, 1, 2)
                .sorted(Comparator.comparingLong(schedule::start))
                .map(step -> problem.task(problem.taskOf(step)).name())
                .toList();
    }
}
