package org.pentad.ui;

/** What has changed in a {@link ShopSession}. */
public enum SessionEvent {
    /** A command was executed, undone or redone. */
    MODEL,
    /** The plan, the preview, or whether the plan is stale. */
    PLAN,
    /** The ghost plan or the highlighted steps. */
    OVERLAY,
    /** The shared selection. */
    SELECTION,
    /** The result of validation. */
    FLAWS,
    /** The file, or whether there are unsaved changes. */
    SAVED,
    /** The editor has closed. Jobs for this session should stop. */
    CLOSED
}
