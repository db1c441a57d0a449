package org.pentad.cli.internal.options;

import org.pentad.cli.Console;
import picocli.CommandLine.Option;

/** How a command prints its result. */
public final class PrintOptions {
    @Option(names = "--json", description = "Print one JSON object, and nothing else, on standard output.")
    private boolean json;

    @Option(
            names = {"--quiet", "-q"},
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
