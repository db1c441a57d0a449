package org.pentad.ui.gantt.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.pentad.ui.SessionHandler;
import org.pentad.ui.ShopSession;

/** Removes every pin of the shop. */
public final class UnpinAllHandler extends SessionHandler {
    @Override
    protected boolean isEnabled(ShopSession session) {
        return session.shop().getTasks().stream()
                .anyMatch(task -> !task.getPins().isEmpty());
    }

    @Override
    protected void execute(ShopSession session, ExecutionEvent event) {
        session.execute(Pins.unpinAll(session));
    }
}
