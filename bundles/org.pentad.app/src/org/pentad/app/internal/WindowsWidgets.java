package org.pentad.app.internal;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.pentad.ui.Theme;

/** Mends each of the Win32 widgets as it is made, the platform's own too. */
final class WindowsWidgets {
    private static final RGB ON_ANY_FACE = new RGB(0x2F, 0x86, 0xD6);

    private WindowsWidgets() {}

    static void install(Display display) {
        if (Util.isWindows()) {
            display.addListener(SWT.Skin, event -> mend(event.widget));
        }
    }

    private static void mend(Widget widget) {
        WineRepairs.mend(widget);
        if (widget instanceof ToolItem item) {
            fitToIcon(item);
        } else if (widget instanceof ToolBar bar) {
            if (Theme.isDark()) {
                bar.addListener(SWT.Paint, event -> colourPressed(bar));
            }
        } else if (widget instanceof Composite parent && parent.getBackgroundMode() == SWT.INHERIT_NONE) {
            // A label or a row that the style sheet leaves alone is clear on GTK, and light grey here.
            parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
        }
    }

    /** The system draws a pressed button's face, light or dark as it pleases. No event tells when code presses one. */
    private static void colourPressed(ToolBar bar) {
        for (ToolItem item : bar.getItems()) {
            if (item.getSelection() != item.getForeground().getRGB().equals(ON_ANY_FACE)) {
                item.setForeground(item.getSelection() ? new Color(ON_ANY_FACE) : null);
            }
        }
    }

    /** SWT asks for a button's own width only when it gets a text. The others may be made as wide as the widest. */
    private static void fitToIcon(ToolItem item) {
        if (item.getText().isEmpty() && item.getImage() != null) {
            item.setText(" ");
            item.setText("");
        }
    }
}
