package org.pentad.core.problem;

/**
 * One way to do a step.
 *
 * @param machine the machine
 * @param setup the setup, without any changeover
 * @param run the run, for the task's whole quantity
 * @param waitAfter elapsed time after the end, which holds no machine
 * @param family the family that decides changeovers, from 0, or {@link #NO_FAMILY}
 */
public record Option(int machine, long setup, long run, long waitAfter, int family) {
    /** The family of a step that has none. */
    public static final int NO_FAMILY = -1;

    /** Refuses negative times. */
    public Option {
        if (setup < 0 || run < 0 || waitAfter < 0) {
            throw new IllegalArgumentException(
                    "Times cannot be negative: setup " + setup + ", run " + run + ", wait " + waitAfter);
        }
    }

    /** The same times on another machine. */
    public Option on(int otherMachine) {
        return new Option(otherMachine, setup, run, waitAfter, family);
    }

    /** An option that has only a run. */
    public static Option of(int machine, long run) {
        return new Option(machine, 0, run, 0, NO_FAMILY);
    }
}
