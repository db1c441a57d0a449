package org.pentad.cli.internal.options;

import org.pentad.cli.Console;
import picocli.CommandLine.Option;

/** How a command prints its result. */
public final class PrintOptions {
    /** In the help, these come after those of the shop. */
    private static final int ORDER = 2;

    @Option(
            names = "--json",
            order = ORDER,
            description = "Print one JSON object, and nothing else, on standard output.")
    private boolean json;

    @Option(
            names = {"--quiet", "-q"},
            order = ORDER,
            description = "Leave out progress and notes.")
    private boolean quiet;

    /** Sets the console up. */
    public void applyTo(Console console) {
        if (quiet) {
            console.beQuiet();
        }
    }

    /** Whether the result is JSON. */
    public boolean json() {
        return json;
    }
}
