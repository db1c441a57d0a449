package org.pentad.planning.explain;

import java.util.Locale;
import org.pentad.core.text.Texts;

/** What the time until a task's completion goes into. */
public enum Cause {
    /** Setup and run of the task or its components. */
    WORK,
    /** Setup and run of other tasks that go first. */
    QUEUEING,
    /** Nights, weekends and holidays. */
    CLOSED,
    /** A machine is down. */
    DOWNTIME,
    /** Cooling, transport and the like. */
    WAIT,
    /** A task has not been released. */
    RELEASE,
    /** A step could have started, but began later, was pinned or moved there, or had to wait for the moment of replanning. */
    HELD;

    /** Its name in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its name for a user. */
    public String label() {
        return Texts.of(Cause.class).get("cause." + name());
    }
}
