package org.pentad.app.internal;

import java.util.Arrays;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** On GTK a menu's labels are ragged where only some items have icons. This gives the others a blank one. */
final class MenuAlignment implements Listener {
    private static final int ICON_SIZE = 16;

    private final Image blank;

    private MenuAlignment(Display display) {
        ImageData clear = new ImageData(ICON_SIZE, ICON_SIZE, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        clear.alphaData = new byte[ICON_SIZE * ICON_SIZE];
        blank = new Image(display, clear);
        display.disposeExec(blank::dispose);
    }

    static void install(Display display) {
        if (Util.isGtk()) {
            MenuAlignment alignment = new MenuAlignment(display);
            // A filter runs first. The listener that it adds runs last, once the menu has been filled.
            display.addFilter(SWT.Show, event -> {
                if (event.widget instanceof Menu menu) {
                    menu.removeListener(SWT.Show, alignment);
                    menu.addListener(SWT.Show, alignment);
                }
            });
        }
    }

    @Override
    public void handleEvent(Event event) {
        MenuItem[] items = ((Menu) event.widget).getItems();
        if (Arrays.stream(items).anyMatch(item -> item.getImage() != null)) {
            Arrays.stream(items).filter(item -> item.getImage() == null).forEach(item -> item.setImage(blank));
        }
    }
}
