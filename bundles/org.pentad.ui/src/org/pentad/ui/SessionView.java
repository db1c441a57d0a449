package org.pentad.ui;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.pentad.core.text.Texts;

/** A view of the active shop. While it has nothing to show, it says so and offers the next step. */
public abstract class SessionView extends ViewPart {
    private static final Texts TEXTS = Texts.of(SessionView.class);
    private static final String SOLVE = "org.pentad.ui.scheduling.run";

    private final StackLayout layout = new StackLayout();
    private Composite pages;
    private Composite content;
    private EmptyState empty;
    private ActiveSession active;

    /** Creates the view's controls in a parent that has a {@code FillLayout}. */
    protected abstract void createContent(Composite parent);

    /** Another shop is active, or none: show {@link #session()} from scratch. It also runs once at the start. */
    protected abstract void sessionSwitched();

    /** Something has changed in the active shop. */
    protected abstract void sessionChanged(ShopSession session, SessionEvent event);

    /** What to say in place of the content, if anything. It is asked after each event. */
    protected Optional<String> emptyMessage(ShopSession session) {
        return Optional.empty();
    }

    /** The {@link #emptyMessage} of a view that needs a plan. A link in it runs the command that its href names. */
    protected static Optional<String> unlessPlanned(ShopSession session) {
        if (session.shownPlan().isPresent()) {
            return Optional.empty();
        }
        if (session.shop().getCurrentSchedule() == null) {
            return Optional.of(
                    TEXTS.get(session.shop().getTasks().isEmpty() ? "empty.noTasks" : "empty.noPlan", SOLVE));
        }
        return Optional.of(TEXTS.get(session.isChecking() ? "empty.checking" : "empty.broken", SOLVE));
    }

    /** The active shop. */
    protected final Optional<ShopSession> session() {
        return Sessions.active();
    }

    /** Asks {@link #emptyMessage} again. */
    protected final void updateEmptyState() {
        Optional<String> message = session()
                .map(this::emptyMessage)
                .orElseGet(() -> Optional.of(TEXTS.get("empty.noShop", "org.pentad.app.showWelcome")));
        message.ifPresent(empty::setMessage);
        Control top = message.isPresent() ? empty : content;
        if (layout.topControl != top) {
            layout.topControl = top;
            pages.layout();
        }
    }

    @Override
    public final void createPartControl(Composite parent) {
        pages = new Composite(parent, SWT.NONE);
        pages.setLayout(layout);
        empty = new EmptyState(pages);
        content = new Composite(pages, SWT.NONE);
        content.setLayout(new FillLayout());
        createContent(content);
        active = new ActiveSession(this::switched, (session, event) -> {
            updateEmptyState();
            sessionChanged(session, event);
        });
        pages.addDisposeListener(event -> active.dispose());
        switched();
    }

    @Override
    public void setFocus() {
        if (!layout.topControl.setFocus()) {
            pages.forceFocus();
        }
    }

    private void switched() {
        updateEmptyState();
        sessionSwitched();
    }
}
