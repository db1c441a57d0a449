package org.pentad.io.internal.write;

import static org.pentad.io.internal.write.TableData.row;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.io.Column;
import org.pentad.io.Table;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.internal.value.NameList;
import org.pentad.io.internal.value.Weekdays;
import org.pentad.model.Alternative;
import org.pentad.model.Clock;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.Named;
import org.pentad.model.PentadFactory;
import org.pentad.model.Resource;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.query.ShopTimes;

/** A shop as tables, with nothing left out. It copes with a model that is not valid. */
public final class ShopTables {
    /** Follows the name of a group that a machine has too. */
    public static final String GROUP_MARK = " (group)";

    private static final TableData.Fixed DASH = new TableData.Fixed("-");
    private static final double HOUR = 3600;

    private final Shop shop;
    private final ZoneId zone;
    private final Set<String> machineNames;

    ShopTables(Shop shop) {
        this.shop = shop;
        this.zone = ShopTimes.zone(shop);
        this.machineNames = shop.getMachines().stream().map(Machine::getName).collect(Collectors.toSet());
    }

    /** A number in digits that read back as the same number, whichever decimal mark a reader expects. */
    public static String plain(double number) {
        String digits = Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
        return digits.matches("[1-9]\\d{0,2}\\.\\d{3}") ? digits + "0" : digits;
    }

    /** Every table, whether or not it has rows. */
    List<TableData> all() {
        ScheduleTables schedules = new ScheduleTables(shop, this);
        return List.of(
                settings(),
                machines(),
                shifts(),
                holidays(),
                downtime(),
                tasks(),
                processes(),
                changeovers(),
                progress(),
                pins(),
                schedules.settings(),
                schedules.steps());
    }

    /** The tables that have rows, and those whose being empty says something. */
    List<TableData> needed() {
        return all().stream()
                .filter(data -> data.table() == Table.PROCESSES
                        || data.table() == Table.TASKS
                        || data.table() == Table.PROGRESS && shop.isTracksProgress()
                        || !data.isEmpty())
                .toList();
    }

    private TableData settings() {
        return new TableData(Table.SETTINGS, Table.SETTINGS.required(), () -> Stream.of(
                        row("Name", shop.getName()),
                        row("Start", moment(shop.getStart())),
                        row("Time zone", shop.getClock() == Clock.UNITS ? shop.getTimeZone() : zone.getId()),
                        row("Clock", shop.getClock() == Clock.UNITS ? "units" : null),
                        row("Names", hasSimilarNames() ? "exact" : null))
                .filter(values -> values[1] != null));
    }

    private boolean hasSimilarNames() {
        Stream<String> families = Stream.concat(
                alternatives().map(Alternative::getFamily),
                resources()
                        .flatMap(resource -> resource.getChangeovers().stream())
                        .flatMap(each -> Stream.of(each.getFrom(), each.getTo())));
        return Stream.of(
                        shop.getCalendars().stream().map(Named::getName),
                        shop.getGroups().stream().map(Named::getName),
                        shop.getProcesses().stream().map(Named::getName),
                        families)
                .anyMatch(names -> {
                    Set<String> keys = new HashSet<>();
                    return !names.filter(Objects::nonNull)
                            .distinct()
                            .map(Spelling::nameKey)
                            .allMatch(keys::add);
                });
    }

    private TableData machines() {
        return new TableData(
                Table.MACHINES,
                Table.MACHINES.columns(),
                () -> Stream.concat(
                        shop.getMachines().stream()
                                .map(machine -> row(
                                        machine.getName(),
                                        name(machine.getGroup()),
                                        name(machine.getCalendar()),
                                        machine.getMode().getLiteral())),
                        shop.getGroups().stream()
                                .filter(group -> group.getMachines().isEmpty())
                                .map(group -> row(null, group.getName(), null, null))));
    }

    private TableData shifts() {
        return new TableData(Table.SHIFTS, Table.SHIFTS.required(), () -> shop.getCalendars().stream()
                .flatMap(calendar -> calendar.getShifts().isEmpty()
                        ? Stream.<@Nullable Object[]>of(row(calendar.getName(), DASH, DASH, DASH))
                        : calendar.getShifts().stream()
                                .map(shift -> row(
                                        calendar.getName(),
                                        Weekdays.format(shift.getDays()),
                                        shift.getFrom(),
                                        shift.getTo()))));
    }

    private TableData holidays() {
        return new TableData(
                Table.HOLIDAYS,
                List.of(Column.CALENDAR, Column.DATE),
                () -> Stream.concat(
                        shop.getHolidays().stream().map(holiday -> row(null, holiday.getDate())),
                        shop.getCalendars().stream().flatMap(calendar -> calendar.getHolidays().stream()
                                .map(holiday -> row(list(List.of(calendar)), holiday.getDate())))));
    }

    private TableData downtime() {
        return new TableData(Table.DOWNTIME, Table.DOWNTIME.columns(), () -> shop.getMachines().stream()
                .flatMap(machine -> machine.getDowntime().stream()
                        .map(down -> row(
                                list(List.of(machine)),
                                moment(down.getFrom()),
                                down.getTo() == null ? "for good" : moment(down.getTo()),
                                down.getReason()))));
    }

    private TableData tasks() {
        List<Column> columns = Table.TASKS.columns().stream()
                .filter(column -> column != Column.PRIORITY)
                .toList();
        return new TableData(Table.TASKS, columns, () -> shop.getTasks().stream()
                .map(task -> row(
                        task.getName(),
                        name(task.getProcess()),
                        task.getQuantity(),
                        moment(task.getRelease()),
                        due(task.getDue()),
                        task.getWeight(),
                        name(task.getPartOf()),
                        number(task.getNeededAt()))));
    }

    private TableData processes() {
        List<Column> columns = List.of(
                Column.PROCESS,
                Column.STEP,
                Column.NAME,
                Column.MACHINES,
                Column.SETUP,
                Column.TIME,
                Column.PER,
                Column.WAIT,
                Column.FAMILY,
                Column.AFTER);
        return new TableData(Table.PROCESSES, columns, () -> shop.getProcesses().stream()
                .flatMap(process -> process.getSteps().isEmpty()
                        ? Stream.<@Nullable Object[]>of(Arrays.copyOf(row(process.getName(), DASH), columns.size()))
                        : process.getSteps().stream().flatMap(this::rows)));
    }

    private Stream<@Nullable Object[]> rows(Step step) {
        Object after = step.getAfter().isEmpty()
                ? step.isIndependent() ? DASH : null
                : new TableData.Fixed(step.getAfter().stream()
                        .map(earlier -> String.valueOf(earlier.getNumber()))
                        .collect(Collectors.joining("|")));
        List<Alternative> alternatives = step.getAlternatives().isEmpty()
                ? List.of(PentadFactory.eINSTANCE.createAlternative())
                : step.getAlternatives();
        boolean anyFamily = alternatives.stream().anyMatch(each -> each.getFamily() != null);
        return alternatives.stream()
                .map(each -> row(
                        step.getProcess().getName(),
                        number(step),
                        step.getName(),
                        list(each.getMachines()),
                        each.getSetup(),
                        each.getTime(),
                        each.getPer().getLiteral(),
                        each.getWait(),
                        each.getFamily() == null && anyFamily ? DASH : each.getFamily(),
                        after));
    }

    private TableData changeovers() {
        return new TableData(Table.CHANGEOVERS, Table.CHANGEOVERS.required(), () -> resources()
                .flatMap(resource -> resource.getChangeovers().stream()
                        .map(each -> row(list(List.of(resource)), each.getFrom(), each.getTo(), each.getTime()))));
    }

    private TableData progress() {
        return new TableData(Table.PROGRESS, Table.PROGRESS.columns(), () -> shop.getTasks().stream()
                .flatMap(task -> task.getProgress().stream()
                        .map(each -> row(
                                task.getName(),
                                number(each.getStep()),
                                name(each.getMachine()),
                                moment(each.getStart()),
                                moment(each.getEnd()),
                                each.getRemaining(),
                                each.isMayMove() ? "yes" : null))));
    }

    private TableData pins() {
        return new TableData(
                Table.PINS, Table.PINS.columns(), () -> shop.getTasks().stream().flatMap(task -> task.getPins().stream()
                        .map(pin -> row(
                                task.getName(),
                                number(pin.getStep()),
                                name(pin.getMachine()),
                                moment(pin.getStart())))));
    }

    private Stream<Resource> resources() {
        return Stream.concat(shop.getGroups().stream(), shop.getMachines().stream());
    }

    private Stream<Alternative> alternatives() {
        return shop.getProcesses().stream()
                .flatMap(process -> process.getSteps().stream())
                .flatMap(step -> step.getAlternatives().stream());
    }

    /** Quotes keep a list from being taken for the one machine that has its very text as a name. */
    private String list(List<? extends Named> items) {
        List<String> names = items.stream()
                .map(item -> Objects.toString(item.getName(), "")
                        + (item instanceof MachineGroup && machineNames.contains(item.getName()) ? GROUP_MARK : ""))
                .toList();
        String joined = NameList.join(names);
        return names.size() > 1 && machineNames.contains(joined) ? NameList.joinQuoted(names) : joined;
    }

    static @Nullable String name(@Nullable Named item) {
        return item == null ? null : item.getName();
    }

    static @Nullable BigDecimal number(@Nullable Step step) {
        return step == null || step.getNumber() == null
                ? null
                : step.getNumber().value();
    }

    @Nullable
    Object moment(@Nullable Instant moment) {
        if (moment == null) {
            return null;
        }
        return shop.getClock() == Clock.UNITS ? (Object) (moment.getEpochSecond() / HOUR) : moment.atZone(zone);
    }

    /** The end of a day is written as that day. */
    private @Nullable Object due(@Nullable Instant due) {
        Object written = moment(due);
        return written instanceof ZonedDateTime time
                        && time.equals(time.toLocalDate().atStartOfDay(zone))
                ? time.toLocalDate().minusDays(1)
                : written;
    }
}
