package org.example.dispatch;

import org.osgi.service.component.annotations.Component;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;

/** The scheduler {@code mwkr}. */
@Component(service = Scheduler.class)
public final class MostWorkRemaining extends DispatchRule {
    public MostWorkRemaining() {
        super("mwkr", "Most work remaining", "Takes the task with the most work left first.", Objective.MAKESPAN);
    }

    @Override
    long[] priorities(Problem problem) {
        long[] priorities = new long[problem.stepCount()];
        for (int task = 0; task < problem.taskCount(); task++) {
            long remaining = 0;
            for (int step = problem.endStep(task) - 1; step >= problem.firstStep(task); step--) {
                remaining += leastWork(problem, step);
                priorities[step] = -remaining;
            }
        }
        return priorities;
    }
}
