package org.pentad.planning.edit;

import org.pentad.core.text.Texts;

/** A step cannot go where it was dropped. The message says why, in a user's words. */
public final class RefusedMoveException extends Exception {
    private static final long serialVersionUID = 1L;

    RefusedMoveException(String key, Object... details) {
        super(Texts.of(RefusedMoveException.class).get(key, details));
    }
}
