package org.pentad.cli.internal;

import java.io.PrintWriter;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Tells how far the work is: in place on a terminal, and ever more rarely in a log. */
public final class ProgressLine {
    private static final long TERMINAL_MILLIS = 200;
    private static final long LOG_MILLIS = 1000;
    private static final int LOG_SLOWDOWN = 5;
    private static final int WIDTH = 79;

    private final PrintWriter err;
    private final boolean terminal;
    private OptionalLong startedAt = OptionalLong.empty();
    private long nextMillis;
    private int shownLength;

    /** A line that shows nothing yet. */
    public ProgressLine(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
        nextMillis = terminal ? TERMINAL_MILLIS : LOG_MILLIS;
    }

    /** Shows a text, unless the last is too recent, or the work has only just begun. */
    public synchronized void show(Supplier<String> text) {
        startedAt = OptionalLong.of(startedAt.orElseGet(System::nanoTime));
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startedAt.getAsLong());
        if (millis < nextMillis) {
            return;
        }
        String line = text.get();
        if (terminal) {
            end();
            shownLength = Math.min(WIDTH, line.length());
            err.print(line.substring(0, shownLength));
            err.flush();
            nextMillis = millis + TERMINAL_MILLIS;
        } else {
            err.println(line);
            nextMillis = millis + LOG_MILLIS + millis / LOG_SLOWDOWN;
        }
    }

    /** Wipes the line from a terminal, before anything else is printed. */
    public synchronized void end() {
        if (shownLength > 0) {
            // The terminal may have echoed ^C behind it.
            err.print("\r" + " ".repeat(Math.min(WIDTH, shownLength + 2)) + "\r");
            err.flush();
            shownLength = 0;
        }
    }
}
