package org.example.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.scheduler.contract.SchedulerContract;

class MostWorkRemainingTest extends SchedulerContract {
    @Override
    protected Scheduler scheduler() {
        return new MostWorkRemaining();
    }

    @Test
    void takesLongTasksFirst() {
        assertEquals(List.of("long", "urgent", "short"), OneMachine.orderBy(scheduler()));
    }
}
