package org.pentad.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** A centred sentence in place of a view's content. */
final class EmptyState extends Composite {
    private final Link text;

    EmptyState(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(16, 8).applyTo(this);
        text = new Link(this, SWT.WRAP);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(text);
        text.addListener(SWT.Selection, event -> Commands.run(event.text));
    }

    void setMessage(String message) {
        if (!message.equals(text.getText())) {
            text.setText(message);
            layout();
        }
    }
}
