package org.pentad.ui.replan.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.forecast.Forecast;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.time.DateText;
import org.pentad.core.text.time.DurationText;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.daily.OrderStatus;
import org.pentad.planning.daily.OrderTasks;
import org.pentad.planning.risk.RiskText;
import org.pentad.ui.Formats;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.GridCell;
import org.pentad.ui.widgets.GridContent;

/** The rows of the Orders view: the orders that the plan lacks, and then the others, the worst first. */
final class OrderCells implements GridContent {
    private static final List<String> COLUMNS =
            List.of("order", "margin", "due", "complete", "chance", "safe", "weight", "done", "where");
    private static final Set<String> OF_FORECAST = Set.of("chance", "safe");
    private static final Set<String> ABRIDGED_HEADERS = Set.of("margin", "complete", "safe");
    private static final double EVEN_CHANCE = 0.5;

    private final List<String> columns;
    private final Plan plan;
    private final TimeScale scale;
    private final List<Task> unplanned;
    private final List<OrderStatus> orders;

    private final boolean brief;

    /** Brief cells do without weekdays and weights, which their tooltips have, so that all else is in sight. */
    OrderCells(Plan plan, List<Task> unplanned, List<OrderStatus> orders, boolean brief) {
        this.brief = brief;
        this.plan = plan;
        this.unplanned = unplanned;
        this.orders = orders;
        scale = plan.problem().scale();
        columns = COLUMNS.stream()
                .filter(column -> plan.problem().hasSpread() || !OF_FORECAST.contains(column))
                .filter(column -> !brief || !column.equals("weight"))
                .toList();
    }

    OrderCells abridged() {
        return new OrderCells(plan, unplanned, orders, true);
    }

    /** The task by whose due date a row's order is judged. */
    Task taskAt(int row) {
        return row < unplanned.size()
                ? unplanned.get(row)
                : plan.shop().index().taskAt(status(row).judgedBy());
    }

    /** The row of a task's order, or -1. */
    int rowOf(@Nullable Task task) {
        return task == null
                ? -1
                : IntStream.range(0, rowCount())
                        .filter(row -> OrderTasks.orderOf(taskAt(row)) == OrderTasks.orderOf(task))
                        .findFirst()
                        .orElse(-1);
    }

    @Override
    public int rowCount() {
        return unplanned.size() + orders.size();
    }

    @Override
    public int columnCount() {
        return columns.size();
    }

    @Override
    public GridCell header(int column) {
        String key = "orders." + columns.get(column);
        return brief && ABRIDGED_HEADERS.contains(columns.get(column))
                ? GridCell.text(ReplanTexts.get(key + ".brief")).withTip(ReplanTexts.get(key))
                : GridCell.text(ReplanTexts.get(key));
    }

    @Override
    public GridCell cell(int row, int column) {
        if (row < unplanned.size()) {
            return unplannedCell(unplanned.get(row), columns.get(column));
        }
        OrderStatus order = status(row);
        return switch (columns.get(column)) {
            case "order" ->
                GridCell.text(plan.problem().task(order.order()).name())
                        .in(order.isFinished() ? Theme.MUTED : Theme.TEXT)
                        .withTip(ReplanTexts.get(
                                "orders.order.tip",
                                plan.problem().task(order.order()).name(),
                                weight(order)));
            case "margin" -> margin(order);
            case "due" -> order.hasDue() ? day(order.due()).withTip(DateText.due(scale, order.due())) : GridCell.EMPTY;
            case "complete" -> day(order.completion()).withTip(DateText.moment(scale, order.completion()));
            case "chance" -> order.hasDue() ? chance(plan.forecast().chance(order.judgedBy())) : GridCell.EMPTY;
            case "safe" -> {
                long safe = plan.safeCompletion(order.judgedBy());
                yield day(safe).withTip(ReplanTexts.get("orders.safe.tip", DateText.moment(scale, safe)));
            }
            case "done" -> GridCell.figure(Formats.percent(order.isFinished() ? 1 : Math.min(0.99, order.shareDone())));
            case "where" -> where(order);
            default -> GridCell.figure(weight(order));
        };
    }

    private String weight(OrderStatus order) {
        return Formats.number(plan.problem().task(order.judgedBy()).weight());
    }

    private GridCell unplannedCell(Task task, String column) {
        return switch (column) {
            case "order" -> GridCell.text(String.valueOf(task.getName()));
            case "margin" -> GridCell.text(ReplanTexts.get("orders.unplanned")).in(Theme.WARNING);
            case "due" -> task.getDue() == null ? GridCell.EMPTY : day(scale.tick(task.getDue()));
            default -> GridCell.EMPTY;
        };
    }

    /** The end of a day belongs to that day. */
    private GridCell day(long tick) {
        long within = DateText.endsDay(scale, tick) ? tick - 1 : tick;
        return GridCell.text(brief ? DateText.date(scale, within) : DateText.day(scale, within));
    }

    private static GridCell chance(double chance) {
        Theme doubtful = chance < EVEN_CHANCE ? Theme.ERROR : Theme.WARNING;
        return GridCell.figure(RiskText.chance(chance))
                .in(chance >= Forecast.SAFE_SHARE ? Theme.GOOD : doubtful)
                .withTip(ReplanTexts.get("orders.chance.tip"));
    }

    private GridCell margin(OrderStatus order) {
        if (!order.hasDue()) {
            return GridCell.EMPTY;
        }
        String text = ReplanTexts.get(
                order.isLate() ? "outcome.late" : "orders.spare",
                DurationText.elapsed(scale, roughly(Math.abs(order.pastDue()))));
        return GridCell.text(text)
                .in(order.isLate() ? Theme.ERROR : Theme.GOOD)
                .withTip(
                        order.judgedBy() == order.order()
                                ? ""
                                : ReplanTexts.get(
                                        "orders.component",
                                        plan.problem().task(order.judgedBy()).name(),
                                        text));
    }

    /** Minutes would only widen the column. */
    private long roughly(long ticks) {
        long unit = scale.ticksPerHour() * (scale.hasDates() && scale.hours(ticks) >= 48 ? 24L : 1L);
        return ticks < unit ? ticks : Math.round((double) ticks / unit) * unit;
    }

    private GridCell where(OrderStatus order) {
        if (order.isFinished()) {
            return GridCell.text(ReplanTexts.get("orders.finished")).in(Theme.MUTED);
        }
        List<Integer> steps = order.running().isEmpty() ? List.of(order.next()) : order.running();
        String machines = steps.stream().map(this::machineOf).distinct().collect(Collectors.joining(", "));
        String tip = steps.stream()
                .map(step -> plan.problem().describe(step) + ": " + machineOf(step) + ", "
                        + DateText.period(
                                scale,
                                plan.schedule().start(step),
                                plan.schedule().end(step)))
                .collect(Collectors.joining("\n"));
        return (order.running().isEmpty()
                        ? GridCell.text(ReplanTexts.get("orders.next", machines))
                                .in(Theme.MUTED)
                        : GridCell.text(machines))
                .withTip(tip);
    }

    private String machineOf(int step) {
        return plan.problem().machine(plan.schedule().machine(step)).name();
    }

    private OrderStatus status(int row) {
        return orders.get(row - unplanned.size());
    }
}
