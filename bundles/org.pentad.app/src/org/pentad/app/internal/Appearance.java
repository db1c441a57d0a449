package org.pentad.app.internal;

import java.io.IOException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.pentad.core.text.Texts;
import org.pentad.ui.Parts;
import org.pentad.ui.Theme;
import org.pentad.ui.internal.Home;

/** The theme and the language. Both take effect at the start, when no widget has yet been made. */
final class Appearance {
    private static final Texts TEXTS = Texts.of(Appearance.class);

    private Appearance() {}

    /** It must run before there is a display. Other systems than GTK ignore it. */
    static void prepare() throws IOException {
        String styles = FileLocator.toFileURL(
                        FrameworkUtil.getBundle(Appearance.class).getEntry("css/gtk.css"))
                .getPath();
        System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", styles);
        Display.setAppName("Pentad");
    }

    static void apply() {
        InstanceScope.INSTANCE
                .getNode("org.eclipse.e4.ui.css.swt.theme")
                .put("themeid", Theme.isDark() ? "org.pentad.app.dark" : "org.pentad.app.light");
        if (Theme.isDark() != Display.isSystemDarkTheme() || Theme.isDark()) {
            themeNativeWidgets();
        }
    }

    /** Keeps a choice, and offers the restart that it needs. */
    static void choose(String setting, String value) {
        if (value.equals(Home.read(setting))) {
            return;
        }
        Home.write(setting, value);
        if (MessageDialog.open(
                        MessageDialog.QUESTION,
                        Parts.shell(),
                        TEXTS.get("restart.title"),
                        TEXTS.get("restart.question"),
                        SWT.NONE,
                        TEXTS.get("restart.now"),
                        TEXTS.get("restart.later"))
                == 0) {
            PlatformUI.getWorkbench().restart();
        }
    }

    /** Menus, scroll bars and title bars are the system's. SWT can darken them on each system, but has no API for it. */
    private static void themeNativeWidgets() {
        try {
            SWT.class
                    .getClassLoader()
                    .loadClass("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS")
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, Theme.isDark());
        } catch (ReflectiveOperationException e) {
            ILog.of(Appearance.class).warn("The system's widgets keep their own theme", e);
        }
    }
}
