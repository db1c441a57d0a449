package org.pentad.ui.widgets;

import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;

/** Refreshes a view only while it can be seen, and a few times a second at most, to leave the cores to a scheduler. */
public final class InSight implements IPartListener2 {
    private static final int PAUSE_MILLIS = 400;

    private final IViewPart view;
    private final Control content;
    private final Runnable refresh;
    private boolean outdated;
    private boolean pausing;

    /** Watches a view until its content is disposed. */
    public InSight(IViewPart view, Control content, Runnable refresh) {
        this.view = view;
        this.content = content;
        this.refresh = refresh;
        IWorkbenchPage page = view.getSite().getPage();
        page.addPartListener(this);
        content.addDisposeListener(event -> page.removePartListener(this));
    }

    /** Says that the view is out of date. */
    public void invalidate() {
        outdated = true;
        content.getDisplay().asyncExec(this::catchUp);
    }

    @Override
    public void partVisible(IWorkbenchPartReference reference) {
        if (reference.getPart(false) == view) {
            content.getDisplay().asyncExec(this::catchUp);
        }
    }

    private void catchUp() {
        if (!outdated || content.isDisposed() || !view.getSite().getPage().isPartVisible(view)) {
            return;
        }
        boolean previewing = Sessions.active().filter(ShopSession::isPreviewing).isPresent();
        if (previewing && pausing) {
            return;
        }
        outdated = false;
        refresh.run();
        if (previewing) {
            pausing = true;
            content.getDisplay().timerExec(PAUSE_MILLIS, () -> {
                pausing = false;
                catchUp();
            });
        }
    }
}
