package org.pentad.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pentad.cli.internal.InterruptKey;
import org.pentad.cli.internal.ProgressLine;
import org.pentad.core.input.Finding;
import org.pentad.core.input.FoldedFindings;
import org.pentad.report.Json;

/** A command's way to its user: results on standard output, all else on standard error, and Ctrl-C. */
public final class Console {
    /** A name from a file must not be able to steer the terminal. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressLine progress;
    private final boolean asciiJson;
    private final boolean ownsProcess;
    private volatile boolean interrupted;
    private boolean quiet;

    /** A console that is no terminal, such as a test's. */
    public Console(Writer out, Writer err) {
        this(out, err, false, false);
    }

    private Console(Writer out, Writer err, boolean asciiJson, boolean ownsProcess) {
        this.out = new PrintWriter(out, true);
        this.err = new PrintWriter(err, true);
        this.asciiJson = asciiJson;
        this.ownsProcess = ownsProcess;
        progress = new ProgressLine(this.err, ownsProcess && System.console() != null);
    }

    /** The console of this process. */
    public static Console system() {
        Charset charset = charset();
        // PowerShell decodes what it is piped in the console's code page, whatever was written.
        boolean pipedOnWindows = File.separatorChar == '\\' && System.console() == null;
        return new Console(
                new OutputStreamWriter(System.out, charset),
                new OutputStreamWriter(System.err, charset),
                pipedOnWindows || !charset.equals(StandardCharsets.UTF_8),
                true);
    }

    /** Prints a line of the result. */
    public void print(String line) {
        progress.end();
        out.println(printable(line));
    }

    /** Prints the result as one JSON object. See {@link Json} for what it can hold. */
    public void printJson(Map<String, ?> object) throws IOException {
        progress.end();
        Json.write(object, out, asciiJson);
        out.flush();
    }

    /** Says why the command fails. */
    public void error(String message) {
        remark("error: " + message);
    }

    /** Says what may make the result other than expected. */
    public void warn(String message) {
        remark("warning: " + message);
    }

    /** Says what was assumed or done. */
    public void note(String message) {
        if (!quiet) {
            remark("note: " + message);
        }
    }

    /** Says what was found in an input, like findings as one, with the errors last, where they are seen. */
    public void report(List<Finding> findings) {
        FoldedFindings.fold(findings).stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .forEach(finding -> {
                    switch (finding.severity()) {
                        case ERROR -> error(finding.toString());
                        case WARNING -> warn(finding.toString());
                        case NOTE -> note(finding.toString());
                    }
                });
    }

    /** Shows how far the work is. Call it at any rate: a terminal gets one changing line, and a log a line now and then. */
    public void progress(Supplier<String> line) {
        if (!quiet) {
            progress.show(() -> printable(line.get()));
        }
    }

    /** Leaves out notes and progress from now on. */
    public void beQuiet() {
        quiet = true;
    }

    /** From now on the first Ctrl-C only sets {@link #isInterrupted}, so that the command can save what it has. */
    public void catchInterrupt() {
        if (ownsProcess) {
            InterruptKey.onPress(() -> {
                if (interrupted) {
                    System.exit(ExitStatus.INTERRUPTED.code());
                }
                interrupt();
            });
        }
    }

    /** Does what a caught Ctrl-C does. */
    public void interrupt() {
        interrupted = true;
    }

    /** Whether the user has asked to stop. Any thread can ask. */
    public boolean isInterrupted() {
        return interrupted;
    }

    private void remark(String line) {
        progress.end();
        err.println(printable(line));
    }

    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("");
    }

    /** A system with no locale set claims ASCII, which would turn names into question marks. */
    private static Charset charset() {
        if ("UTF-8".equals(System.getProperty("stdout.encoding"))) {
            return StandardCharsets.UTF_8;
        }
        var terminal = System.console();
        Charset charset = terminal == null ? Charset.defaultCharset() : terminal.charset();
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }
}
