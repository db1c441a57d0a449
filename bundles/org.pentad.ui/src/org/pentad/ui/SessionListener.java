package org.pentad.ui;

/** Hears of a session's changes, always on the UI thread. */
@FunctionalInterface
public interface SessionListener {
    /** Something has changed. */
    void changed(ShopSession session, SessionEvent event);
}
