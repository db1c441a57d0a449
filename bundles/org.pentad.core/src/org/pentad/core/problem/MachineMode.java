package org.pentad.core.problem;

/** How a machine's work relates to its open hours. */
public enum MachineMode {
    /** Setup and run advance only while it is open. */
    ATTENDED,
    /** Setup advances only while it is open; the run goes on, and pauses only for downtime. */
    UNATTENDED,
    /** As attended, but any number of steps run at once, with no changeovers. */
    OUTSOURCED
}
