package org.example.dispatch;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;

/** The scheduler {@code edd}. */
@Component(service = Scheduler.class)
public final class EarliestDueDate extends DispatchRule {
    public EarliestDueDate() {
        super("edd", "Earliest due date", "Takes the task that is due first.", Objective.TARDINESS);
    }

    @Override
    long[] priorities(Problem problem) {
        return IntStream.range(0, problem.stepCount())
                .mapToLong(step -> problem.task(problem.taskOf(step)).due())
                .toArray();
    }
}
