package org.pentad.scheduler.cpsat.internal.model;

/**
 * When work advances on a machine. Options with the same hours share one of these, and a step needs its times only once
 * for them.
 *
 * @param open the line on which attended work advances: a setup, and the run of an attended machine
 * @param running the line on which any other run advances, and on which the machine is held
 * @param openInRunning the first as it lies on the second
 */
record OpenHours(WorkTimeAxis open, WorkTimeAxis running, WorkTimeAxis openInRunning) {
    static final OpenHours ALWAYS = new OpenHours(WorkTimeAxis.UNBROKEN, WorkTimeAxis.UNBROKEN, WorkTimeAxis.UNBROKEN);

    /** Whether the machine is also held while attended work does not advance. */
    boolean runsOn() {
        return running != open;
    }
}
