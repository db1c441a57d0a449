package org.pentad.ui;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.HandlerEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** A command's handler that works on the active shop, and is disabled without one. */
public abstract class SessionHandler extends AbstractHandler {
    private static final AtomicBoolean TOOLBAR_IS_BEHIND = new AtomicBoolean();

    private final ActiveSession active =
            new ActiveSession(this::enablementChanged, (session, event) -> enablementChanged());

    /** Does the work. */
    protected abstract void execute(ShopSession session, ExecutionEvent event) throws ExecutionException;

    /** Whether the command applies. It is asked again after each of the session's events. */
    protected boolean isEnabled(ShopSession session) {
        return true;
    }

    /** Has menus and toolbars ask {@link #isEnabled(ShopSession)} again. */
    protected void enablementChanged() {
        fireHandlerChanged(new HandlerEvent(this, true, false));
        // The toolbar does not hear that. It asks again after any evaluation, and one does for all handlers.
        if (TOOLBAR_IS_BEHIND.compareAndSet(false, true)) {
            UiJobs.later(() -> {
                TOOLBAR_IS_BEHIND.set(false);
                if (!PlatformUI.getWorkbench().isClosing()) {
                    PlatformUI.getWorkbench()
                            .getService(IEvaluationService.class)
                            .requestEvaluation("org.pentad.ui.session");
                }
            });
        }
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Optional<ShopSession> session = Sessions.active();
        if (session.isPresent()) {
            execute(session.get(), event);
        }
        return null;
    }

    @Override
    public final boolean isEnabled() {
        return Sessions.active().filter(this::isEnabled).isPresent();
    }

    @Override
    public void dispose() {
        active.dispose();
        super.dispose();
    }
}
