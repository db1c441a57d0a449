package org.pentad.cli.internal.options;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.core.input.Finding;
import org.pentad.core.input.Finding.Severity;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Place;
import org.pentad.io.BenchmarkFormat;
import org.pentad.io.ImportPreview;
import org.pentad.io.Mapping;
import org.pentad.io.Question;
import org.pentad.io.ReadOptions;
import org.pentad.io.ReadResult;
import org.pentad.io.ShopFiles;
import org.pentad.io.value.Shares;
import org.pentad.model.Clock;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** INPUT, and how to read it. */
public final class ShopOptions {
    /** In the help, these come after a command's own options. */
    private static final int ORDER = 1;

    private static final Pattern SHARE = Pattern.compile("([0-9]{1,9}(?:[.,][0-9]+)?|\\.[0-9]+)\\s*([%％]?)");

    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description =
                    "The shop: a .pentad model, a workbook, a folder of CSV files, a single table, or a benchmark file.")
    private Path input = Path.of("");

    @Option(
            names = "--start",
            order = ORDER,
            paramLabel = "TIME",
            description = "When the plan starts, in place of the shop's Start: 2027-03-01T08:00, or now.")
    private @Nullable String start;

    @Option(
            names = "--spread",
            order = ORDER,
            paramLabel = "SHARE",
            description = "By how much runs vary, in place of the shop's Spread: 15%%, or 0 to plan on paper.")
    private @Nullable String spread;

    @Option(
            names = "--format",
            order = ORDER,
            paramLabel = "fjsp|jsp",
            description = "Read a benchmark file as this format. Default: told by its content.")
    private @Nullable BenchmarkFormat format;

    @Option(
            names = "--base",
            order = ORDER,
            paramLabel = "0|1",
            description = "The number of a benchmark file's first machine. Default: told by its content.")
    private @Nullable Integer base;

    @Option(
            names = "--mapping",
            order = ORDER,
            paramLabel = "FILE",
            description = "A saved mapping of sheets and columns.")
    private @Nullable Path mappingFile;

    @Option(
            names = "--answer",
            order = ORDER,
            paramLabel = "KEY=VALUE",
            description =
                    "Settle what the tables leave open, such as dates=day-first or priority=low-first. Repeatable.")
    private Map<String, String> answers = new LinkedHashMap<>();

    @Option(
            names = "--save-mapping",
            order = ORDER,
            paramLabel = "FILE",
            description = "Save the mapping with these answers, for --mapping.")
    private @Nullable Path savedMapping;

    /** The file or folder. */
    public Path path() {
        return input;
    }

    /** The file that {@link #saveMapping} writes, if any. */
    public List<Path> outputs() {
        return Stream.ofNullable(savedMapping).toList();
    }

    /** Reads the shop, and says what was assumed. */
    public OpenShop read(Console console) throws CommandException, InputException {
        Integer first = base;
        if (first != null && first != 0 && first != 1) {
            throw new CommandException("--base cannot be " + first + ". Give 0 or 1.");
        }
        OptionalDouble share = spread();
        ReadOptions options =
                ReadOptions.DEFAULT.withMapping(mapping()).withFormat(format).withBase(first == null ? -1 : first);
        ImportPreview preview = ShopFiles.preview(input, options);
        ReadResult read = resultOrRefusal(preview);
        console.report(read.findings());
        share.ifPresent(read.shop()::setSpread);
        String typed = start;
        if (typed != null && read.shop().getClock() == Clock.UNITS) {
            console.warn("--start is ignored: " + input + " has no dates, and its plans start at 0.");
            return new OpenShop(input, read, Optional.empty(), preview);
        }
        Optional<Instant> from =
                typed == null ? Optional.empty() : Optional.of(MomentOptions.parse("--start", typed, read.shop()));
        from.ifPresent(preview::countFrom);
        return new OpenShop(input, read, from, preview);
    }

    private OptionalDouble spread() throws CommandException {
        String typed = spread;
        if (typed == null) {
            return OptionalDouble.empty();
        }
        Matcher number = SHARE.matcher(typed.strip());
        if (number.matches()) {
            double value = Double.parseDouble(number.group(1).replace(',', '.'));
            double share = !number.group(2).isEmpty() || Shares.isPercent(value, 0) ? Shares.ofPercent(value) : value;
            if (share <= 1) {
                return OptionalDouble.of(share);
            }
        }
        throw new CommandException("--spread cannot be \"" + typed + "\". Give a share from 0% to 100%, such as 15%.");
    }

    /** A refusal brings the closest mapping along, in place of the notes, which say the same at more length. */
    private static ReadResult resultOrRefusal(ImportPreview preview) throws InputException {
        String closest = preview.shop().isPresent() ? "" : preview.closestMappingText();
        if (closest.isEmpty()) {
            return preview.result();
        }
        Finding offer = Finding.note(
                Place.NOWHERE,
                "This mapping comes closest. Save it, settle the lines with # that matter, and give it with --mapping:\n"
                        + closest.indent(4).stripTrailing());
        throw new InputException(Stream.concat(
                        preview.findings().stream().filter(finding -> finding.severity() != Severity.NOTE),
                        Stream.of(offer))
                .toList());
    }

    /** Saves the mapping if that was asked for. Call it once all else has gone well. */
    public void saveMapping() throws CommandException, InputException, IOException {
        for (Path file : outputs()) {
            mapping().save(file);
        }
    }

    private Mapping mapping() throws CommandException, InputException {
        Path file = mappingFile;
        Mapping mapping = file == null ? Mapping.NONE : Mapping.load(file);
        for (Map.Entry<String, String> answer : answers.entrySet()) {
            Question question = question(answer.getKey());
            if (!question.accepts(answer.getValue())) {
                throw new CommandException("--answer " + question.key() + " cannot be \"" + answer.getValue()
                        + "\". Give one of " + String.join(", ", question.answers()) + ".");
            }
            mapping = mapping.withAnswer(question, answer.getValue());
        }
        return mapping;
    }

    private static Question question(String key) throws CommandException {
        String keys = Arrays.stream(Question.values()).map(Question::key).collect(Collectors.joining(", "));
        return Arrays.stream(Question.values())
                .filter(question -> question.key().equals(key))
                .findFirst()
                .orElseThrow(() ->
                        new CommandException("--answer knows no question \"" + key + "\". Give one of " + keys + "."));
    }
}
