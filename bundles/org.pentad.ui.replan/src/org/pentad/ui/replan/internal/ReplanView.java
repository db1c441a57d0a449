package org.pentad.ui.replan.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.SessionView;
import org.pentad.ui.ShopSession;

/** Shows the active shop's proposal or explanation, and otherwise what can be done. */
public final class ReplanView extends SessionView {
    static final String ID = "org.pentad.ui.replan.view";

    private final StackLayout layout = new StackLayout();
    private Composite pages;
    private ProposalPage proposalPage;
    private InquiryPage inquiryPage;

    @Override
    protected void createContent(Composite parent) {
        pages = new Composite(parent, SWT.NONE);
        pages.setLayout(layout);
        proposalPage = new ProposalPage(pages);
        inquiryPage = new InquiryPage(pages);
        Runnable listener = this::sessionSwitched;
        ReplanDesk.addListener(listener);
        pages.addDisposeListener(event -> ReplanDesk.removeListener(listener));
    }

    @Override
    protected Optional<String> emptyMessage(ShopSession session) {
        ReplanDesk desk = ReplanDesk.of(session);
        if (desk.proposal().isPresent() || desk.inquiry().isPresent()) {
            return Optional.empty();
        }
        if (session.shop().getCurrentSchedule() == null) {
            return Optional.of(unlessPlanned(session).orElse(""));
        }
        return Optional.of((desk.farewell() + "\n\n" + Words.get("idle", "org.pentad.ui.replan")).strip());
    }

    @Override
    protected void sessionSwitched() {
        session().ifPresent(session -> {
            ReplanDesk desk = ReplanDesk.of(session);
            desk.proposal().ifPresent(proposal -> proposalPage.show(session, proposal));
            desk.inquiry().ifPresent(inquiry -> inquiryPage.show(desk, inquiry));
            layout.topControl = desk.proposal().isPresent() ? proposalPage : inquiryPage;
            pages.layout();
        });
        updateEmptyState();
    }

    @Override
    protected void sessionChanged(ShopSession session, SessionEvent event) {
        // The desk follows the session, and tells this view.
    }
}
