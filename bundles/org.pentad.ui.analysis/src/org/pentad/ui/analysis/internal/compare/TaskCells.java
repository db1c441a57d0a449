package org.pentad.ui.analysis.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.pentad.analysis.compare.ScheduleDifference;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.Texts;
import org.pentad.core.text.time.DateText;
import org.pentad.core.text.time.DurationText;
import org.pentad.planning.ModelIndex;
import org.pentad.ui.Formats;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.Theme;
import org.pentad.ui.analysis.internal.BarColours;
import org.pentad.ui.widgets.GridCell;
import org.pentad.ui.widgets.GridContent;

/** When each order is complete in two schedules, and how far it has moved. */
final class TaskCells implements GridContent {
    private static final Texts TEXTS = Texts.of(TaskCells.class);

    enum Column {
        TASK,
        CHANGE,
        BEFORE,
        AFTER,
        DUE
    }

    /** How the rows are chosen and sorted. */
    record Order(Column column, boolean reversed, boolean onlyChanged) {}

    private final CompareColumn base;
    private final CompareColumn other;
    private final Order order;
    private final List<OptionalLong> shifts;
    private final List<Integer> tasks;
    private final long largestShift;
    private final String summary;
    private final boolean hasDue;

    TaskCells(CompareColumn base, CompareColumn other, Order order) {
        this.base = base;
        this.other = other;
        this.order = order;
        ScheduleDifference difference = new ScheduleDifference(base.contender(), other.contender());
        shifts = IntStream.range(0, problem().taskCount())
                .mapToObj(difference::shift)
                .toList();
        tasks = IntStream.range(0, shifts.size())
                .filter(task -> base.contender().orderOf(task) == task)
                .filter(task -> !order.onlyChanged() || !shifts.get(task).equals(OptionalLong.of(0)))
                .boxed()
                .sorted(order.reversed() ? comparator().reversed() : comparator())
                .toList();
        largestShift = Math.max(1, difference.largestShift());
        summary = TEXTS.get(
                "summary",
                Formats.number(difference.earlierOrders()),
                Formats.number(difference.laterOrders()),
                Formats.number(difference.resequencedSteps()));
        hasDue = Objective.defaultFor(problem()) == Objective.TARDINESS;
    }

    String summary() {
        return summary;
    }

    ShopSelection selectionOf(int row) {
        return ShopSelection.of(index().taskAt(tasks.get(row)));
    }

    /** -1 if the selected task has no row. */
    int rowOf(ShopSelection selection) {
        int task = index().task(selection.task());
        return task == Problem.NONE ? -1 : tasks.indexOf(base.contender().orderOf(task));
    }

    @Override
    public int rowCount() {
        return tasks.size();
    }

    @Override
    public int columnCount() {
        return Column.values().length - (hasDue ? 0 : 1);
    }

    @Override
    public GridCell header(int index) {
        Column column = Column.values()[index];
        String arrow = column != order.column() ? "" : order.reversed() ? " ▴" : " ▾";
        GridCell header =
                switch (column) {
                    case TASK -> GridCell.text(TEXTS.get("task") + arrow);
                    case CHANGE -> GridCell.text(TEXTS.get("change") + arrow).withTip(TEXTS.get("change.tip"));
                    case BEFORE -> GridCell.text(base.name() + arrow).withTip(TEXTS.get("complete.tip", base.name()));
                    case AFTER -> GridCell.text(other.name() + arrow).withTip(TEXTS.get("complete.tip", other.name()));
                    case DUE -> GridCell.text(TEXTS.get("due") + arrow);
                };
        return header.boldIf(true);
    }

    @Override
    public GridCell cell(int row, int index) {
        int task = tasks.get(row);
        Task shown = problem().task(task);
        return switch (Column.values()[index]) {
            case TASK -> GridCell.text(shown.name());
            case CHANGE -> change(task);
            case BEFORE -> completion(base, task);
            case AFTER -> completion(other, task);
            case DUE ->
                GridCell.text(shown.hasDue() ? DateText.due(base.scale(), shown.due()) : "")
                        .in(Theme.MUTED);
        };
    }

    private GridCell change(int task) {
        if (shifts.get(task).isEmpty()) {
            return GridCell.EMPTY;
        }
        long shift = shifts.get(task).getAsLong();
        double reach = 0.5 + 0.5 * shift / largestShift;
        String sign = shift == 0 ? "" : shift < 0 ? "−" : "+";
        return GridCell.figure(sign + DurationText.elapsed(base.scale(), Math.abs(shift)))
                .in(shift == 0 ? Theme.MUTED : Theme.TEXT)
                .withBar(Math.min(0.5, reach), Math.max(0.5, reach), shift < 0 ? BarColours.BLUE : BarColours.ORANGE);
    }

    private static GridCell completion(CompareColumn entrant, int task) {
        OptionalLong completion = entrant.contender().completion(task);
        if (completion.isEmpty()) {
            return GridCell.text(TEXTS.get("missing")).in(Theme.MUTED);
        }
        String moment = DateText.moment(entrant.scale(), completion.getAsLong());
        long late = entrant.contender().problem().task(task).tardiness(completion.getAsLong());
        return late == 0
                ? GridCell.text(moment)
                : GridCell.text(TEXTS.get("lateMark", moment))
                        .in(Theme.ERROR)
                        .withTip(TEXTS.get("late.tip", DurationText.elapsed(entrant.scale(), late)));
    }

    private Comparator<Integer> comparator() {
        return switch (order.column()) {
            case TASK -> Comparator.naturalOrder();
            case CHANGE ->
                Comparator.comparingLong(task -> -Math.abs(shifts.get(task).orElse(TimeScale.NEVER)));
            case BEFORE -> Comparator.comparingLong(base.contender().measures()::completion);
            case AFTER -> Comparator.comparingLong(other.contender().measures()::completion);
            case DUE -> Comparator.comparingLong(task -> problem().task(task).due());
        };
    }

    private Problem problem() {
        return base.contender().problem();
    }

    private ModelIndex index() {
        return base.contender().restored().shop().index();
    }
}
