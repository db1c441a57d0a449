package org.pentad.ui.analysis.internal.ffa;

import java.util.List;
import org.pentad.analysis.figures.Figures;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Decision;
import org.pentad.core.text.Texts;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.GridCell;
import org.pentad.ui.widgets.GridContent;

/** The candidates of one decision, the placed one first, with their factors and index. */
record CandidateCells(Problem problem, List<Decision.Candidate> candidates) implements GridContent {
    private static final Texts TEXTS = Texts.of(CandidateCells.class);
    private static final int FIRST_FACTOR = 3;
    private static final int NAMED_FACTORS = 6;

    @Override
    public int rowCount() {
        return candidates.size();
    }

    @Override
    public int columnCount() {
        return FIRST_FACTOR
                + (candidates.isEmpty() ? 0 : candidates.get(0).factors().size());
    }

    @Override
    public GridCell header(int column) {
        int factor = column - FIRST_FACTOR + 1;
        GridCell header =
                switch (column) {
                    case 0 -> GridCell.text(TEXTS.get("candidate"));
                    case 1 -> GridCell.text(TEXTS.get("machine"));
                    case 2 -> GridCell.figure(TEXTS.get("index")).withTip(TEXTS.get("index.tip"));
                    default ->
                        GridCell.figure("F" + factor)
                                .withTip(factor <= NAMED_FACTORS ? TEXTS.get("factor." + factor) : "");
                };
        return header.boldIf(true);
    }

    @Override
    public GridCell cell(int row, int column) {
        Decision.Candidate candidate = candidates.get(row);
        GridCell cell =
                switch (column) {
                    case 0 ->
                        GridCell.text(problem.task(problem.taskOf(candidate.step()))
                                        .name() + " · " + problem.stepLabel(candidate.step()));
                    case 1 -> GridCell.text(problem.machine(candidate.machine()).name());
                    case 2 -> figure(candidate.index());
                    default -> figure(candidate.factors().get(column - FIRST_FACTOR));
                };
        return row == 0 ? cell.boldIf(true).in(Theme.ACCENT) : cell;
    }

    /** One decimal lets all factors fit side by side; the tooltip has more. */
    private static GridCell figure(double value) {
        return GridCell.figure(Figures.number(value, 1)).withTip(Figures.number(value, 6));
    }
}
