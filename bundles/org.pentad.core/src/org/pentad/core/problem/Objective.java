package org.pentad.core.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.pentad.core.text.Texts;

/** What a scheduler minimises. */
public enum Objective {
    /** The last completion. */
    MAKESPAN,
    /** The sum of weight times time past due; among equals, the makespan. */
    TARDINESS;

    /** Tardiness where any task has a due date, else the makespan. */
    public static Objective defaultFor(Problem problem) {
        return problem.tasks().stream().anyMatch(Task::hasDue) ? TARDINESS : MAKESPAN;
    }

    /** The objective of an {@link #id}. */
    public static Optional<Objective> byId(String id) {
        return Arrays.stream(values())
                .filter(objective -> objective.id().equals(id))
                .findFirst();
    }

    /** Its name in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its name for a user. */
    public String label() {
        return Texts.of(Objective.class).get("objective." + name());
    }
}
