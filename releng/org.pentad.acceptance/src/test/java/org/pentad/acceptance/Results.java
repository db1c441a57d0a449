package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@code --json} prints. */
final class Results {
    private static final Pattern MAKESPAN = Pattern.compile("\"makespan\"\\s*:\\s*([0-9.]+)");

    private Results() {}

    static double makespanOf(Run run) {
        Matcher matcher = MAKESPAN.matcher(run.succeeds());
        assertTrue(matcher.find(), run::toString);
        return Double.parseDouble(matcher.group(1));
    }
}
