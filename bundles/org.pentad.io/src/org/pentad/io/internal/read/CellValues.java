package org.pentad.io.internal.read;

import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pentad.core.input.Finding.Severity;
import org.pentad.io.Column;
import org.pentad.io.grid.Cell;
import org.pentad.io.internal.layout.Heading;
import org.pentad.io.internal.layout.Layout;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.internal.value.AmbiguousValue;
import org.pentad.io.internal.value.Basis;
import org.pentad.io.internal.value.DateOrder;
import org.pentad.io.internal.value.DateText;
import org.pentad.io.internal.value.DecimalMark;
import org.pentad.io.internal.value.DurationText;
import org.pentad.io.value.Dates;
import org.pentad.io.value.DurationUnit;
import org.pentad.io.value.Durations;
import org.pentad.io.value.ValueException;
import org.pentad.model.Clock;

/** Reads one sheet's cells as durations, numbers and dates, and reports what is wrong or assumed. */
final class CellValues {
    private static final Pattern COUNT = Pattern.compile("(.*\\d)\\s*(\\p{L}+)\\.?(?:\\(s\\))?");
    private static final double HOUR_SECONDS = 3600;

    private final Draft draft;
    private final Conventions conventions;
    private final DecimalMark sheetMark;
    /** Equal cells are one object, and a column has few different ones. */
    private final Map<DurationUnit, Map<Cell, DurationText>> durations = new EnumMap<>(DurationUnit.class);

    private final Map<Heading, DateOrder> orders = new HashMap<>();

    CellValues(Layout layout, Draft draft, Conventions conventions) {
        this.draft = draft;
        this.conventions = conventions;
        this.sheetMark = conventions.decimalMark(layout);
    }

    /** Whether the cell has a value at all; an error if it shows a spreadsheet's. */
    boolean isSound(Row row, Heading heading) {
        Cell cell = row.cell(heading);
        if (cell.kind() == Cell.Kind.ERROR) {
            fail(
                    row,
                    heading,
                    Messages.text(
                            cell.text().startsWith("=") ? "cell.notComputed" : "cell.error",
                            Messages.excerpt(cell.text())));
        }
        return cell.kind() != Cell.Kind.ERROR;
    }

    /** Reads a cell of the row, or a part of one. */
    Optional<DurationText> duration(Row row, Heading heading, Cell cell) {
        if (!isSound(row, heading) || isMadeDate(row, heading, cell)) {
            return Optional.empty();
        }
        try {
            DurationUnit unit = unit(row, heading);
            Map<Cell, DurationText> known = durations.computeIfAbsent(unit, unused -> new IdentityHashMap<>());
            DurationText read = known.get(cell);
            if (read == null) {
                read = DurationText.parse(
                        cell.text(), cell.kind() == Cell.Kind.TIME ? DurationUnit.HOURS : unit, mark(cell));
                known.put(cell, read);
            }
            remarkOn(read, cell.text(), unit, row, heading);
            return Optional.of(read);
        } catch (ValueException exception) {
            return refuse(row, heading, exception);
        }
    }

    /** Spreadsheets make dates of what looks like one, such as 1-2 and 3/4. */
    boolean isMadeDate(Row row, Heading heading, Cell cell) {
        if (cell.kind() == Cell.Kind.DATE) {
            fail(row, heading, Messages.text("cell.madeDate", cell.text()));
        }
        return cell.kind() == Cell.Kind.DATE;
    }

    private static DurationUnit unit(Row row, Heading heading) throws ValueException {
        if (heading.hasUnit() || !row.has(Column.UNIT)) {
            return heading.unit();
        }
        String word = row.name(Column.UNIT);
        return DurationUnit.named(word)
                .orElseThrow(() -> new ValueException(Messages.text("unit.bad", Messages.excerpt(word))));
    }

    private void remarkOn(DurationText read, String text, DurationUnit unit, Row row, Heading heading) {
        if (read.range()) {
            draft.report()
                    .warning(
                            row.place(heading),
                            "duration.range",
                            heading.key(),
                            text,
                            Durations.format(read.duration()));
        }
        if (read.form() == DurationText.Form.CLOCK && unit != DurationUnit.HOURS) {
            draft.report()
                    .once(
                            Severity.WARNING,
                            row.place(heading),
                            "duration.clock",
                            text,
                            Durations.format(read.duration()));
        }
        if (read.form() == DurationText.Form.DAYS
                || read.form() == DurationText.Form.BARE && unit == DurationUnit.DAYS) {
            draft.report()
                    .once(Severity.NOTE, row.place(heading), "duration.days", text, Durations.format(read.duration()));
        }
    }

    private DecimalMark mark(Cell cell) {
        return cell.kind() == Cell.Kind.NUMBER ? DecimalMark.POINT : sheetMark;
    }

    /** A number, which may be followed by a word for pieces. */
    Optional<Double> number(Row row, Heading heading) {
        Cell cell = row.cell(heading);
        if (!isSound(row, heading) || isMadeDate(row, heading, cell)) {
            return Optional.empty();
        }
        String text = Spelling.fold(cell.text());
        Matcher count = COUNT.matcher(text);
        try {
            double number = mark(cell)
                    .parse(count.matches() && Basis.named(count.group(2)) == Basis.PIECE ? count.group(1) : text);
            if (!Double.isFinite(number)) {
                throw new ValueException(Messages.text("number.bad", Messages.excerpt(cell.text())));
            }
            return Optional.of(number);
        } catch (ValueException exception) {
            return refuse(row, heading, exception);
        }
    }

    Optional<Instant> moment(Row row, Heading heading, boolean endOfDay) {
        if (draft.shop().getClock() == Clock.UNITS) {
            return number(row, heading)
                    .map(units ->
                            Instant.EPOCH.plusSeconds((long) Math.max(-1e15, Math.min(1e15, units * HOUR_SECONDS))));
        }
        ZoneId zone = draft.zone();
        return date(row, heading).map(date -> {
            Instant moment = endOfDay ? date.end(zone) : date.start(zone);
            draft.markUsesZone();
            if (date.isSkippedIn(zone)) {
                draft.report()
                        .warning(row.place(heading), "date.skipped", heading.key(), zone, Dates.format(moment, zone));
            }
            return moment;
        });
    }

    Optional<DateText> date(Row row, Heading heading) {
        Cell cell = row.cell(heading);
        if (!isSound(row, heading)) {
            return Optional.empty();
        }
        try {
            DateText date = DateText.parse(cell.text(), orders.computeIfAbsent(heading, conventions::dateOrder));
            if (date.form() != DateText.Form.PLAIN) {
                Severity severity = date.form() == DateText.Form.ORDERED ? Severity.NOTE : Severity.WARNING;
                draft.report()
                        .once(severity, row.place(heading), "date.assumed." + date.form(), cell.text(), date.date());
            }
            if (cell.kind() == Cell.Kind.DATE
                    && conventions.showsOrder(heading)
                    && DateOrder.isSwappable(date.date())) {
                draft.report().once(Severity.WARNING, row.place(heading), "date.mixed", cell.text());
            }
            return Optional.of(date);
        } catch (ValueException exception) {
            return refuse(row, heading, exception);
        }
    }

    private <T> Optional<T> refuse(Row row, Heading heading, ValueException exception) {
        if (exception instanceof AmbiguousValue ambiguous) {
            draft.report().ask(ambiguous.question());
        }
        fail(row, heading, exception.getMessage());
        return Optional.empty();
    }

    private static void fail(Row row, Heading heading, String message) {
        row.fail(row.place(heading), heading.key(), message);
    }
}
