package org.pentad.bench.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.pentad.cli.CommandException;

/** Reads lists of seeds. */
final class Seeds {
    private static final Pattern RANGE = Pattern.compile("([0-9]{1,18})(?:(?:-|\\.\\.)([0-9]{1,18}))?");
    private static final int LONGEST_RANGE = 10_000;

    private Seeds() {}

    static List<Long> parse(List<String> items) throws CommandException {
        Set<Long> seeds = new LinkedHashSet<>();
        for (String item : items) {
            Matcher range = RANGE.matcher(item.strip());
            if (!range.matches()) {
                throw refusal(item);
            }
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (last < first || last - first >= LONGEST_RANGE) {
                throw refusal(item);
            }
            LongStream.rangeClosed(first, last).forEach(seeds::add);
        }
        return seeds.isEmpty() ? List.of(1L) : List.copyOf(seeds);
    }

    private static CommandException refusal(String item) {
        return new CommandException("--seeds cannot be \"" + item
                + "\". Give numbers such as 1,2,7, or a rising range of at most " + LONGEST_RANGE + ", such as 1-5.");
    }
}
