package org.pentad.ui.gantt.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.pentad.core.text.Texts;
import org.pentad.model.Task;
import org.pentad.ui.Commands;
import org.pentad.ui.ShopSession;
import org.pentad.ui.Theme;

/** A notice above the chart, which takes no room while there is none. A link in it runs the command that it names. */
final class ChartBanner extends Composite {
    private static final Texts TEXTS = Texts.of(ChartBanner.class);
    private static final String SOLVE = "org.pentad.ui.scheduling.run";
    private static final String REPLAN = "org.pentad.ui.replan.fromNow";
    private static final String FIT_IN = "org.pentad.ui.replan.fitIn";
    private static final int MOST_NAMES = 6;
    private static final String ACCEPT = "org.pentad.ui.replan.accept";
    private static final String DISCARD = "org.pentad.ui.replan.discard";

    private final Link message;
    private String shown = "";

    ChartBanner(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 5).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
        setVisible(false);
        message = new Link(this, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
        message.addListener(SWT.Selection, event -> Commands.run(event.text));
        Theme.keepOwnColors(this);
        Theme.keepOwnColors(message);
        message.setForeground(Theme.TEXT.color());
        message.setLinkForeground(Theme.ACCENT.color());
    }

    /** Says what the user should know about a shop's shown plan. */
    void describe(ShopSession session) {
        if (session.isPreviewing()) {
            show(session.ghost().isPresent() ? TEXTS.get("banner.proposal", ACCEPT, DISCARD) : "", Theme.SELECTION);
        } else if (!session.unplanned().isEmpty()) {
            show(
                    TEXTS.get(
                            "banner.unplanned",
                            names(session.unplanned()),
                            FIT_IN,
                            session.unplanned().size()),
                    Theme.NOTICE);
        } else if (session.isStale()) {
            show(
                    TEXTS.get(SessionEditor.fits(session) ? "banner.stale" : "banner.broken", REPLAN, SOLVE),
                    Theme.NOTICE);
        } else {
            show(session.ghost().isPresent() ? TEXTS.get("banner.compared") : "", Theme.SELECTION);
        }
    }

    /** A link control has no escape for a bracket, so a name gets one that only looks like it. */
    private static String names(List<Task> orders) {
        String first = orders.stream()
                .limit(MOST_NAMES)
                .map(order -> String.valueOf(order.getName()).replace("&", "&&").replace('<', '‹'))
                .collect(Collectors.joining(", "));
        return orders.size() > MOST_NAMES ? TEXTS.get("banner.more", first, orders.size() - MOST_NAMES) : first;
    }

    void show(String text, Theme background) {
        if (text.equals(shown)) {
            return;
        }
        shown = text;
        message.setText(text);
        setBackground(background.color());
        message.setBackground(background.color());
        setVisible(!text.isEmpty());
        ((GridData) getLayoutData()).exclude = text.isEmpty();
        getParent().layout(true, true);
    }
}
