package org.pentad.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pentad.ui.internal.Home;

/** The colours of painted controls, in the light or the dark theme. The theme changes only with a restart. */
public enum Theme {
    /** Behind charts and tables. */
    BACKGROUND(0xFFFFFF, 0x1F2226),
    /** Behind headers, and every other row. */
    PANEL(0xF3F5F8, 0x2A2E34),
    /** Grid lines and borders. */
    GRID(0xDADFE6, 0x3F454D),
    /** Ordinary text. */
    TEXT(0x1F2630, 0xE4E7EB),
    /** Text of less importance. */
    MUTED(0x626D7C, 0x9BA5B2),
    /** Links, and what is selected. */
    ACCENT(0x1769B5, 0x62AEF2),
    /** Behind what is selected. */
    SELECTION(0xD6E8FA, 0x28486A),
    /** Errors and lateness. */
    ERROR(0xC4381C, 0xFF8468),
    /** Warnings. */
    WARNING(0x9A6200, 0xF0B444),
    /** Behind a notice. */
    NOTICE(0xFFF3D1, 0x4A3D1C),
    /** Gains. */
    GOOD(0x00795A, 0x45C9A0);

    private static final boolean IS_DARK = Home.isDarkChosen(Display.isSystemDarkTheme());

    private final int light;
    private final int dark;

    Theme(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** Whether the dark theme is on. */
    public static boolean isDark() {
        return IS_DARK;
    }

    /** One of two colours, given as {@code 0xRRGGBB}. It need not be disposed. */
    public static Color pick(int light, int dark) {
        int rgb = isDark() ? dark : light;
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Keeps the theme's style sheet from overwriting the colours that code gives a control. */
    public static void keepOwnColors(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    }

    /** The colour. It need not be disposed. */
    public Color color() {
        return pick(light, dark);
    }
}
