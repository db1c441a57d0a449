package org.pentad.planning.daily;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pentad.core.problem.Objective;
import org.pentad.core.schedule.Changes;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.planning.Plan;
import org.pentad.planning.replan.Impact;

/**
 * What a new plan does to the orders, against the schedule that has been followed.
 *
 * @param shifts the orders that are new or complete at another time: the new ones, those that become late, and then the
 *     rest by how much they slip. Each is that of the task by which its order is {@link OrderBook#judgedBy judged}
 * @param late the late orders
 * @param lateBefore the same in the followed schedule
 * @param objective the plan's objective, in ticks
 * @param objectiveChange by how many ticks the plan's objective grows
 * @param resequenced the steps to come that change their machine or their turn on it; a mere shift in time is no change
 */
public record OrderImpact(
        List<Impact.TaskShift> shifts,
        int late,
        int lateBefore,
        double objective,
        double objectiveChange,
        int resequenced) {

    /** Compares a plan with a schedule that is in the same numbers and may lack steps. */
    public static OrderImpact of(Schedule followed, Plan plan, Objective objective) {
        OrderBook book = OrderBook.of(plan);
        Impact impact = Impact.of(followed, plan);
        Measures before = new Measures(plan.problem(), followed);
        Set<Integer> judged = book.orders().stream().map(book::judgedBy).collect(Collectors.toSet());
        long lateBefore = book.orders().stream()
                .filter(order -> book.steps(order).anyMatch(followed::isPlaced)
                        && book.members(order).stream()
                                .anyMatch(task -> plan.problem().task(task).tardiness(before.completion(task)) > 0))
                .count();
        BitSet changed = Changes.resequencedSteps(plan.problem(), followed, plan.schedule());
        plan.problem().facts().keySet().forEach(changed::clear);
        return new OrderImpact(
                impact.tasks().stream()
                        .filter(shift -> judged.contains(shift.task()))
                        .sorted(Comparator.comparing((Impact.TaskShift shift) ->
                                        shift.before().isPresent())
                                .thenComparing(shift -> !shift.becomesLate()))
                        .toList(),
                book.lateCount(),
                (int) lateBefore,
                plan.measures().of(objective),
                plan.measures().of(objective) - before.of(objective),
                changed.cardinality());
    }

    /** The number of orders that are complete later than before. */
    public int delayed() {
        return (int) shifts.stream().filter(shift -> shift.slip() > 0).count();
    }
}
