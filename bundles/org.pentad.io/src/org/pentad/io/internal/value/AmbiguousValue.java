package org.pentad.io.internal.value;

import org.pentad.io.Question;
import org.pentad.io.value.ValueException;

/** A value that has two readings, until a question is answered. */
public final class AmbiguousValue extends ValueException {
    private static final long serialVersionUID = 1L;

    private final Question question;

    AmbiguousValue(Question question, String message) {
        super(message);
        this.question = question;
    }

    public Question question() {
        return question;
    }
}
