package org.pentad.app.internal;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Mends every toolbar of the Win32 widgets as it is made, the platform's own too. */
final class WindowsToolBars {
    private static final boolean WINE = System.getenv("WINECONFIGDIR") != null;
    private static final int GWL_STYLE = -16;
    private static final int TBSTYLE_WRAPABLE = 0x200;
    private static final int TBSTYLE_FLAT = 0x800;

    private WindowsToolBars() {}

    static void install(Display display) {
        if (Util.isWindows()) {
            display.addListener(SWT.Skin, event -> {
                if (event.widget instanceof ToolItem item) {
                    fitToIcon(item);
                } else if (WINE && event.widget instanceof ToolBar bar) {
                    restyleForWine(bar);
                }
            });
        }
    }

    /** SWT asks for a button's own width only when it gets a text. The others may be made as wide as the widest. */
    private static void fitToIcon(ToolItem item) {
        if (item.getText().isEmpty() && item.getImage() != null) {
            item.setText(" ");
            item.setText("");
        }
    }

    /**
     * For a flat bar SWT erases the area that the system names, and Wine names none, so whatever was there before shows
     * through. Any other bar it erases as a whole, and with a theme the two look alike. Wine also wraps a bar as
     * if all its buttons were as wide as the widest, into a second row that nobody sees.
     */
    private static void restyleForWine(ToolBar bar) {
        try {
            Class<?> system = SWT.class.getClassLoader().loadClass("org.eclipse.swt.internal.win32.OS");
            Object handle = Control.class.getField("handle").get(bar);
            int style = (Integer)
                    system.getMethod("GetWindowLong", long.class, int.class).invoke(null, handle, GWL_STYLE);
            system.getMethod("SetWindowLong", long.class, int.class, int.class)
                    .invoke(null, handle, GWL_STYLE, style & ~(TBSTYLE_FLAT | TBSTYLE_WRAPABLE));
        } catch (ReflectiveOperationException e) {
            ILog.of(WindowsToolBars.class).warn("A toolbar may be drawn wrongly", e);
        }
    }
}
