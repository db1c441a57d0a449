package org.pentad.core.input;

import java.io.Serializable;

/**
 * One thing to tell the user about an input.
 *
 * @param severity how bad it is
 * @param place where it stands
 * @param message the value, what is wrong with it, and the remedy
 */
public record Finding(Severity severity, Place place, String message) implements Serializable {
    /** An error stops the work; a warning may change the result; a note says what was assumed. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** A finding that stops the work. */
    public static Finding error(Place place, String message) {
        return new Finding(Severity.ERROR, place, message);
    }

    /** A finding that may change the result. */
    public static Finding warning(Place place, String message) {
        return new Finding(Severity.WARNING, place, message);
    }

    /** A finding that says what was assumed. */
    public static Finding note(Place place, String message) {
        return new Finding(Severity.NOTE, place, message);
    }

    /** Whether it stops the work. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        String where = place.toString();
        return where.isEmpty() ? message : where + ": " + message;
    }
}
