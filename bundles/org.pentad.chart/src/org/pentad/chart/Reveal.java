package org.pentad.chart;

import java.util.BitSet;
import java.util.List;
import org.pentad.core.scheduler.Decision;

/**
 * Shows a plan as it was while a scheduler built it: only some steps, and what it could place next.
 *
 * @param placed the steps to show
 * @param candidates the steps and machines to mark
 * @param chosen the position among the candidates of the one that won, or -1
 */
public record Reveal(BitSet placed, List<Decision.Candidate> candidates, int chosen) {
    /** Copies its arguments. */
    public Reveal {
        placed = (BitSet) placed.clone();
        candidates = List.copyOf(candidates);
    }

    /** The moment before a decision is carried out; after the last one, the whole plan. */
    public static Reveal before(List<Decision> decisions, int position) {
        BitSet placed = new BitSet();
        decisions
                .subList(0, position)
                .forEach(decision -> placed.set(decision.placed().step()));
        return position < decisions.size()
                ? new Reveal(
                        placed,
                        decisions.get(position).candidates(),
                        decisions.get(position).chosen())
                : new Reveal(placed, List.of(), -1);
    }
}
