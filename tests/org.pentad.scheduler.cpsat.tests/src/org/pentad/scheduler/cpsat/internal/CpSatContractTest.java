package org.pentad.scheduler.cpsat.internal;

import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.scheduler.contract.SchedulerContract;

class CpSatContractTest extends SchedulerContract {
    @Override
    protected Scheduler scheduler() {
        return new CpSatScheduler();
    }

    @Override
    protected SolveRequest request(Problem problem) {
        return SolveRequest.of(problem).withThreads(2).withIterations(10);
    }
}
