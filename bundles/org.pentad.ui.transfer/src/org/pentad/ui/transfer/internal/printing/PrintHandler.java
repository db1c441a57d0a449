package org.pentad.ui.transfer.internal.printing;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.graphics.Point;
import org.pentad.core.text.Texts;
import org.pentad.ui.SessionHandler;
import org.pentad.ui.ShopSession;
import org.pentad.ui.transfer.internal.TransferDialog;

/** Prints the current schedule's dispatch lists. */
public final class PrintHandler extends SessionHandler {
    private static final Texts TEXTS = Texts.of(PrintHandler.class);

    @Override
    protected boolean isEnabled(ShopSession session) {
        return session.plan().isPresent();
    }

    @Override
    protected void execute(ShopSession session, ExecutionEvent event) {
        PrintPage page = new PrintPage(session, session.plan().orElseThrow());
        new TransferDialog(
                        TransferDialog.wizardOf(TEXTS.get("title"), page, page::print),
                        "print",
                        TEXTS.get("print"),
                        new Point(980, 740))
                .open();
    }
}
