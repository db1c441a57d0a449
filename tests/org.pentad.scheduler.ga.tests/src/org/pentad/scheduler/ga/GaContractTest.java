package org.pentad.scheduler.ga;

import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.scheduler.contract.SchedulerContract;

class GaContractTest extends SchedulerContract {
    @Override
    protected Scheduler scheduler() {
        return new GaScheduler();
    }

    @Override
    protected SolveRequest request(Problem problem) {
        return super.request(problem).withIterations(10);
    }
}
