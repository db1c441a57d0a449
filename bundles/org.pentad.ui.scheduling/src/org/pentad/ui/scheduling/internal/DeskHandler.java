package org.pentad.ui.scheduling.internal;

import org.pentad.ui.SessionHandler;
import org.pentad.ui.ShopSession;

/** A command that is enabled either while the active shop is being scheduled, or while it is not. */
abstract class DeskHandler extends SessionHandler {
    private final boolean whileRunning;
    private final Runnable listener = this::enablementChanged;

    DeskHandler(boolean whileRunning) {
        this.whileRunning = whileRunning;
        Desk.addListener(listener);
    }

    @Override
    protected boolean isEnabled(ShopSession session) {
        return Desk.of(session).isRunning() == whileRunning;
    }

    @Override
    public void dispose() {
        Desk.removeListener(listener);
        super.dispose();
    }
}
