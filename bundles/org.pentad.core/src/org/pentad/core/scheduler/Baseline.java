package org.pentad.core.scheduler;

import org.pentad.core.schedule.Schedule;

/**
 * The plan that the shop has been following, and what it costs to depart from it.
 *
 * @param schedule that plan; it lacks the steps that are new, and may no longer be feasible
 * @param costPerChange what each of {@link Changes#resequenced} adds to the objective, in ticks
 */
public record Baseline(Schedule schedule, double costPerChange) {}
