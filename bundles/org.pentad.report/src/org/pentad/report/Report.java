package org.pentad.report;

import java.util.Arrays;
import java.util.Optional;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.model.Shop;
import org.pentad.planning.Plan;

/** A plan that is to be written out. Make it on the thread that owns the shop; then any thread can write it. */
public final class Report {
    private final Shop shop;
    private final Plan plan;
    private final double[] quantities;
    private final boolean ownStart;
    private final Optional<Schedule> previous;

    private Report(Shop shop, Plan plan, double[] quantities, boolean ownStart, Optional<Schedule> previous) {
        this.shop = shop;
        this.plan = plan;
        this.quantities = quantities;
        this.ownStart = ownStart;
        this.previous = previous;
    }

    /** The report of a plan of a shop. */
    public static Report of(Shop shop, Plan plan) {
        TimeScale scale = plan.problem().scale();
        double[] quantities = new double[plan.problem().taskCount()];
        Arrays.setAll(quantities, task -> plan.shop().index().taskAt(task).getQuantity());
        boolean ownStart = scale.hasDates() && !scale.origin().equals(shop.getStart());
        return new Report(shop, plan, quantities, ownStart, Optional.empty());
    }

    /** This report, marking what has changed against an earlier schedule that is in the plan's numbers and ticks. */
    public Report against(Schedule earlier) {
        if (earlier.stepCount() != plan.problem().stepCount()) {
            throw new IllegalArgumentException("The earlier schedule has " + earlier.stepCount() + " steps, not "
                    + plan.problem().stepCount());
        }
        return new Report(shop, plan, quantities, ownStart, Optional.of(earlier));
    }

    /** The model. Only {@link ReportFormat#PENTAD} reads it, so it must not be edited while that is written. */
    public Shop shop() {
        return shop;
    }

    /** The plan. */
    public Plan plan() {
        return plan;
    }

    /** The schedule against which changes are marked. */
    public Optional<Schedule> previous() {
        return previous;
    }

    /** A task's number of pieces. */
    public double quantity(int task) {
        return quantities[task];
    }

    /** Whether the shop does not state the start for which the plan was made. */
    public boolean hasOwnStart() {
        return ownStart;
    }
}
