package org.pentad.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.verify.Violation;

/**
 * A saved schedule, judged against its shop as that is now.
 *
 * @param shop the shop as it is now
 * @param schedule the steps that still exist, where they stood; not verified, so only a start for a scheduler
 * @param interruptions the steps that had to leave a broken machine
 * @param plan the schedule as a plan, if it still keeps every rule
 * @param violations otherwise, the rules that it breaks
 * @param stale whether the shop has changed since it was made; a stale schedule may still be feasible
 */
public record RestoredSchedule(
        ShopProblem shop,
        Schedule schedule,
        Map<Integer, Interruption> interruptions,
        Optional<Plan> plan,
        List<Violation> violations,
        boolean stale) {}
