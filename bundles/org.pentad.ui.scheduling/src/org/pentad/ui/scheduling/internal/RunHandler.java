package org.pentad.ui.scheduling.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.pentad.ui.ShopSession;

/** Schedules the active shop with its current settings. */
public final class RunHandler extends DeskHandler {
    /** Made by the workbench. */
    public RunHandler() {
        super(false);
    }

    @Override
    protected void execute(ShopSession session, ExecutionEvent event) {
        Desk.of(session).start();
    }
}
