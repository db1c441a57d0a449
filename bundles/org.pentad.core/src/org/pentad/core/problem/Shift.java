package org.pentad.core.problem;

import java.time.DayOfWeek;
import java.time.LocalTime;

/**
 * A weekly period of work, in the shop's zone.
 *
 * @param day the day on which it begins
 * @param from its start
 * @param to its end, which is on the next day unless it is after {@code from}
 */
public record Shift(DayOfWeek day, LocalTime from, LocalTime to) {}
