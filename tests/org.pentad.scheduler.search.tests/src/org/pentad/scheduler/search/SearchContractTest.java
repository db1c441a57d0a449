package org.pentad.scheduler.search;

import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.scheduler.contract.SchedulerContract;

class SearchContractTest extends SchedulerContract {
    @Override
    protected Scheduler scheduler() {
        return Requests.SEARCH;
    }

    @Override
    protected SolveRequest request(Problem problem) {
        return Requests.of(problem, 3000);
    }
}
