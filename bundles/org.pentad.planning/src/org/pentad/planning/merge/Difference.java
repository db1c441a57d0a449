package org.pentad.planning.merge;

import org.pentad.core.text.Texts;

/**
 * One thing that a merge does, or leaves.
 *
 * @param kind what happens
 * @param item to what, in a user's words
 * @param detail the old and new values, or the reason; may be empty
 */
public record Difference(Kind kind, String item, String detail) {
    /** What can happen to an item. */
    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED,
        /** The newer shop lacks it, and it stays. */
        KEPT;

        /** Its name for a user. */
        public String label() {
            return Texts.of(Difference.class).get("kind." + name());
        }
    }
}
