package org.pentad.io.value;

/** A typed value cannot be read. The message names the value, the cause and a remedy, in the user's language. */
public class ValueException extends Exception {
    private static final long serialVersionUID = 1L;

    /** An exception with its message. It has no stack trace, since a bad file raises one for each cell. */
    public ValueException(String message) {
        super(message, null, false, false);
    }
}
