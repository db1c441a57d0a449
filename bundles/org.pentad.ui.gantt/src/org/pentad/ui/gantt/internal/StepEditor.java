package org.pentad.ui.gantt.internal;

import java.util.Optional;
import org.pentad.core.text.Texts;
import org.pentad.planning.Plan;

/** Carries out the moves that a user makes in a chart. */
public interface StepEditor {
    /** For a chart that is only looked at. */
    StepEditor NONE = new StepEditor() {
        @Override
        public Optional<String> objection(Plan plan) {
            return Optional.of(Texts.of(StepEditor.class).get("locked.picture"));
        }

        @Override
        public void commit(Plan before, Plan after, int step) {
            throw new IllegalStateException("This chart cannot be edited");
        }
    };

    /** Why no step of a plan can be moved just now, if that is so. */
    Optional<String> objection(Plan plan);

    /** Replaces a plan, to which there is no objection, by one in which a step has moved. */
    void commit(Plan before, Plan after, int step);
}
