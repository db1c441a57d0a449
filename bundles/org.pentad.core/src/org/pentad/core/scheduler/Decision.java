package org.pentad.core.scheduler;

import java.util.List;
import java.util.Objects;

/**
 * One choice of a scheduler that places a step at a time.
 *
 * @param candidates all that it chose from
 * @param chosen the position among them of the one that it placed
 */
public record Decision(List<Candidate> candidates, int chosen) {
    /** Copies the candidates. */
    public Decision {
        candidates = List.copyOf(candidates);
        Objects.checkIndex(chosen, candidates.size());
    }

    /** The candidate that was placed. */
    public Candidate placed() {
        return candidates.get(chosen);
    }

    /**
     * A step on a machine.
     *
     * @param step the step
     * @param machine the machine
     * @param factors what the index was made of, in hours: F1, F2 and so on
     * @param index the figure of which the smallest wins
     */
    public record Candidate(int step, int machine, List<Double> factors, double index) {
        /** Copies the factors. */
        public Candidate {
            factors = List.copyOf(factors);
        }
    }
}
