package org.pentad.core.problem;

/**
 * One way to do a step.
 *
 * @param machine the machine
 * @param setup the setup, without any changeover
 * @param run the run, for the task's whole quantity
 * @param waitAfter elapsed time after the end, which holds no machine
 * @param family the family that decides changeovers, from 0, or {@link #NO_FAMILY}
 * @param spread by what share of itself the run varies, as a standard deviation from 0 to 1
 * @param demands its operators, tools and pieces
 */
public record Option(int machine, long setup, long run, long waitAfter, int family, double spread, Demands demands) {
    /** The family of a step that has none. */
    public static final int NO_FAMILY = -1;

    /** Refuses negative times, and a spread that is out of range. */
    public Option {
        if (setup < 0 || run < 0 || waitAfter < 0) {
            throw new IllegalArgumentException(
                    "Times cannot be negative: setup " + setup + ", run " + run + ", wait " + waitAfter);
        }
        OptionTable.checkSpread(spread);
    }

    /** An option that needs nothing but its machine. */
    public Option(int machine, long setup, long run, long waitAfter, int family, double spread) {
        this(machine, setup, run, waitAfter, family, spread, Demands.NONE);
    }

    /** An option whose run is certain. */
    public Option(int machine, long setup, long run, long waitAfter, int family) {
        this(machine, setup, run, waitAfter, family, 0);
    }

    /** The same times on another machine. */
    public Option on(int otherMachine) {
        return new Option(otherMachine, setup, run, waitAfter, family, spread, demands);
    }

    /** The same, with other work. */
    public Option withWork(long otherSetup, long otherRun) {
        return new Option(machine, otherSetup, otherRun, waitAfter, family, spread, demands);
    }

    /** The same, with other demands. */
    public Option with(Demands others) {
        return others == demands ? this : new Option(machine, setup, run, waitAfter, family, spread, others);
    }

    /** An option that has only a run. */
    public static Option of(int machine, long run) {
        return new Option(machine, 0, run, 0, NO_FAMILY);
    }
}
