package org.example.dispatch;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;

/** The scheduler {@code spt}. */
@Component(service = Scheduler.class)
public final class ShortestProcessingTime extends DispatchRule {
    public ShortestProcessingTime() {
        super("spt", "Shortest processing time", "Takes the shortest step first.", Objective.MAKESPAN);
    }

    @Override
    long[] priorities(Problem problem) {
        return IntStream.range(0, problem.stepCount())
                .mapToLong(step -> leastWork(problem, step))
                .toArray();
    }
}
