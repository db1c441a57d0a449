package org.pentad.io.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.input.Place;
import org.pentad.io.Column;
import org.pentad.io.Mapping;
import org.pentad.io.Table;
import org.pentad.io.grid.Cell;
import org.pentad.io.grid.Grid;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.internal.text.Vocabulary;
import org.pentad.io.internal.value.Basis;
import org.pentad.io.internal.value.DateText;
import org.pentad.io.internal.value.DurationText;
import org.pentad.io.internal.value.StepText;
import org.pentad.io.value.DurationUnit;

/** Gives each column of a layout its meaning: from the mapping, else from its header and its values. */
final class ColumnBinder {
    /** Endings that make a header no other thing, the surest first: "Machine ID", "Machine name". */
    private static final List<String> ENDINGS =
            List.of("id", "no", "nr", "code", "号", "编号", "编码", "代码", "代号", "name", "名称", "名");

    private static final Set<Column> NAMES = EnumSet.of(
            Column.TASK,
            Column.PROCESS,
            Column.MACHINE,
            Column.MACHINES,
            Column.MORE_MACHINES,
            Column.GROUP,
            Column.CALENDAR,
            Column.FAMILY,
            Column.PART_OF);

    private static final Set<Column> MOMENTS =
            EnumSet.of(Column.FROM, Column.TO, Column.START, Column.END, Column.RELEASE, Column.DUE);

    private record Claim(Heading heading, Column column, boolean weak, int rank) {}

    private final Layout layout;

    private ColumnBinder(Layout layout) {
        this.layout = layout;
    }

    static Layout bind(Layout layout, Map<String, Mapping.ColumnRule> rules) {
        ColumnBinder binder = new ColumnBinder(layout);
        binder.applyRules(rules);
        binder.applyVocabulary();
        Refinements.apply(layout);
        return layout;
    }

    static String topic(Table table, Column column) {
        return "column." + table.name() + "." + column.name();
    }

    private void applyRules(Map<String, Mapping.ColumnRule> rules) {
        for (Heading heading : layout.headings()) {
            Mapping.ColumnRule rule = rules.isEmpty()
                    ? null
                    : rules.getOrDefault(
                            Spelling.nameKey(heading.key()),
                            rules.get(Spelling.nameKey("@" + Place.columnLetters(heading.index() + 1))));
            if (rule != null) {
                Column column = inThisTable(rule.column());
                if (column == null || layout.table().columns().contains(column)) {
                    heading.map(column, rule.unit());
                }
            }
        }
    }

    /** One rule for a column of machines serves every sheet. */
    private @Nullable Column inThisTable(@Nullable Column column) {
        if (column == Column.MACHINE || column == Column.MACHINES) {
            return layout.table() == Table.PROCESSES ? Column.MACHINES : Column.MACHINE;
        }
        return column;
    }

    private void applyVocabulary() {
        List<Claim> claims = new ArrayList<>();
        for (Column column : layout.table().columns()) {
            Map<String, Vocabulary.Term> terms = Vocabulary.terms(topic(layout.table(), column));
            for (Heading heading : layout.headings()) {
                claim(heading, column, terms)
                        .filter(claim -> !claim.weak() || valuesFit(heading, column))
                        .ifPresent(claims::add);
            }
        }
        Set<Heading> filled = claims.stream()
                .map(Claim::heading)
                .filter(heading -> !layout.sample(heading).isEmpty())
                .collect(Collectors.toSet());
        // An empty column yields to one that has values: exports list many fields that nobody fills in.
        claims.sort(Comparator.comparing((Claim claim) -> !filled.contains(claim.heading()))
                .thenComparing(Claim::weak)
                .thenComparingInt(
                        claim -> claim.weak() ? layout.table().columns().indexOf(claim.column()) : 0)
                .thenComparingInt(Claim::rank));
        Set<Column> taken = layout.headings().stream()
                .map(Heading::meaning)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        for (Claim claim : claims) {
            if (claim.heading().isFree() && (claim.column() == Column.MORE_MACHINES || taken.add(claim.column()))) {
                claim.heading().mean(claim.column(), claim.weak());
            } else if (claim.heading().isFree()) {
                claim.heading().loseTo(claim.column());
            }
        }
    }

    private static Optional<Claim> claim(Heading heading, Column column, Map<String, Vocabulary.Term> terms) {
        // "Machine hours" is no machine.
        boolean wholeOnly = heading.header().unit() != null && !column.isDuration() && !MOMENTS.contains(column);
        for (String key : heading.header().keys().stream()
                .limit(wholeOnly ? 1 : Long.MAX_VALUE)
                .toList()) {
            for (int ending = -1; ending < (NAMES.contains(column) ? ENDINGS.size() : 0); ending++) {
                String suffix = ending < 0 ? "" : ENDINGS.get(ending);
                Vocabulary.Term term =
                        key.endsWith(suffix) ? terms.get(key.substring(0, key.length() - suffix.length())) : null;
                if (term != null) {
                    return Optional.of(
                            new Claim(heading, column, term.weak(), term.rank() * (ENDINGS.size() + 1) + ending));
                }
            }
        }
        return Optional.empty();
    }

    private boolean valuesFit(Heading heading, Column column) {
        return !layout.sample(heading).isEmpty()
                && switch (column) {
                    case STEP, NEEDED_AT_STEP -> layout.mostly(heading, StepText::isNumber);
                    case SETUP, TIME, WAIT, REMAINING -> layout.mostly(heading, DurationText::isDuration);
                    case RELEASE, DUE, DATE, LAST_DATE, START, END -> layout.mostly(heading, DateText::isDate);
                    case UNIT ->
                        layout.mostly(heading, text -> DurationUnit.named(text).isPresent());
                    case PER -> layout.mostly(heading, text -> Basis.named(text) != Basis.UNSTATED);
                    case MODE -> layout.mostly(heading, text -> Vocabulary.has("mode", text));
                    case TASK, PROCESS -> layout.table() != Table.PROCESSES || spansRows(heading);
                    default -> true;
                };
    }

    /** A column that differs in every row counts rows, not tasks. */
    private boolean spansRows(Heading heading) {
        List<Cell> sample = layout.sample(heading);
        Grid grid = layout.grid();
        return sample.stream().map(Cell::text).distinct().count() < sample.size()
                || IntStream.range(layout.firstRow(), grid.rowCount())
                        .anyMatch(row -> grid.width(row) > 0
                                && grid.cell(row, heading.index()).isBlank());
    }
}
