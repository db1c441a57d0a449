package org.pentad.ui.gantt.internal;

import java.util.Map;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.pentad.core.problem.Problem;
import org.pentad.core.text.Texts;
import org.pentad.planning.Plan;
import org.pentad.ui.SessionHandler;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;

/** Pins the selected step, or unpins it if it is pinned. */
public final class PinHandler extends SessionHandler implements IElementUpdater {
    static final String ID = "org.pentad.ui.gantt.pin";

    @Override
    protected boolean isEnabled(ShopSession session) {
        return !session.isPreviewing()
                && session.plan().filter(plan -> canPin(session, plan)).isPresent();
    }

    @Override
    protected void execute(ShopSession session, ExecutionEvent event) {
        session.plan().ifPresent(plan -> {
            int step = session.selection().stepIn(plan);
            session.execute(isPinned(session) ? Pins.unpin(session, plan, step) : Pins.pin(session, plan, step));
        });
    }

    @Override
    protected void enablementChanged() {
        super.enablementChanged();
        PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(ID, null);
    }

    @Override
    @SuppressWarnings("rawtypes") // The interface has the raw type.
    public void updateElement(UIElement element, Map parameters) {
        boolean pinned = Sessions.active().filter(PinHandler::isPinned).isPresent();
        element.setText(Texts.of(PinHandler.class).get(pinned ? "menu.unpin" : "menu.pin"));
    }

    private static boolean canPin(ShopSession session, Plan plan) {
        int step = session.selection().stepIn(plan);
        return step != Problem.NONE
                && (isPinned(session)
                        || !plan.problem().facts().containsKey(step)
                                && !plan.shop().problem().facts().containsKey(step)
                                && plan.shop()
                                                .index()
                                                .machineAt(plan.schedule().machine(step))
                                                .eContainer()
                                        != null
                                && plan.shop().index().stepAt(step).eContainer() != null);
    }

    private static boolean isPinned(ShopSession session) {
        return session.plan()
                .filter(plan -> session.selection().stepIn(plan) != Problem.NONE)
                .flatMap(plan -> Pins.of(plan, session.selection().stepIn(plan)))
                .isPresent();
    }
}
