package org.pentad.analysis.decisions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.Decision;

/**
 * A scheduler's decisions in order. A large shop has billions of candidates, so there only the first decisions are
 * kept, each with its best candidates. One thread adds; others can read what has been added.
 */
public final class DecisionLog implements Consumer<Decision> {
    /** About 60 MB. */
    private static final int MOST_CANDIDATES = 1_000_000;

    /** Listing so many takes a scheduler a few seconds. */
    private static final int MOST_LISTED = 4_000_000;

    private final int mostDecisions;
    private final boolean partial;
    private final int mostKept;
    private final List<Packed> decisions = Collections.synchronizedList(new ArrayList<>());

    /** For each kept candidate: its step, machine, index and factors. */
    private record Packed(int candidateCount, int width, double[] values) {}

    /** A log for a problem. */
    public DecisionLog(Problem problem) {
        double choicesPerStep = problem.optionCount() / Math.max(1.0, problem.stepCount());
        int affordable = (int) Math.max(1, MOST_LISTED / Math.max(1, problem.taskCount() * choicesPerStep));
        partial = affordable < problem.stepCount();
        mostDecisions = Math.max(1, Math.min(affordable, problem.stepCount()));
        mostKept = Math.max(2, MOST_CANDIDATES / mostDecisions);
    }

    /** Whether it takes fewer decisions than the problem has steps. */
    public boolean isPartial() {
        return partial;
    }

    /** How much of its room is taken, from 0 to 1. Once that is all, it ignores further decisions. */
    public double filled() {
        return size() / (double) mostDecisions;
    }

    @Override
    @NonNullByDefault({})
    public void accept(Decision decision) {
        if (size() == mostDecisions) {
            return;
        }
        List<Decision.Candidate> kept = best(decision);
        int width = 3 + decision.placed().factors().size();
        double[] values = new double[kept.size() * width];
        int next = 0;
        for (Decision.Candidate candidate : kept) {
            values[next++] = candidate.step();
            values[next++] = candidate.machine();
            values[next++] = candidate.index();
            for (int factor = 0; factor < width - 3; factor++) {
                values[next++] = candidate.factors().get(factor);
            }
        }
        decisions.add(new Packed(decision.candidates().size(), width, values));
    }

    /** How many decisions there are so far. */
    public int size() {
        return decisions.size();
    }

    /** How many candidates a decision had, kept or not. */
    public int candidateCount(int decision) {
        return decisions.get(decision).candidateCount();
    }

    /** The step that a decision placed. */
    public int placedStep(int decision) {
        return (int) decisions.get(decision).values()[0];
    }

    /** The kept candidates of a decision: the placed one, then the others by their index. */
    public List<Decision.Candidate> candidates(int decision) {
        Packed packed = decisions.get(decision);
        double[] values = packed.values();
        List<Decision.Candidate> candidates = new ArrayList<>();
        for (int at = 0; at < values.length; at += packed.width()) {
            List<Double> factors =
                    Arrays.stream(values, at + 3, at + packed.width()).boxed().toList();
            candidates.add(new Decision.Candidate((int) values[at], (int) values[at + 1], factors, values[at + 2]));
        }
        return candidates;
    }

    private List<Decision.Candidate> best(Decision decision) {
        Comparator<Decision.Candidate> order = Comparator.comparingDouble(Decision.Candidate::index)
                .thenComparingInt(Decision.Candidate::step)
                .thenComparingInt(Decision.Candidate::machine);
        Decision.Candidate placed = decision.placed();
        PriorityQueue<Decision.Candidate> worstFirst = new PriorityQueue<>(order.reversed());
        for (Decision.Candidate candidate : decision.candidates()) {
            if (candidate == placed) {
                continue;
            }
            if (worstFirst.size() < mostKept - 1) {
                worstFirst.add(candidate);
            } else if (order.compare(candidate, worstFirst.element()) < 0) {
                worstFirst.remove();
                worstFirst.add(candidate);
            }
        }
        return Stream.concat(Stream.of(placed), worstFirst.stream().sorted(order))
                .toList();
    }
}
