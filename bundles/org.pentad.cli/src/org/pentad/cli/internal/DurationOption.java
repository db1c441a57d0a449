package org.pentad.cli.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Reads the durations of options: {@code 10s}, {@code 1.5min}, {@code 1h30m}, or a bare number of seconds. */
final class DurationOption {
    private static final String NUMBER = "([0-9]{1,9}(?:\\.[0-9]+)?|\\.[0-9]+)";
    private static final Pattern PART = Pattern.compile("\\G\\s*" + NUMBER + "\\s*([a-z]+)");
    private static final Map<String, Double> SECONDS = Map.of(
            "ms", 0.001, "s|secs?|seconds?", 1.0, "m|mins?|minutes?", 60.0, "h|hours?", 3600.0, "d|days?", 86_400.0);

    private DurationOption() {}

    static Duration parse(String text) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        String withUnit = typed.matches(NUMBER) ? typed + "s" : typed;
        Matcher part = PART.matcher(withUnit);
        double seconds = 0;
        int end = -1;
        while (part.find()) {
            seconds += Double.parseDouble(part.group(1)) * unit(part.group(2)).orElseThrow(() -> refusal(text));
            end = part.end();
        }
        if (end != withUnit.length()) {
            throw refusal(text);
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    private static Optional<Double> unit(String word) {
        return SECONDS.keySet().stream().filter(word::matches).findAny().map(SECONDS::get);
    }

    private static TypeConversionException refusal(String text) {
        return new TypeConversionException("'" + text + "' is not a duration. Write it like 10s, 500ms, 2min or 1h");
    }
}
