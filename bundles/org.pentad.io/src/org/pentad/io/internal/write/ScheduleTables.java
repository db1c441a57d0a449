package org.pentad.io.internal.write;

import static org.pentad.io.internal.write.TableData.row;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.io.Table;
import org.pentad.model.Assignment;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Shop;

/** The schedules that a shop keeps, as two tables. */
public final class ScheduleTables {
    public static final String SCHEDULER = "Scheduler";
    public static final String OBJECTIVE = "Objective";
    public static final String START = "Start";
    public static final String NOW = "Now";
    public static final String REPAIRS = "Repairs";
    public static final String FINGERPRINT = "Fingerprint";
    public static final String LOWER_BOUND = "Lower bound";
    public static final String SOLVE_TIME = "Solve time";
    public static final String CURRENT = "Current";
    /** Precedes the key of a scheduler's parameter. */
    public static final String PARAMETER = "Parameter ";
    /** The state of a row that tells where part of the step above it was done. */
    public static final String EARLIER_WORK = "earlier work";

    private final Shop shop;
    private final ShopTables tables;

    ScheduleTables(Shop shop, ShopTables tables) {
        this.shop = shop;
        this.tables = tables;
    }

    TableData settings() {
        return new TableData(
                Table.STORED_SCHEDULES, Table.STORED_SCHEDULES.columns(), () -> shop.getSchedules().stream()
                        .flatMap(this::settings));
    }

    private Stream<@Nullable Object[]> settings(SavedSchedule schedule) {
        String name = schedule.getName();
        // A spreadsheet would keep only 15 digits of a number.
        TableData.Fixed bound = new TableData.Fixed(ShopTables.plain(schedule.getLowerBound()));
        Stream<@Nullable Object[]> facts = Stream.of(
                row(name, CURRENT, schedule == shop.getCurrentSchedule() ? "yes" : "no"),
                row(name, SCHEDULER, schedule.getScheduler()),
                row(name, OBJECTIVE, schedule.getObjective()),
                row(name, START, tables.moment(schedule.getStart())),
                row(name, NOW, tables.moment(schedule.getNow())),
                row(name, REPAIRS, ShopTables.name(schedule.getRepaired())),
                row(name, FINGERPRINT, schedule.getFingerprint()),
                row(name, LOWER_BOUND, bound),
                row(name, SOLVE_TIME, schedule.getSolveTime()));
        return Stream.concat(
                facts.filter(values -> values[2] != null),
                schedule.getSettings().stream()
                        .map(setting -> row(name, PARAMETER + setting.getKey(), setting.getValue())));
    }

    TableData steps() {
        return new TableData(Table.STORED_STEPS, Table.STORED_STEPS.columns(), () -> shop.getSchedules().stream()
                .flatMap(schedule -> schedule.getAssignments().stream()
                        .flatMap(assignment -> steps(schedule.getName(), assignment))));
    }

    private Stream<@Nullable Object[]> steps(@Nullable String schedule, Assignment assignment) {
        String task = ShopTables.name(assignment.getTask());
        BigDecimal step = ShopTables.number(assignment.getStep());
        return Stream.concat(
                Stream.<@Nullable Object[]>of(row(
                        schedule,
                        task,
                        step,
                        ShopTables.name(assignment.getMachine()),
                        tables.moment(assignment.getStart()),
                        tables.moment(assignment.getEnd()),
                        assignment.getState().getLiteral(),
                        unlessZero(assignment.getSetupLeft()),
                        unlessZero(assignment.getRunLeft()),
                        assignment.getShareLeft() == 1 ? null : assignment.getShareLeft())),
                assignment.getEarlierWork().stream()
                        .map(work -> row(
                                schedule,
                                task,
                                step,
                                ShopTables.name(work.getMachine()),
                                tables.moment(work.getStart()),
                                tables.moment(work.getEnd()),
                                EARLIER_WORK,
                                null,
                                null,
                                null)));
    }

    private static @Nullable Duration unlessZero(@Nullable Duration duration) {
        return Duration.ZERO.equals(duration) ? null : duration;
    }
}
