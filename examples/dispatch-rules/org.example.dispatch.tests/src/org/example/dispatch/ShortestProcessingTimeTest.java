package org.example.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.scheduler.contract.SchedulerContract;

class ShortestProcessingTimeTest extends SchedulerContract {
    @Override
    protected Scheduler scheduler() {
        return new ShortestProcessingTime();
    }

    @Test
    void takesShortStepsFirst() {
        assertEquals(List.of("short", "urgent", "long"), OneMachine.orderBy(scheduler()));
    }
}
