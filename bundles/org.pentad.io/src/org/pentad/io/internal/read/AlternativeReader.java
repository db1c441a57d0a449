package org.pentad.io.internal.read;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pentad.core.input.Finding.Severity;
import org.pentad.io.Column;
import org.pentad.io.grid.Cell;
import org.pentad.io.internal.layout.Heading;
import org.pentad.io.internal.layout.Layout;
import org.pentad.io.internal.text.Vocabulary;
import org.pentad.io.internal.value.Basis;
import org.pentad.io.internal.value.DurationText;
import org.pentad.io.internal.value.NameList;
import org.pentad.model.Alternative;
import org.pentad.model.Per;
import org.pentad.model.Resource;

/** Reads the machines and times of a sheet's rows, in list or in matrix layout. */
final class AlternativeReader {
    private static final Pattern LIST_OF_NUMBERS =
            Pattern.compile("\\[?[\\d.]+(, ?[\\d.]+){2,}+]?|\\[[\\d.]+,[\\d.]+]");

    private static final Pattern ONE_NUMBER = Pattern.compile("[\\d.:]+ ?\\p{L}*");

    private record Timed(Resource resource, DurationText time, Basis basis) {}

    private final Draft draft;
    private final Rows rows;
    private final Resources resources;
    private final Names<String> families;
    private final List<Heading> machineLists;
    private final List<Heading> matrix;
    private final Map<Heading, Optional<Resource>> matrixMachines = new HashMap<>();
    private final Map<String, Basis> bases = new HashMap<>();
    private final Basis timeBasis;
    private final boolean listsTimes;
    private final boolean timesForQuantity;

    AlternativeReader(Draft draft, Rows rows, Resources resources, Names<String> families) {
        this.draft = draft;
        this.rows = rows;
        this.resources = resources;
        this.families = families;
        Layout layout = rows.layout();
        this.machineLists = Stream.concat(
                        layout.all(Column.MACHINES).stream(), layout.all(Column.MORE_MACHINES).stream())
                .toList();
        this.matrix = layout.all(Column.MATRIX);
        this.timesForQuantity =
                layout.find(Column.TIME).filter(Heading::isForStatedQuantity).isPresent();
        this.timeBasis = layout.find(Column.TIME).map(Heading::basis).orElse(Basis.UNSTATED);
        this.listsTimes = rows.stream()
                .map(row -> row.name(Column.TIME))
                .anyMatch(text -> text.contains(",")
                        && LIST_OF_NUMBERS.matcher(text).matches()
                        && !DurationText.isDuration(text));
        for (Heading heading : rows.size() == 0 ? List.<Heading>of() : matrix) {
            matrixMachines.put(
                    heading,
                    resources.resolve(
                            heading.header().name(), rows.get(0), layout.place(heading), Column.MACHINE.title()));
        }
    }

    /** A row's alternatives: one for each run of machines that take the same time. */
    List<Alternative> read(Row row) {
        List<Timed> timed = matrix.isEmpty() ? readList(row) : readMatrix(row);
        Duration setup = row.duration(Column.SETUP).orElse(Duration.ZERO);
        Duration wait = row.duration(Column.WAIT).orElse(Duration.ZERO);
        String typedFamily = row.text(Column.FAMILY);
        String family = typedFamily.isEmpty()
                ? null
                : families.obtain(typedFamily, row, row.place(Column.FAMILY), Function.identity());
        Basis stated = readBasis(row);
        double pieces = timesForQuantity
                ? row.number(Column.QUANTITY).filter(quantity -> quantity > 0).orElse(1.0)
                : 1;
        List<Alternative> alternatives = new ArrayList<>(1);
        Alternative last = null;
        for (Timed each : timed) {
            Per per = each.time().basis().or(stated).or(each.basis()) == Basis.LOT ? Per.LOT : Per.PIECE;
            Duration time = Duration.ofMillis(Math.round(each.time().millis() / (per == Per.PIECE ? pieces : 1)));
            if (last == null || last.getPer() != per || !last.getTime().equals(time)) {
                last = Draft.FACTORY.createAlternative();
                last.setTime(time);
                last.setPer(per);
                last.setSetup(setup);
                last.setWait(wait);
                last.setFamily(family);
                alternatives.add(last);
                draft.origins().record(last, row);
            }
            last.getMachines().add(each.resource());
        }
        return alternatives;
    }

    private Basis readBasis(Row row) {
        Heading heading = rows.heading(Column.PER);
        String word = row.text(Column.PER);
        // A column "Unit" of pieces is about the quantity, if the times' own header says what they are for.
        if (heading == null || word.isEmpty() || heading.isWeak() && timeBasis != Basis.UNSTATED) {
            return Basis.UNSTATED;
        }
        if (heading.header().isIn("header.fixedTime")) {
            return row.flag(Column.PER) ? Basis.LOT : Basis.UNSTATED;
        }
        Basis basis = bases.computeIfAbsent(word, Basis::named);
        if (basis == Basis.UNSTATED) {
            row.refuseChoice(Column.PER, List.of("piece", "lot"));
        }
        return basis;
    }

    private List<Timed> readList(Row row) {
        List<Resource> machines = readMachines(row);
        Heading heading = Objects.requireNonNull(rows.heading(Column.TIME));
        Cell cell = row.cell(Column.TIME);
        if (!row.require(Column.TIME)) {
            return List.of();
        }
        List<Cell> times = splitTimes(row, cell, machines.size());
        List<Optional<DurationText>> read = new ArrayList<>(times.size());
        times.forEach(time -> read.add(rows.values().duration(row, heading, time)));
        List<Timed> timed = new ArrayList<>(machines.size());
        for (int position = 0; position < machines.size(); position++) {
            Resource machine = machines.get(position);
            read.get(read.size() == 1 ? 0 : position)
                    .ifPresent(time -> timed.add(new Timed(machine, time, heading.basis())));
        }
        return timed;
    }

    private List<Resource> readMachines(Row row) {
        if (machineLists.size() == 1 && row.has(Column.MACHINES)) {
            return resources.listed(row, machineLists.get(0));
        }
        List<Heading> filled = machineLists.stream()
                .filter(heading -> !row.cell(heading).isNothing())
                .toList();
        if (filled.isEmpty() && row.has(Column.GROUP)) {
            filled = List.of(Objects.requireNonNull(rows.heading(Column.GROUP)));
        } else if (filled.isEmpty()) {
            row.error(Column.MACHINES, "cell.empty");
        }
        return filled.size() == 1
                ? resources.listed(row, filled.get(0))
                : filled.stream()
                        .flatMap(heading -> resources.listed(row, heading).stream())
                        .toList();
    }

    /** "M1|M2" may take "3|4". Whether "3,4" is two times or one, the sheet's other rows tell. */
    private List<Cell> splitTimes(Row row, Cell cell, int machineCount) {
        if (machineCount < 2 && !cell.text().startsWith("[")
                || cell.kind() != Cell.Kind.TEXT
                || ONE_NUMBER.matcher(cell.text()).matches()) {
            return List.of(cell);
        }
        List<String> parts = NameList.split(cell.text(), ONE_NUMBER.asMatchPredicate());
        if (parts.size() != machineCount || !parts.stream().allMatch(DurationText::isDuration)) {
            return List.of(cell);
        }
        if (DurationText.isDuration(cell.text()) && !(listsTimes && cell.text().contains(","))) {
            if (row.name(Column.MACHINES).contains(",")
                    && cell.text().matches("\\d+,\\d+")
                    && rows.layout().grid().origin().separator() != ';') {
                row.once(Severity.WARNING, Column.TIME, "time.oneOrTwo", cell.text());
            }
            return List.of(cell);
        }
        if (machineCount > 1) {
            row.once(
                    cell.text().contains("/") ? Severity.WARNING : Severity.NOTE,
                    Column.TIME,
                    "time.paired",
                    cell.text());
        }
        return parts.stream().map(Cell::of).toList();
    }

    /** A zero beside real times is the commonest way of saying that a machine cannot. */
    private List<Timed> readMatrix(Row row) {
        List<Timed> timed = new ArrayList<>();
        for (Heading heading : matrix) {
            Cell cell = row.cell(heading);
            if (cell.isNothing() || isRefusal(cell)) {
                continue;
            }
            Optional<Resource> machine = matrixMachines.get(heading);
            if (machine.isEmpty()) {
                row.markFaulty();
            }
            rows.values()
                    .duration(row, heading, cell)
                    .ifPresent(time ->
                            machine.ifPresent(resource -> timed.add(new Timed(resource, time, heading.basis()))));
        }
        if (timed.stream().anyMatch(each -> each.time().millis() > 0)
                && timed.removeIf(each -> each.time().millis() == 0)) {
            row.once(Severity.WARNING, Column.STEP, "matrix.zero");
        }
        if (timed.isEmpty() && !row.isFaulty()) {
            row.error(Column.STEP, "matrix.noMachine");
        }
        return timed;
    }

    private static boolean isRefusal(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT
                && !Character.isDigit(cell.text().charAt(0))
                && (cell.text().matches("[×✗✘∞*_.－–—-]+") || Vocabulary.has("matrix.cannot", cell.text()));
    }
}
