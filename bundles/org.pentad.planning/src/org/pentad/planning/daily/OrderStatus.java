package org.pentad.planning.daily;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.pentad.core.problem.Fact;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Phase;
import org.pentad.planning.Plan;

/**
 * How an order stands at a moment.
 *
 * @param order its task
 * @param judgedBy the task whose due date and completion these are; see {@link OrderBook#judgedBy}
 * @param due the due date, or {@link TimeScale#NEVER}
 * @param completion the planned completion
 * @param shareDone the share of its hours of work that is done, with those of its components
 * @param running its steps that are at work
 * @param next its first step that has not begun, or {@link Problem#NONE}
 */
public record OrderStatus(
        int order, int judgedBy, long due, long completion, double shareDone, List<Integer> running, int next) {

    /**
     * All orders, the worst first: the latest, then those with least to spare, those without a due date, and the
     * finished ones. In a shop that reports no progress, the plan counts as followed up to the moment.
     */
    public static List<OrderStatus> worstFirst(OrderBook book, long now) {
        Plan plan = book.plan();
        // With a spread, what an order has to spare is counted from its safe date.
        ToLongFunction<OrderStatus> spare = status -> status.due() - plan.safeCompletion(status.judgedBy());
        return book.orders().stream()
                .map(order -> of(book, order, now))
                .sorted(Comparator.comparing(OrderStatus::isFinished)
                        .thenComparing(status -> !status.isLate())
                        .thenComparingLong(spare))
                .toList();
    }

    /** Whether it has a due date. */
    public boolean hasDue() {
        return due < TimeScale.NEVER;
    }

    /** By how many ticks it is late; negative for the time to spare. */
    public long pastDue() {
        return completion - due;
    }

    /** Whether it is complete after its due date. */
    public boolean isLate() {
        return completion > due;
    }

    /** Whether all of its steps have ended. */
    public boolean isFinished() {
        return running.isEmpty() && next == Problem.NONE;
    }

    private static OrderStatus of(OrderBook book, int order, long now) {
        Plan plan = book.plan();
        Schedule schedule = plan.schedule();
        List<Integer> running = new ArrayList<>();
        int next = Problem.NONE;
        double whole = 0;
        double done = 0;
        for (int step : book.steps(order).toArray()) {
            Problem unstarted = plan.shop().beforeProgress();
            long work = unstarted.work(unstarted.optionFor(step, schedule.machine(step)));
            Optional<Fact> fact = factOf(plan, step, now);
            whole += work;
            if (fact.isEmpty()) {
                // Of a step that was set aside with pieces done, the problem has only the rest.
                double counted = plan.shop().sessions(step).stream()
                        .mapToDouble(row -> row.shareDone().orElse(0))
                        .sum();
                double before = counted < 1 ? work * counted / (1 - counted) : 0;
                whole += before;
                done += before;
                next = next == Problem.NONE || schedule.start(step) < schedule.start(next) ? step : next;
            } else if (fact.get() instanceof Fact.Running rest) {
                running.add(step);
                done += Math.max(0, work - rest.setupLeft() - rest.runLeft());
            } else {
                done += work;
            }
        }
        int judged = book.judgedBy(order);
        boolean finished = running.isEmpty() && next == Problem.NONE;
        return new OrderStatus(
                order,
                judged,
                plan.problem().task(judged).due(),
                plan.measures().completion(judged),
                finished ? 1 : done / Math.max(1, whole),
                List.copyOf(running),
                next);
    }

    private static Optional<Fact> factOf(Plan plan, int step, long now) {
        if (plan.shop().tracksProgress()) {
            return Optional.ofNullable(plan.shop().problem().facts().get(step));
        }
        int machine = plan.schedule().machine(step);
        long start = plan.schedule().start(step);
        if (start >= now) {
            return Optional.empty();
        } else if (plan.schedule().end(step) <= now) {
            return Optional.of(new Fact.Done(machine, start, plan.schedule().end(step)));
        }
        long left = plan.phases(step).stream()
                .filter(phase -> phase.kind() != Phase.Kind.PAUSE)
                .mapToLong(phase -> Math.max(0, phase.to() - Math.max(now, phase.from())))
                .sum();
        return Optional.of(new Fact.Running(machine, start, 0, left));
    }
}
