package org.pentad.ui.replan.internal;

import java.util.Optional;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.daily.DayQueues;
import org.pentad.planning.daily.OrderImpact;

/**
 * One plan that a proposal offers, with what it does to the orders.
 *
 * @param judged the same schedule under the due dates and weights by which the planner judges it
 * @param valueChange what it adds to the {@link #value} of the current schedule; 0 where that is not known
 */
record ProposedPlan(Plan plan, Plan judged, OrderImpact impact, Objective objective, double valueChange) {

    /** What a plan aims at. */
    enum Kind {
        /** As few changes of machine or turn as will do. */
        CALM,
        /** The best for the whole shop. */
        BETTER,
        /** The promised order, as early as it can be while no other gets later. */
        WITHOUT_DELAY,
        /** The promised order, before all others. */
        WITH_PRIORITY
    }

    /** With a spread this makes the forecasts, which the UI thread must not have to. */
    static ProposedPlan of(Plan plan, Plan judged, Schedule followed, Objective objective, Optional<Plan> current) {
        OrderImpact impact = OrderImpact.of(followed, judged, objective);
        double value = judged.valueOf(objective);
        double onPaper = impact.objective() - impact.objectiveChange();
        double before = current.filter(
                        old -> old.problem().hasSpread() == plan.problem().hasSpread()
                                && Math.abs(old.measures().of(objective) - onPaper) < 1)
                .map(old -> old.valueOf(objective))
                .orElse(value);
        return new ProposedPlan(plan, judged, impact, objective, value - before);
    }

    /** Its objective; with a spread, the expectation. */
    double value() {
        return judged.valueOf(objective);
    }

    /** With a spread, the safe date. */
    long completion(Task order) {
        return judged.safeCompletion(plan.shop().index().task(order));
    }

    /** The due date that promises an order's completion: the end of that day. */
    long promisedDue(Task order) {
        TimeScale scale = plan.problem().scale();
        long completion = completion(order);
        return scale.hasDates()
                ? DayQueues.of(scale, scale.dateTime(completion - 1).toLocalDate())
                        .to()
                : completion;
    }
}
