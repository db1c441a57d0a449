package org.pentad.cli;

import java.time.Duration;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.scheduler.SolveRequest;
import picocli.CommandLine.Option;

/** The options that say how much a scheduler may spend. A command takes them in as a picocli mixin. */
public final class BudgetOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--time-limit",
            paramLabel = "DURATION",
            description = "How long to search: 10s, 500ms, 2min. Default: the scheduler's own.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description =
                    "Stop after so many iterations. Without a time limit, the same seed and threads then give the same plan.")
    private @Nullable Long iterations;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use. Default: all.")
    private @Nullable Integer threads;

    /** A request with these options. */
    public SolveRequest applyTo(SolveRequest request) throws CommandException {
        SolveRequest result = request;
        Duration limit = timeLimit;
        if (limit != null) {
            result = result.withTimeLimit(limit);
        }
        Long count = iterations;
        if (count != null) {
            if (count < 0) {
                throw new CommandException("--iterations cannot be " + count + ". Give 0 or more.");
            }
            result = result.withIterations(count);
        }
        Integer cores = threads;
        if (cores != null) {
            if (cores < 1 || cores > MOST_THREADS) {
                throw new CommandException("--threads cannot be " + cores + ". Give 1 to " + MOST_THREADS + ".");
            }
            result = result.withThreads(cores);
        }
        return result;
    }
}
