package org.pentad.core.timing;

/**
 * A stretch of a step in which one thing goes on.
 *
 * @param kind what goes on
 * @param from its first tick
 * @param to the first tick after it
 */
public record Phase(Kind kind, long from, long to) {
    /** What goes on in a phase. In a pause the step keeps its machine. */
    public enum Kind {
        SETUP,
        RUN,
        PAUSE
    }
}
