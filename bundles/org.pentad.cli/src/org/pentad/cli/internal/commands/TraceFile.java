package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Decision;
import org.pentad.io.grid.CsvText;

/** Writes a scheduler's decisions as CSV, a row for each candidate. They wait on disk, as there can be millions. */
final class TraceFile implements Consumer<Decision>, AutoCloseable {
    private static final int PAPERS_FACTORS = 5;

    private final Problem problem;
    private final Path spool = Files.createTempFile("pentad-trace", ".csv");
    private final PrintWriter rows = new PrintWriter(Files.newBufferedWriter(spool));
    private int decisions;
    private int factors = PAPERS_FACTORS;

    TraceFile(Problem problem) throws IOException {
        this.problem = problem;
    }

    @Override
    @NonNullByDefault({})
    public void accept(Decision decision) {
        decisions++;
        factors = decision.placed().factors().size();
        for (int position = 0; position < decision.candidates().size(); position++) {
            Decision.Candidate candidate = decision.candidates().get(position);
            rows.write(decisions + ","
                    + CsvText.line(List.of(
                            CsvText.guard(problem.task(problem.taskOf(candidate.step()))
                                    .name()),
                            problem.stepLabel(candidate.step()),
                            CsvText.guard(problem.machine(candidate.machine()).name()))));
            candidate.factors().forEach(factor -> rows.write("," + number(factor)));
            rows.write("," + number(candidate.index()) + (position == decision.chosen() ? ",1\n" : ",0\n"));
        }
    }

    void copyTo(OutputStream out) throws IOException {
        if (rows.checkError()) {
            throw new IOException("the folder for temporary files, " + spool.getParent() + ", is full");
        }
        String names = IntStream.rangeClosed(1, factors)
                .mapToObj(factor -> "f" + factor + ",")
                .collect(Collectors.joining());
        out.write(("decision,task,step,machine," + names + "index,chosen\n").getBytes(StandardCharsets.UTF_8));
        Files.copy(spool, out);
    }

    @Override
    public void close() throws IOException {
        rows.close();
        Files.deleteIfExists(spool);
    }

    private static String number(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
