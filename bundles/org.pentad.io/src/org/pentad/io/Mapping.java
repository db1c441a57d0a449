package org.pentad.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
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
 * @param sheets what is said of each sheet, by its {@link SheetPreview#key}; {@link #EVERY_SHEET} maps the columns of all
 */
public record Mapping(Map<Question, String> answers, Map<String, SheetRule> sheets) {
    /** The mapping that leaves everything to detection. */
    public static final Mapping NONE = new Mapping(Map.of(), Map.of());

    /** The sheet name under which a column is mapped wherever it occurs. */
    public static final String EVERY_SHEET = "*";

    /** The header row of a sheet whose data begin at its top. Its columns are known by their letters. */
    public static final int NO_HEADER = -2;

    /**
     * What a column means.
     *
     * @param column null to ignore it
     * @param unit the unit of its bare durations; null for what the file says
     */
    public record ColumnRule(
            @Nullable Column column, @Nullable DurationUnit unit) {}

    /** A word that may stand in the cells of a column. Case and spacing do not count. */
    public record Word(Column column, String text) {}

    /**
     * What is said of one sheet.
     *
     * @param table what it holds; null to detect it
     * @param headerRow the row of its header, from 0; -1 to detect it; or {@link #NO_HEADER}
     * @param columns by header
     * @param form how it is laid out; null to detect it
     * @param values what stands for columns that it lacks
     * @param words what to read in place of words in its cells
     */
    public record SheetRule(
            boolean ignored,
            @Nullable Table table,
            int headerRow,
            Map<String, ColumnRule> columns,
            @Nullable SheetForm form,
            Map<Column, SheetValue> values,
            Map<Word, String> words) {
        /** The rule that says nothing. */
        public static final SheetRule NONE = new SheetRule(false, null, -1, Map.of());

        /** Copies the maps. */
        public SheetRule {
            columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
            words = Collections.unmodifiableMap(new LinkedHashMap<>(words));
        }

        /** A rule without a form, values or words. */
        public SheetRule(boolean ignored, @Nullable Table table, int headerRow, Map<String, ColumnRule> columns) {
            this(ignored, table, headerRow, columns, null, Map.of(), Map.of());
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

    /**
     * Reads the text of a mapping file.
     *
     * @throws InputException with each line that cannot be read
     */
    public static Mapping parse(String text) throws InputException {
        return MappingFile.parse(text, "");
    }

    /** The text of its mapping file. */
    public String text() {
        return MappingFile.format(this);
    }

    /** Writes a mapping file, which people can edit too. */
    public void save(Path file) throws IOException {
        AtomicFile.write(file, stream -> stream.write(text().getBytes(StandardCharsets.UTF_8)));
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
        return with(sheet, rule -> {
            rule.ignored = table == null;
            rule.table = table;
        });
    }

    /** This mapping with a sheet's header in a row, counted from 0; -1 detects it, and {@link #NO_HEADER} denies it. */
    public Mapping withHeaderRow(String sheet, int row) {
        return with(sheet, rule -> rule.headerRow = row);
    }

    /**
     * This mapping with a meaning for a column.
     *
     * @param header the column's {@link ColumnPreview#key}
     * @param column null to ignore it
     * @param unit the unit of its bare durations; null for what the file says
     */
    public Mapping withColumn(String sheet, String header, @Nullable Column column, @Nullable DurationUnit unit) {
        return with(sheet, rule -> rule.columns.put(header, new ColumnRule(column, unit)));
    }

    /** This mapping with a sheet's form, or with that left to detection by null. */
    public Mapping withForm(String sheet, @Nullable SheetForm form) {
        return with(sheet, rule -> rule.form = form);
    }

    /** This mapping with one value for all rows of a sheet, or with that taken back by null. */
    public Mapping withValue(String sheet, Column column, @Nullable SheetValue value) {
        return with(sheet, rule -> rule.values.compute(column, (key, former) -> value));
    }

    /** This mapping with a text, which may be empty, to read in place of a word; or with that taken back by null. */
    public Mapping withWord(String sheet, Word word, @Nullable String meaning) {
        return with(sheet, rule -> rule.words.compute(word, (key, former) -> meaning));
    }

    /** What is said under a sheet's name. */
    public SheetRule rule(String sheet) {
        return sheets.getOrDefault(sheet, SheetRule.NONE);
    }

    private Mapping with(String sheet, Consumer<RuleDraft> change) {
        RuleDraft draft = new RuleDraft(rule(sheet));
        change.accept(draft);
        Map<String, SheetRule> changed = new LinkedHashMap<>(sheets);
        changed.put(sheet, draft.toRule());
        return new Mapping(answers, changed);
    }

    /** A {@link SheetRule} while it is being changed. */
    private static final class RuleDraft {
        private boolean ignored;
        private @Nullable Table table;
        private int headerRow;
        private final Map<String, ColumnRule> columns;
        private @Nullable SheetForm form;
        private final Map<Column, SheetValue> values;
        private final Map<Word, String> words;

        RuleDraft(SheetRule rule) {
            ignored = rule.ignored();
            table = rule.table();
            headerRow = rule.headerRow();
            columns = new LinkedHashMap<>(rule.columns());
            form = rule.form();
            values = new LinkedHashMap<>(rule.values());
            words = new LinkedHashMap<>(rule.words());
        }

        SheetRule toRule() {
            return new SheetRule(ignored, table, headerRow, columns, form, values, words);
        }
    }
}
