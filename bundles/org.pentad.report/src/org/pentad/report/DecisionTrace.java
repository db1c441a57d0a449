package org.pentad.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Decision;
import org.pentad.io.grid.CsvText;

/** Writes a scheduler's decisions as CSV, with a row for each candidate. */
public final class DecisionTrace {
    private static final int USUAL_FACTORS = 5;

    private final Problem problem;
    private final Writer out;
    private int decisions;

    /** A trace with no decision yet. */
    public DecisionTrace(Problem problem, Writer out) {
        this.problem = problem;
        this.out = out;
    }

    /** Writes the next decision. The first says how many factors the header names. */
    public void add(Decision decision) throws IOException {
        if (decisions++ == 0) {
            writeHeader(decision.placed().factors().size());
        }
        for (int position = 0; position < decision.candidates().size(); position++) {
            Decision.Candidate candidate = decision.candidates().get(position);
            out.write(decisions + ","
                    + CsvText.line(List.of(
                            CsvText.guard(problem.task(problem.taskOf(candidate.step()))
                                    .name()),
                            problem.stepLabel(candidate.step()),
                            CsvText.guard(problem.machine(candidate.machine()).name()))));
            for (double factor : candidate.factors()) {
                out.write("," + number(factor));
            }
            out.write("," + number(candidate.index()) + (position == decision.chosen() ? ",1\n" : ",0\n"));
        }
    }

    /** Ends the trace, and leaves the writer open. */
    public void finish() throws IOException {
        if (decisions == 0) {
            writeHeader(USUAL_FACTORS);
        }
        out.flush();
    }

    private void writeHeader(int factors) throws IOException {
        String names = IntStream.rangeClosed(1, factors)
                .mapToObj(factor -> "f" + factor + ",")
                .collect(Collectors.joining());
        out.write("decision,task,step,machine," + names + "index,chosen\n");
    }

    private static String number(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
