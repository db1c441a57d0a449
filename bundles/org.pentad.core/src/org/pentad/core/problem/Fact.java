package org.pentad.core.problem;

/** What has happened to a step. A fact stands, even where it breaks the timing rules. */
public sealed interface Fact {
    /** The machine, which need not be one of the step's. */
    int machine();

    /** When it started. */
    long start();

    /**
     * A step that has ended.
     *
     * @param machine where it ran
     * @param start when it started
     * @param end when it ended
     */
    record Done(int machine, long start, long end) implements Fact {}

    /**
     * A step that goes on from the problem's {@code now}.
     *
     * @param machine where it runs
     * @param start when it started
     * @param setupLeft the setup still to do
     * @param runLeft the run still to do
     */
    record Running(int machine, long start, long setupLeft, long runLeft) implements Fact {}
}
