package org.pentad.planning.replan;

import java.util.Map;
import org.pentad.core.schedule.Schedule;
import org.pentad.planning.Interruption;
import org.pentad.planning.RestoredSchedule;

/**
 * The schedule that a shop has been following, in the numbers of the shop as it is now.
 *
 * @param schedule it lacks the steps that are new, and need not be feasible any more
 * @param interruptions its steps that had to leave a broken machine
 */
public record FollowedPlan(Schedule schedule, Map<Integer, Interruption> interruptions) {
    /** A schedule from a file. */
    public static FollowedPlan of(Schedule schedule) {
        return new FollowedPlan(schedule, Map.of());
    }

    /** A saved schedule, stale or not. */
    public static FollowedPlan of(RestoredSchedule restored) {
        return new FollowedPlan(restored.schedule(), restored.interruptions());
    }
}
