package org.pentad.planning.explain;

/**
 * A stretch of time on the way to a task's completion.
 *
 * @param cause what it goes into
 * @param from its first tick
 * @param to the first tick after it
 * @param step the step of the chain that works or waits in it
 */
public record Stretch(Cause cause, long from, long to, int step) {
    /** The number of its ticks. */
    public long length() {
        return to - from;
    }
}
