package org.pentad.app.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pentad.core.text.Texts;
import org.pentad.ui.Commands;
import org.pentad.ui.Icons;
import org.pentad.ui.Theme;

/** A large button with an icon, a title and a line that explains it. */
final class WelcomeCard extends Canvas {
    private static final Texts TEXTS = Texts.of(WelcomeCard.class);
    private static final int PADDING = 16;
    private static final int ICON = 32;
    private static final int CORNER = 10;

    private final String key;
    private boolean hovered;

    WelcomeCard(Composite parent, String key, String command) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.key = key;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, ICON + 2 * PADDING + 4)
                .applyTo(this);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        addPaintListener(event -> paint(event.gc));
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
            addListener(type, event -> {
                hovered = type == SWT.MouseEnter;
                redraw();
            });
        }
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && event.count == 1 && getClientArea().contains(event.x, event.y)) {
                Commands.run(command);
            }
        });
        addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.character == ' ') {
                Commands.run(command);
            }
        });
        addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = title()));
    }

    String title() {
        return TEXTS.get("card." + key);
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(Theme.BACKGROUND.color());
        gc.fillRectangle(area);
        gc.setAntialias(SWT.ON);
        gc.setBackground((hovered ? Theme.SELECTION : Theme.PANEL).color());
        gc.fillRoundRectangle(0, 0, area.width - 1, area.height - 1, CORNER, CORNER);
        gc.setForeground((isFocusControl() ? Theme.ACCENT : Theme.GRID).color());
        gc.drawRoundRectangle(0, 0, area.width - 1, area.height - 1, CORNER, CORNER);
        gc.drawImage(Icons.image(WelcomeCard.class, key + ICON), PADDING, (area.height - ICON) / 2);
        int left = ICON + 2 * PADDING;
        gc.setForeground(Theme.MUTED.color());
        gc.drawString(TEXTS.get("card." + key + ".detail"), left, area.height / 2 + 1, true);
        gc.setForeground(Theme.TEXT.color());
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        gc.drawString(title(), left, area.height / 2 - gc.stringExtent(title()).y - 1, true);
    }
}
