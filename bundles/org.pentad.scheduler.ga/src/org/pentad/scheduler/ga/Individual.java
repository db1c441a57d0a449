package org.pentad.scheduler.ga;

import java.util.Comparator;
import org.pentad.core.scheduler.Score;

/**
 * A genome, and the score of the schedule that it decodes to.
 *
 * @param genome the chromosomes
 * @param score less is fitter
 */
record Individual(Genome genome, Score score) {
    /** The score of a genome that leaves a step without an open machine. */
    static final Score UNFIT = new Score(Double.POSITIVE_INFINITY, Long.MAX_VALUE, 0);

    static final Comparator<Individual> FITTEST_FIRST = Comparator.comparing(Individual::score);
}
