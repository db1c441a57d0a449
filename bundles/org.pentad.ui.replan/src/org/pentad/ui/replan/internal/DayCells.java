package org.pentad.ui.replan.internal;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.text.time.DateText;
import org.pentad.planning.daily.DayQueues;
import org.pentad.planning.daily.StepProgress;
import org.pentad.ui.Formats;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.GridCell;
import org.pentad.ui.widgets.GridContent;

/** The rows of the Today view. */
record DayCells(DayQueues queues, List<StepProgress> steps, List<String> columns) implements GridContent {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");

    DayCells(DayQueues queues, List<StepProgress> steps) {
        this(queues, steps, columnsFor(queues.plan().problem(), steps));
    }

    /** {@code 08:00–17:30}. */
    static String clockTimes(TimeScale scale, Interval hours) {
        return CLOCK.format(scale.dateTime(hours.from())) + "–" + CLOCK.format(scale.dateTime(hours.to()));
    }

    private static List<String> columnsFor(Problem problem, List<StepProgress> steps) {
        List<String> columns = new ArrayList<>(List.of("machine", "state", "step", "planned", "pieces"));
        if (!problem.operators().isEmpty()) {
            columns.add("operator");
        }
        if (steps.stream().anyMatch(one -> !problem.stepName(one.step()).isEmpty())) {
            columns.add("work");
        }
        return columns;
    }

    @Override
    public int rowCount() {
        return steps.size();
    }

    @Override
    public int columnCount() {
        return columns.size();
    }

    @Override
    public GridCell header(int column) {
        return GridCell.text(ReplanTexts.get("today." + columns.get(column)));
    }

    /** The state changes under the planner's hands, and the columns must not move. */
    @Override
    public Optional<String> sample(int column) {
        return columns.get(column).equals("state") ? Optional.of(ReplanTexts.get("today.overdue")) : Optional.empty();
    }

    @Override
    public GridCell cell(int row, int column) {
        StepProgress one = steps.get(row);
        Problem problem = queues.plan().problem();
        Schedule schedule = queues.plan().schedule();
        int step = one.step();
        boolean first = row == 0 || schedule.machine(steps.get(row - 1).step()) != schedule.machine(step);
        return switch (columns.get(column)) {
            case "machine" ->
                GridCell.text(problem.machine(schedule.machine(step)).name())
                        .boldIf(first)
                        .in(first ? Theme.TEXT : Theme.MUTED);
            case "state" -> state(one);
            case "step" -> GridCell.text(problem.task(problem.taskOf(step)).name() + " · " + problem.stepLabel(step));
            case "planned" ->
                GridCell.text(time(schedule.start(step), schedule.start(step)) + "–"
                                + time(schedule.end(step), schedule.end(step) - 1))
                        .withTip(DateText.period(problem.scale(), schedule.start(step), schedule.end(step)));
            case "pieces" ->
                GridCell.figure(
                        Formats.number(one.state() == StepProgress.State.DONE ? one.pieces() : one.piecesCounted())
                                + " / " + Formats.number(one.pieces()));
            case "operator" -> GridCell.text(String.join(", ", queues.operators(one)));
            default -> GridCell.text(problem.stepName(step));
        };
    }

    /** The time of day, or only the weekday where the work lies on another day. */
    private String time(long tick, long worked) {
        TimeScale scale = queues.plan().problem().scale();
        LocalDate listed = scale.dateTime(queues.day().from()).toLocalDate();
        return queues.day().contains(worked)
                        || scale.dateTime(worked).toLocalDate().equals(listed)
                ? CLOCK.format(scale.dateTime(tick))
                : Formats.day(scale.dateTime(worked).getDayOfWeek());
    }

    private GridCell state(StepProgress one) {
        return switch (one.state()) {
            case DONE -> GridCell.text(ReplanTexts.get("today.done")).in(Theme.GOOD);
            case RUNNING -> GridCell.text(ReplanTexts.get("today.running")).in(Theme.ACCENT);
            case PAUSED -> GridCell.text(ReplanTexts.get("today.paused")).in(Theme.WARNING);
            case NOT_STARTED ->
                queues.isOverdue(one)
                        ? GridCell.text(ReplanTexts.get("today.overdue")).in(Theme.ERROR)
                        : GridCell.EMPTY;
        };
    }
}
