package org.pentad.io.internal.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pentad.io.internal.text.Vocabulary;

/** Tells a text table's separator, which its cells may hold too: decimal commas, lists of machines. */
final class Separators {
    /** Of two that fit as well, the earlier wins. */
    private static final String CANDIDATES = "\t;,|，；";

    private static final int SAMPLE_CHARACTERS = 1 << 16;
    private static final int SAMPLE_LINES = 60;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private record Fit(char separator, long headers, long linesSplit, long linesAlike) {}

    private Separators() {}

    static char detect(String text) {
        String sample = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)))
                .replaceAll(quoted ->
                        Matcher.quoteReplacement(quoted.group().replaceAll("[\\r\\n" + CANDIDATES + "]", " ")));
        List<String> lines = sample.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        return CANDIDATES
                .chars()
                .filter(separator -> sample.indexOf(separator) >= 0)
                .mapToObj(separator -> fit(lines, (char) separator))
                .max(Comparator.comparingLong(Fit::headers)
                        .thenComparingLong(Fit::linesSplit)
                        .thenComparingLong(Fit::linesAlike))
                .map(Fit::separator)
                .orElse(',');
    }

    /** The text with tabs for its runs of spaces, if it is a table that is aligned by spaces and leaves no cell empty. */
    static Optional<String> alignedWithTabs(String text) {
        String header = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .filter(line -> line.length() < SAMPLE_CHARACTERS)
                .orElse("");
        String gap = header.contains("  ") ? " {2,}" : " ";
        String[] headers = header.split(gap);
        boolean aligned = header.chars().noneMatch(letter -> CANDIDATES.indexOf(letter) >= 0)
                && Arrays.stream(headers).filter(Vocabulary::isHeader).count() > 2
                && text.lines().allMatch(line -> line.isBlank() || line.strip().split(gap).length == headers.length);
        return aligned ? Optional.of(text.replaceAll("(?m)^ +| +$", "").replaceAll(gap, "\t")) : Optional.empty();
    }

    private static Fit fit(List<String> lines, char separator) {
        Pattern pattern = Pattern.compile(Pattern.quote(String.valueOf(separator)));
        List<String[]> split = lines.stream()
                .map(line -> pattern.split(line, -1))
                .filter(fields -> fields.length > 1)
                .toList();
        long headers = split.stream()
                .mapToLong(fields ->
                        Arrays.stream(fields).filter(Vocabulary::isHeader).count())
                .max()
                .orElse(0);
        long alike = split.stream()
                .collect(Collectors.groupingBy(fields -> fields.length, Collectors.counting()))
                .values()
                .stream()
                .mapToLong(Long::longValue)
                .max()
                .orElse(0);
        return new Fit(separator, headers > 1 ? headers : 0, split.size(), alike);
    }
}
