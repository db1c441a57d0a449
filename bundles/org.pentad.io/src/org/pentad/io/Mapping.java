package org.pentad.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.files.AtomicFile;
import org.pentad.core.input.InputException;
import org.pentad.io.internal.layout.MappingFile;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.value.DurationUnit;

/**
 * How to read tables whose names or forms are not the known ones. What it leaves unsaid is detected. Immutable.
 *
 * @param answers the answers to questions
 * @param sheets what is said of each sheet, by its name; {@link #EVERY_SHEET} maps the columns of all
 */
public record Mapping(Map<Question, String> answers, Map<String, SheetRule> sheets) {
    /** The mapping that leaves everything to detection. */
    public static final Mapping NONE = new Mapping(Map.of(), Map.of());

    /** The sheet name under which a column is mapped wherever it occurs. */
    public static final String EVERY_SHEET = "*";

    /**
     * What a column means.
     *
     * @param column null to ignore it
     * @param unit the unit of its bare durations; null for what the file says
     */
    public record ColumnRule(
            @Nullable Column column, @Nullable DurationUnit unit) {}

    /**
     * What is said of one sheet.
     *
     * @param table what it holds; null to detect it
     * @param headerRow the row of its header, from 0; -1 to detect it
     * @param columns by header
     */
    public record SheetRule(boolean ignored, @Nullable Table table, int headerRow, Map<String, ColumnRule> columns) {
        /** The rule that says nothing. */
        public static final SheetRule NONE = new SheetRule(false, null, -1, Map.of());

        /** Copies the columns. */
        public SheetRule {
            columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        }
    }

    /** Copies the maps. */
    public Mapping {
        answers = Collections.unmodifiableMap(new TreeMap<>(answers));
        sheets = Collections.unmodifiableMap(new LinkedHashMap<>(sheets));
    }

    /**
     * Reads a mapping file.
     *
     * @throws InputException with each line that cannot be read
     */
    public static Mapping load(Path file) throws InputException {
        return MappingFile.read(file);
    }

    /** Writes a mapping file, which people can edit too. */
    public void save(Path file) throws IOException {
        AtomicFile.write(file, stream -> stream.write(MappingFile.format(this).getBytes(StandardCharsets.UTF_8)));
    }

    /** The answer to a question, if it has one. */
    public Optional<String> answer(Question question) {
        return Optional.ofNullable(answers.get(question));
    }

    /**
     * This mapping with a question answered, or with its answer taken back by null.
     *
     * @throws IllegalArgumentException unless the question {@link Question#accepts} the answer
     */
    public Mapping withAnswer(Question question, @Nullable String answer) {
        Map<Question, String> changed = new TreeMap<>(answers);
        if (answer == null) {
            changed.remove(question);
        } else if (question.accepts(answer)) {
            changed.put(question, answer);
        } else {
            throw new IllegalArgumentException(
                    Messages.text("mapping.answer", answer, question.key(), Messages.list(question.answers())));
        }
        return new Mapping(changed, sheets);
    }

    /** This mapping with a sheet read as a table, or ignored for null. Several sheets may hold the same table. */
    public Mapping withTable(String sheet, @Nullable Table table) {
        SheetRule rule = rule(sheet);
        return with(sheet, new SheetRule(table == null, table, rule.headerRow(), rule.columns()));
    }

    /** This mapping with a sheet's header in a row, counted from 0; -1 detects it. */
    public Mapping withHeaderRow(String sheet, int row) {
        SheetRule rule = rule(sheet);
        return with(sheet, new SheetRule(rule.ignored(), rule.table(), row, rule.columns()));
    }

    /**
     * This mapping with a meaning for a column.
     *
     * @param header the column's {@link ColumnPreview#key}
     * @param column null to ignore it
     * @param unit the unit of its bare durations; null for what the file says
     */
    public Mapping withColumn(String sheet, String header, @Nullable Column column, @Nullable DurationUnit unit) {
        SheetRule rule = rule(sheet);
        Map<String, ColumnRule> columns = new LinkedHashMap<>(rule.columns());
        columns.put(header, new ColumnRule(column, unit));
        return with(sheet, new SheetRule(rule.ignored(), rule.table(), rule.headerRow(), columns));
    }

    private SheetRule rule(String sheet) {
        return sheets.getOrDefault(sheet, SheetRule.NONE);
    }

    private Mapping with(String sheet, SheetRule rule) {
        Map<String, SheetRule> changed = new LinkedHashMap<>(sheets);
        changed.put(sheet, rule);
        return new Mapping(answers, changed);
    }
}
