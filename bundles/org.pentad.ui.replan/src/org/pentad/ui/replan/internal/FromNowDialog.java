package org.pentad.ui.replan.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.widgets.Controls;

/** Replans with no news but what the shop already holds. */
final class FromNowDialog extends NewsDialog {
    private Button moveInterrupted;

    FromNowDialog(ShopSession session) {
        super("fromNow", session);
    }

    @Override
    protected String intro() {
        return Words.get(ProgressEdits.isTracked(session().shop()) ? "fromNow.intro.tracked" : "fromNow.intro");
    }

    @Override
    protected void createNewsFields() {
        moveInterrupted = check(Words.get("moveInterrupted"), false);
        Controls.show(
                moveInterrupted, session().shop().getMachines().stream().anyMatch(machine -> !machine.getDowntime()
                        .isEmpty()));
    }

    @Override
    protected News news(ReplanOptions options) {
        return new News(
                Words.get("fromNow.news"),
                Optional.empty(),
                Optional.empty(),
                options.withMoveInterrupted(moveInterrupted.getSelection()));
    }
}
