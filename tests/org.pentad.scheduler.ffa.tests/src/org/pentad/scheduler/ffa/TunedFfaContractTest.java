package org.pentad.scheduler.ffa;

import org.pentad.core.scheduler.Scheduler;
import org.pentad.scheduler.contract.SchedulerContract;

class TunedFfaContractTest extends SchedulerContract {
    @Override
    protected Scheduler scheduler() {
        return new TunedFfaScheduler();
    }
}
