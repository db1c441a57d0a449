package org.pentad.ui.analysis.internal.compare;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pentad.analysis.compare.ComparedSchedule;
import org.pentad.analysis.figures.Figures;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.text.Texts;
import org.pentad.core.text.time.DateText;
import org.pentad.planning.Plan;
import org.pentad.planning.RestoredSchedule;
import org.pentad.ui.Formats;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.GridCell;
import org.pentad.ui.widgets.GridContent;

/** The measures of all schedules side by side. The best in each row stands out. */
final class MeasureCells implements GridContent {
    private static final Texts TEXTS = Texts.of(MeasureCells.class);

    private enum Row {
        EXPECTED,
        TARDINESS,
        LATE_ORDERS,
        WORST,
        MAKESPAN,
        FINISH,
        USE,
        STATE,
        SCHEDULER,
        OBJECTIVE,
        BOUND,
        SOLVE_TIME
    }

    /** Less is better; NaN where there is no better. */
    private record Value(GridCell cell, double rank) {}

    private final List<CompareColumn> entrants;
    private final List<Row> rows;
    private final List<List<Value>> values;

    MeasureCells(List<CompareColumn> entrants) {
        this.entrants = entrants;
        Problem problem = entrants.get(0).contender().problem();
        Set<Row> shown = EnumSet.allOf(Row.class);
        if (Objective.defaultFor(problem) != Objective.TARDINESS) {
            shown.removeAll(Set.of(Row.EXPECTED, Row.TARDINESS, Row.LATE_ORDERS, Row.WORST));
        }
        if (!problem.hasSpread()) {
            shown.remove(Row.EXPECTED);
        }
        if (!problem.scale().hasDates()) {
            shown.remove(Row.FINISH);
        }
        rows = List.copyOf(shown);
        values = rows.stream()
                .map(row ->
                        entrants.stream().map(entrant -> value(row, entrant)).toList())
                .toList();
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public int columnCount() {
        return 1 + entrants.size();
    }

    @Override
    public GridCell header(int column) {
        return (column == 0
                        ? GridCell.text(TEXTS.get("measure"))
                        : GridCell.figure(entrants.get(column - 1).name()))
                .boldIf(true);
    }

    @Override
    public GridCell cell(int row, int column) {
        if (column == 0) {
            return GridCell.text(TEXTS.get("row." + rows.get(row)));
        }
        Value value = values.get(row).get(column - 1);
        DoubleSummaryStatistics ranks = values.get(row).stream()
                .mapToDouble(Value::rank)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean best = value.rank() == ranks.getMin() && ranks.getMin() < ranks.getMax();
        return best ? value.cell().in(Theme.GOOD).boldIf(true) : value.cell();
    }

    private static Value value(Row row, CompareColumn entrant) {
        ComparedSchedule contender = entrant.contender();
        Measures measures = contender.measures();
        TimeScale scale = entrant.scale();
        Optional<Plan> plan = contender.restored().plan();
        Value value =
                switch (row) {
                    case EXPECTED ->
                        plan.map(known -> hours(scale, known.valueOf(Objective.TARDINESS)))
                                .orElse(remark("–"));
                    case TARDINESS -> hours(scale, measures.weightedTardiness());
                    case LATE_ORDERS -> figure(Formats.number(contender.lateOrders()), contender.lateOrders());
                    case WORST -> hours(scale, contender.worstTardiness());
                    case MAKESPAN -> hours(scale, measures.makespan());
                    case FINISH ->
                        figure(
                                DateText.moment(scale, measures.makespan()),
                                scale.instant(measures.makespan()).getEpochSecond());
                    case USE ->
                        figure(Formats.percent(contender.machineUse()), -Math.round(100 * contender.machineUse()));
                    case STATE -> new Value(state(entrant), Double.NaN);
                    case SCHEDULER -> remark(entrant.scheduler());
                    case OBJECTIVE -> remark(entrant.objective());
                    case BOUND ->
                        remark(plan.map(known -> known.provenance().lowerBound())
                                .filter(bound -> bound > 0)
                                .map(bound -> Formats.hours(scale, bound))
                                .orElse("–"));
                    case SOLVE_TIME ->
                        remark(Figures.seconds(entrant.solveTime().toMillis() / 1000.0));
                };
        // A schedule that cannot be followed wins nothing.
        return plan.isPresent() || row == Row.STATE
                ? value
                : new Value(value.cell().in(Theme.MUTED), Double.NaN);
    }

    private static GridCell state(CompareColumn entrant) {
        RestoredSchedule restored = entrant.contender().restored();
        if (restored.plan().isEmpty()) {
            return GridCell.figure(TEXTS.get("state.broken")).in(Theme.ERROR).withTip(TEXTS.get("state.broken.tip"));
        }
        return restored.stale()
                ? GridCell.figure(TEXTS.get("state.stale")).in(Theme.WARNING)
                : GridCell.figure(TEXTS.get(entrant.current() ? "state.current" : "state.kept"))
                        .in(Theme.MUTED);
    }

    private static Value hours(TimeScale scale, double ticks) {
        return figure(Formats.hours(scale, ticks), ticks);
    }

    private static Value figure(String text, double rank) {
        return new Value(GridCell.figure(text), rank);
    }

    private static Value remark(String text) {
        return new Value(GridCell.figure(text).in(Theme.MUTED), Double.NaN);
    }
}
