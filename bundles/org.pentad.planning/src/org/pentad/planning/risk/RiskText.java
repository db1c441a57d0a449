package org.pentad.planning.risk;

import java.util.List;
import java.util.Optional;
import org.pentad.core.forecast.Forecast;
import org.pentad.core.forecast.RiskyStep;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Task;
import org.pentad.core.text.Texts;
import org.pentad.core.text.time.DurationText;
import org.pentad.core.timing.Timing;
import org.pentad.planning.Plan;
import org.pentad.planning.daily.OrderBook;

/** A plan's risk in words. The command line, the reports and the workbench all take them from here. */
public final class RiskText {
    /** The spread that a new shop gets, and that is assumed to warn of a plan without one. */
    public static final double USUAL_SPREAD = 0.15;

    private static final int MOST_STEPS_UNASKED = 10_000;
    private static final int MOST_STAFFED_STEPS_UNASKED = 2_000;
    private static final Texts TEXTS = Texts.of(RiskText.class);

    private RiskText() {}

    /** A chance in whole per cent. Only what happened in all trials, or in none, is rounded to the ends. */
    public static String chance(double chance) {
        long percent = Math.round(100 * chance);
        return (chance > 0 && chance < 1 ? Math.max(1, Math.min(99, percent)) : percent) + "%";
    }

    /** A share in per cent, to a tenth. */
    public static String percent(double share) {
        long tenths = Math.round(1000 * share);
        return (tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0)) + "%";
    }

    /** How much a plan's runs vary, and on how many trials its forecast rests. */
    public static String basis(Plan plan) {
        int trials = plan.forecast().trials();
        String spread = plan.shop().spread() > 0 ? percent(plan.shop().spread()) : TEXTS.get("ownSpreads");
        return TEXTS.get(trials < Forecast.USUAL_TRIALS ? "basis.fewer" : "basis", spread, trials);
    }

    /** The expected tardiness, and how many orders are to be expected late. */
    public static String expected(Plan plan) {
        return expected(plan, plan.forecast());
    }

    /** The steps on which most of the risk hangs, each with what is gained if it keeps to its time. */
    public static List<String> riskySteps(Plan plan) {
        return plan.riskySteps().stream().map(risky -> riskyStep(plan, risky)).toList();
    }

    /** One of a plan's risky steps. */
    public static String riskyStep(Plan plan, RiskyStep risky) {
        Problem problem = plan.problem();
        return TEXTS.get(
                "riskyStep",
                problem.describe(risky.step()),
                problem.machine(plan.schedule().machine(risky.step())).name(),
                DurationText.of(problem.scale(), risky.gain()));
    }

    /**
     * For a plan with dates and due dates but no spread: what the usual spread would do to it. It takes a forecast that
     * nobody has asked for, so a large plan gets none.
     */
    public static Optional<String> withUsualSpread(Plan plan) {
        Problem problem = plan.problem();
        int openSteps = problem.stepCount() - problem.facts().size();
        if (problem.hasSpread()
                || openSteps > (plan.timing().hasResources() ? MOST_STAFFED_STEPS_UNASKED : MOST_STEPS_UNASKED)
                || !problem.scale().hasDates()
                || problem.tasks().stream().noneMatch(Task::hasDue)) {
            return Optional.empty();
        }
        Problem varying = problem.withSpreads(
                option -> problem.machine(problem.machineOf(option)).isOutsourced() ? 0 : USUAL_SPREAD);
        if (!varying.hasSpread()) {
            return Optional.empty();
        }
        Forecast forecast = Forecast.of(new Timing(varying), plan.schedule());
        return Optional.of(TEXTS.get("usualSpread", percent(USUAL_SPREAD), expected(plan, forecast)));
    }

    private static String expected(Plan plan, Forecast forecast) {
        OrderBook orders = OrderBook.of(plan);
        double late = orders.orders().stream()
                .mapToDouble(order -> 1 - forecast.chance(orders.judgedBy(order)))
                .sum();
        return TEXTS.get(
                "expected",
                DurationText.of(plan.problem().scale(), forecast.expectedTardiness()),
                Math.round(late),
                orders.datedCount());
    }
}
