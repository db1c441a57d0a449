package org.example.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.scheduler.contract.SchedulerContract;

class EarliestDueDateTest extends SchedulerContract {
    @Override
    protected Scheduler scheduler() {
        return new EarliestDueDate();
    }

    @Test
    void takesUrgentTasksFirst() {
        assertEquals(List.of("urgent", "long", "short"), OneMachine.orderBy(scheduler()));
    }
}
