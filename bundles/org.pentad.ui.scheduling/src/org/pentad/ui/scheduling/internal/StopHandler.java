package org.pentad.ui.scheduling.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.pentad.ui.ShopSession;

/** Stops the active shop's scheduler, which keeps its best schedule. */
public final class StopHandler extends DeskHandler {
    /** Made by the workbench. */
    public StopHandler() {
        super(true);
    }

    @Override
    protected void execute(ShopSession session, ExecutionEvent event) {
        Desk.of(session).stop();
    }
}
