package org.pentad.scheduler.search.internal.shop;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pentad.core.scheduler.Score;
import org.pentad.scheduler.search.internal.order.Layout;

/**
 * A feasible layout and its {@link LiveSchedule#score}.
 *
 * @param layout the layout
 * @param score its score
 */
record Scored(Layout layout, Score score) {
    static Scored of(LiveSchedule live) {
        return new Scored(live.sequencing.layout(), live.score());
    }

    static Scored bestOf(List<Scored> some) {
        return Collections.min(some, Comparator.comparing(Scored::score));
    }

    boolean isBetterThan(Scored other) {
        return score.isBetterThan(other.score);
    }
}
