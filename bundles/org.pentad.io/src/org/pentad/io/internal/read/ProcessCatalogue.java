package org.pentad.io.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pentad.core.input.Finding.Severity;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Limits;
import org.pentad.io.Column;
import org.pentad.io.internal.grid.FileLimits;
import org.pentad.io.internal.layout.Heading;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.value.Suggestions;
import org.pentad.model.Process;
import org.pentad.model.values.StepNumber;

/** Gathers the rows of each process, and knows the processes by every name that tasks may call them. */
final class ProcessCatalogue {
    /** A process with its rows, and with the order that they name, if any. */
    record Entry(Process process, String order, List<Row> rows) {}

    private static final List<Column> STEP_COLUMNS = List.of(
            Column.STEP,
            Column.MACHINES,
            Column.TIME,
            Column.MATRIX,
            Column.MORE_MACHINES,
            Column.GROUP,
            Column.SETUP,
            Column.NAME);

    private static final long HASH_FACTOR = 1_000_003;

    private final Draft draft;
    private final Names<Process> names;
    private final Names<List<Process>> byOrder;
    private final Map<Process, Entry> entries = new LinkedHashMap<>();
    private final StepIndex steps = new StepIndex();
    private int stepCount;

    /** With {@code incomplete}, the processes could not be read. */
    ProcessCatalogue(Draft draft, boolean incomplete) {
        this.draft = draft;
        this.names = draft.newNames();
        this.byOrder = draft.newNames();
        if (incomplete) {
            names.markIncomplete();
        }
    }

    Names<Process> names() {
        return names;
    }

    StepIndex steps() {
        return steps;
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    /** The processes of an order that has several parts. */
    List<Process> partsOf(String order) {
        return byOrder.find(order).orElse(List.of());
    }

    /** The name of one part of an order. */
    static String partName(String order, String part) {
        return order.isEmpty() || part.isEmpty() || order.equals(part)
                ? part.isEmpty() ? order : part
                : order + " " + part;
    }

    void read(Rows rows, AlternativeReader alternatives) throws InputException {
        rows.fillDown(Column.TASK, null);
        rows.fillDown(Column.PROCESS, Column.TASK);
        if (rows.layout().find(Column.TIME).filter(Heading::isForStatedQuantity).isPresent()) {
            rows.fillDown(Column.QUANTITY, rows.has(Column.TASK) ? Column.TASK : Column.PROCESS);
        }
        checkSize(rows);
        Set<String> ordersWithParts = ordersWithParts(rows);
        Map<Entry, List<Row>> stepRows = new IdentityHashMap<>();
        List<Entry> met = new ArrayList<>();
        List<Heading> otherNames = Stream.of(Column.PROCESS, Column.TASK)
                .flatMap(column -> rows.layout().runnersUp(column).stream())
                .toList();
        List<Heading> stepHeadings = STEP_COLUMNS.stream()
                .flatMap(column -> rows.layout().all(column).stream())
                .toList();
        for (int position = 0; position < rows.size(); position++) {
            Row row = rows.get(position);
            Optional<Entry> entry = entry(row, ordersWithParts, otherNames);
            if (entry.isEmpty()) {
                alternatives.read(row);
                continue;
            }
            entry.get().rows().add(row);
            List<Row> own = stepRows.computeIfAbsent(entry.get(), first -> {
                met.add(first);
                return new ArrayList<>();
            });
            if (!isHeading(row, stepHeadings)) {
                own.add(row);
            }
        }
        for (Entry entry : met) {
            stepCount += new StepReader(draft, entry.process(), alternatives, steps).read(stepRows.get(entry));
            FileLimits.check(rows.layout().grid().origin().file(), stepCount, Limits.STEPS, "limit.steps");
        }
    }

    private static Set<String> ordersWithParts(Rows rows) {
        Map<String, String> firstPart = new HashMap<>();
        Set<String> orders = new HashSet<>();
        if (rows.has(Column.TASK) && rows.has(Column.PROCESS)) {
            rows.stream().filter(row -> !row.cell(Column.PROCESS).isBlank()).forEach(row -> {
                String order = Spelling.nameKey(row.name(Column.TASK));
                String part = Spelling.nameKey(row.name(Column.PROCESS));
                if (!firstPart.computeIfAbsent(order, unused -> part).equals(part)) {
                    orders.add(order);
                }
            });
        }
        return orders;
    }

    private Optional<Entry> entry(Row row, Set<String> ordersWithParts, List<Heading> otherNames) {
        boolean ordered = row.rows().has(Column.TASK)
                && (row.has(Column.TASK) || !row.rows().has(Column.PROCESS));
        String order = ordered ? row.requireText(Column.TASK) : "";
        String part = ordered ? row.text(Column.PROCESS) : row.requireText(Column.PROCESS);
        String name = ordered && ordersWithParts.isEmpty() ? order : partName(order, part);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Optional<Process> earlier = names.find(name)
                .filter(process -> Spelling.nameKey(process.getName()).equals(Spelling.nameKey(name)));
        if (earlier.isPresent()) {
            if (!earlier.get().getName().equals(name)) {
                row.once(
                        Severity.WARNING,
                        ordered ? Column.TASK : Column.PROCESS,
                        "name.respelt",
                        name,
                        earlier.get().getName());
            }
            return earlier.map(entries::get);
        }
        Process process = draft.add(draft.shop().getProcesses(), Draft.FACTORY.createProcess(), name, row);
        names.add(name, process);
        checkSlip(row, ordered ? Column.TASK : Column.PROCESS);
        Stream.concat(
                        Stream.of(part, partName(order, part)),
                        otherNames.stream()
                                .map(heading ->
                                        row.rows().cell(row.position(), heading).name()))
                .filter(alias -> !alias.isEmpty() && !alias.equals(name))
                .forEach(alias -> names.alias(alias, process));
        if (ordered && !ordersWithParts.isEmpty()) {
            byOrder.obtain(order, unused -> new ArrayList<>()).add(process);
            row.report().once(Severity.NOTE, row.rows().layout().grid().place(), "process.partsOfOrders", name);
        }
        entries.put(process, new Entry(process, order, new ArrayList<>()));
        return Optional.of(entries.get(process));
    }

    /** A name mistyped in one row would split its process in two. It shows where the steps count on under a similar name. */
    private void checkSlip(Row row, Column owner) {
        if (row.position() == 0) {
            return;
        }
        Row above = row.rows().get(row.position() - 1);
        Optional<StepNumber> before = steps.number(above.name(Column.STEP));
        boolean countsOn = before.isPresent()
                && steps.number(row.name(Column.STEP))
                        .filter(step -> step.compareTo(before.get()) > 0)
                        .isPresent();
        String name = row.name(owner);
        String other = above.name(owner);
        if (countsOn
                && !name.replaceAll("\\d", "").equals(other.replaceAll("\\d", ""))
                && !Suggestions.didYouMean(name, List.of(other)).isEmpty()) {
            row.report().warning(row.place(owner), "name.lookalike", name, other);
        }
    }

    /** Refuses too many steps before any is made. */
    private static void checkSize(Rows rows) throws InputException {
        if (rows.size() > Limits.STEPS) {
            long[] steps = rows.stream()
                    .mapToLong(row -> Stream.of(Column.TASK, Column.PROCESS, Column.STEP, Column.NAME)
                            .map(row::name)
                            .flatMapToInt(name -> (name + "\n").chars())
                            .asLongStream()
                            .reduce(0, (hash, letter) -> hash * HASH_FACTOR + letter))
                    .sorted()
                    .toArray();
            long different = IntStream.range(0, steps.length)
                    .filter(index -> index == 0 || steps[index] != steps[index - 1])
                    .count();
            FileLimits.check(rows.layout().grid().origin().file(), different, Limits.STEPS, "limit.steps");
        }
    }

    /** A row may name a process and leave its steps to the rows below, or say by a dash that it has none. */
    private static boolean isHeading(Row row, List<Heading> stepHeadings) {
        if (!stepHeadings.stream()
                .allMatch(heading -> row.rows().cell(row.position(), heading).isNothing())) {
            return false;
        }
        Column owner = row.rows().has(Column.PROCESS) ? Column.PROCESS : Column.TASK;
        return !row.cell(Column.STEP).isBlank()
                || row.position() + 1 < row.rows().size()
                        && row.rows().get(row.position() + 1).leavesOut(owner);
    }
}
