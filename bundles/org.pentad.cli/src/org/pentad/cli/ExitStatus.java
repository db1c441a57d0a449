package org.pentad.cli;

/** How a command ended. */
public enum ExitStatus {
    /** It did what was asked. */
    DONE(0),
    /** The schedule that it checked breaks a rule. */
    RULE_BROKEN(1),
    /** An input, an output or the usage is wrong. */
    BAD_INPUT(2),
    /** A scheduler or the product itself failed. */
    FAULT(3),
    /** Ctrl-C came before there was a result. */
    INTERRUPTED(130);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    /** The number that the shell sees. */
    public int code() {
        return code;
    }
}
