package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Decision;
import org.pentad.report.DecisionTrace;

/** Keeps a scheduler's decisions on disk until the command has succeeded, as there can be millions. */
final class TraceFile implements AutoCloseable {
    private final Path spool = Files.createTempFile("pentad-trace", ".csv");
    private final Writer rows = Files.newBufferedWriter(spool);
    private final DecisionTrace trace;
    private Optional<IOException> failure = Optional.empty();

    TraceFile(Problem problem) throws IOException {
        spool.toFile().deleteOnExit();
        trace = new DecisionTrace(problem, rows);
    }

    /** A failure is kept for later, since thrown here it would be blamed on the scheduler. */
    void add(Decision decision) {
        try {
            if (failure.isEmpty()) {
                trace.add(decision);
            }
        } catch (IOException e) {
            failure = Optional.of(new IOException(e.getMessage() + " in " + spool.getParent(), e));
        }
    }

    void copyTo(OutputStream out) throws IOException {
        if (failure.isPresent()) {
            throw failure.get();
        }
        trace.finish();
        Files.copy(spool, out);
    }

    @Override
    public void close() throws IOException {
        try {
            rows.close();
        } finally {
            Files.deleteIfExists(spool);
        }
    }
}
