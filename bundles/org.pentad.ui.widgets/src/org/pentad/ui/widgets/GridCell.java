package org.pentad.ui.widgets;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.pentad.ui.Theme;

/**
 * How one cell of a {@link DataGrid} looks.
 *
 * @param alignment {@code SWT.LEFT}, {@code SWT.CENTER} or {@code SWT.RIGHT}
 * @param fill its background; null for the grid's
 * @param bar a bar beside the text
 * @param tip what its tooltip says; empty for the text itself, where that is cut short
 */
public record GridCell(
        String text,
        int alignment,
        Theme ink,
        boolean bold,
        @Nullable Color fill,
        @Nullable Bar bar,
        String tip) {
    /** A cell with nothing in it. */
    public static final GridCell EMPTY = text("");

    /** A bar between two shares of the room that the cell has for it. */
    public record Bar(double from, double to, Color colour) {}

    /** Words, at the left. */
    public static GridCell text(String text) {
        return new GridCell(text, SWT.LEFT, Theme.TEXT, false, null, null, "");
    }

    /** A figure, at the right. */
    public static GridCell figure(String text) {
        return new GridCell(text, SWT.RIGHT, Theme.TEXT, false, null, null, "");
    }

    /** In another colour. */
    public GridCell in(Theme other) {
        return new GridCell(text, alignment, other, bold, fill, bar, tip);
    }

    /** In bold, if a condition holds. */
    public GridCell boldIf(boolean condition) {
        return new GridCell(text, alignment, ink, condition, fill, bar, tip);
    }

    /** On another background. */
    public GridCell on(Color other) {
        return new GridCell(text, alignment, ink, bold, other, bar, tip);
    }

    /** With a bar. */
    public GridCell withBar(double from, double to, Color colour) {
        return new GridCell(text, alignment, ink, bold, fill, new Bar(from, to, colour), tip);
    }

    /** With a tooltip. */
    public GridCell withTip(String other) {
        return new GridCell(text, alignment, ink, bold, fill, bar, other);
    }

    /** What Copy puts on the clipboard. */
    @Override
    public String toString() {
        return text;
    }
}
