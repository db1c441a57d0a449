package org.pentad.app.internal;

import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;

/** Works round faults of Wine 8, under which the Windows product is tested. On Windows itself it does nothing. */
final class WineRepairs {
    private static final boolean WINE = System.getenv("WINECONFIGDIR") != null;
    private static final int GWL_STYLE = -16;
    private static final int TBSTYLE_WRAPABLE = 0x200;
    private static final int TBSTYLE_FLAT = 0x800;
    private static final int WM_SETFONT = 0x30;

    private WineRepairs() {}

    private interface Repair {
        void apply(Class<?> system, Object handle) throws ReflectiveOperationException;
    }

    static void mend(Widget widget) {
        if (WINE && widget instanceof ToolBar bar) {
            apply(WineRepairs::restyle, bar);
        } else if (WINE && widget instanceof Link link) {
            link.addListener(SWT.Dispose, event -> apply(WineRepairs::takeFontAway, link));
        }
    }

    /**
     * For a flat toolbar SWT erases the area that the system names, and Wine names none, so whatever was there before
     * shows through. Wine also wraps a bar as if all its buttons were as wide as the widest, into a row that nobody sees.
     */
    private static void restyle(Class<?> system, Object handle) throws ReflectiveOperationException {
        int style = (Integer)
                system.getMethod("GetWindowLong", long.class, int.class).invoke(null, handle, GWL_STYLE);
        system.getMethod("SetWindowLong", long.class, int.class, int.class)
                .invoke(null, handle, GWL_STYLE, style & ~(TBSTYLE_FLAT | TBSTYLE_WRAPABLE));
    }

    /** With a link, Wine deletes its font, which all other controls use too. */
    private static void takeFontAway(Class<?> system, Object handle) throws ReflectiveOperationException {
        system.getMethod("SendMessage", long.class, int.class, long.class, long.class)
                .invoke(null, handle, WM_SETFONT, 0L, 0L);
    }

    private static void apply(Repair repair, Control control) {
        try {
            repair.apply(
                    SWT.class.getClassLoader().loadClass("org.eclipse.swt.internal.win32.OS"),
                    Control.class.getField("handle").get(control));
        } catch (ReflectiveOperationException e) {
            ILog.of(WineRepairs.class).warn("A control may be drawn wrongly", e);
        }
    }
}
