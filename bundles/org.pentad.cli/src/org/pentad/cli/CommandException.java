package org.pentad.cli;

/** A command cannot go on. The message names the value and the remedy. */
public final class CommandException extends Exception {
    private static final long serialVersionUID = 1L;

    private final ExitStatus status;

    /** For bad input or usage. */
    public CommandException(String message) {
        this(ExitStatus.BAD_INPUT, message);
    }

    /** For a failure with another status. */
    public CommandException(ExitStatus status, String message) {
        super(message);
        this.status = status;
    }

    /** How the command ends. */
    public ExitStatus status() {
        return status;
    }
}
