package org.pentad.report.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.planning.Plan;

/** Counts days ahead as a foreman does, so that three days from Friday are not spent on the weekend. */
public final class ListedDays {
    private static final double NEARLY_OVER = 0.25;

    private ListedDays() {}

    /** So many days on which a machine is open, from the day of a moment or else of the plan's now. */
    public static Interval from(Plan plan, Instant first, int count) {
        TimeScale scale = plan.problem().scale();
        long end = plan.measures().makespan();
        long wanted = scale.tick(first);
        long present = plan.problem().now() < wanted && wanted < end
                ? wanted
                : plan.problem().now();
        LocalDate day = scale.dateTime(present).toLocalDate();
        long from = start(scale, day);
        for (int left = count; left > 0 && start(scale, day) <= Math.max(from, end); day = day.plusDays(1)) {
            left -= counts(plan, new Interval(start(scale, day), start(scale, day.plusDays(1))), present) ? 1 : 0;
        }
        return new Interval(from, start(scale, day));
    }

    /** The end of last night's shift does not count, nor does a day that is nearly over: an evening's list is for tomorrow. */
    private static boolean counts(Plan plan, Interval day, long present) {
        long morning = Math.max(0, day.from() + Duration.ofHours(6).getSeconds());
        return openBetween(plan, Math.max(morning, present), day.to())
                > NEARLY_OVER * openBetween(plan, morning, day.to());
    }

    private static long openBetween(Plan plan, long from, long to) {
        Problem problem = plan.problem();
        return IntStream.range(0, problem.machineCount())
                .filter(machine -> !problem.machine(machine).isOutsourced())
                .mapToLong(machine -> plan.timing().clock(machine).openBetween(from, to))
                .sum();
    }

    private static long start(TimeScale scale, LocalDate day) {
        return scale.tick(day.atStartOfDay(scale.zone()).toInstant());
    }
}
