package org.pentad.ui.replan.internal;

import java.util.List;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.time.DateText;
import org.pentad.core.text.time.DurationText;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.replan.Impact;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.GridCell;
import org.pentad.ui.widgets.GridContent;

/** The orders that a plan shifts. */
final class ImpactCells implements GridContent {
    private static final List<String> COLUMNS = List.of("task", "shift", "outcome", "complete");

    private final Plan plan;
    private final TimeScale scale;
    private final List<Impact.TaskShift> shifts;

    ImpactCells(ProposedPlan proposed) {
        plan = proposed.plan();
        scale = plan.problem().scale();
        shifts = proposed.impact().shifts();
    }

    Task taskAt(int row) {
        return plan.shop().index().taskAt(shifts.get(row).task());
    }

    @Override
    public int rowCount() {
        return shifts.size();
    }

    @Override
    public int columnCount() {
        return COLUMNS.size();
    }

    @Override
    public GridCell header(int column) {
        return GridCell.text(ReplanTexts.get("column." + COLUMNS.get(column)));
    }

    @Override
    public GridCell cell(int row, int column) {
        Impact.TaskShift shift = shifts.get(row);
        return switch (COLUMNS.get(column)) {
            case "task" ->
                GridCell.text(plan.problem().task(shift.task()).name()).boldIf(shift.becomesLate());

            case "shift" ->
                shift.before().isEmpty()
                        ? GridCell.figure(ReplanTexts.get("shift.new")).in(Theme.ACCENT)
                        : GridCell.figure(DurationText.shift(scale, shift.slip()))
                                .in(shift.slip() > 0 ? Theme.WARNING : Theme.GOOD);
            case "outcome" ->
                outcome(shift)
                        .withTip(
                                shift.due() == TimeScale.NEVER
                                        ? ""
                                        : ReplanTexts.get("shift.due", DateText.due(scale, shift.due())));
            default -> GridCell.text(DateText.moment(scale, shift.after())).withTip(formerly(shift));
        };
    }

    private String formerly(Impact.TaskShift shift) {
        return shift.before().isEmpty()
                ? ""
                : ReplanTexts.get(
                        "shift.before", DateText.moment(scale, shift.before().getAsLong()));
    }

    private GridCell outcome(Impact.TaskShift shift) {
        if (shift.due() == TimeScale.NEVER) {
            return GridCell.EMPTY;
        }
        if (shift.isLate()) {
            String key = shift.becomesLate() && shift.before().isPresent() ? "outcome.becomesLate" : "outcome.late";
            return GridCell.text(ReplanTexts.get(key, DurationText.elapsed(scale, shift.after() - shift.due())))
                    .in(Theme.ERROR)
                    .boldIf(shift.becomesLate());
        }
        boolean wasLate = shift.before().orElse(shift.due()) > shift.due();
        return wasLate
                ? GridCell.text(ReplanTexts.get("outcome.saved")).in(Theme.GOOD)
                : GridCell.text(ReplanTexts.get("outcome.onTime"));
    }
}
