package org.pentad.ui.widgets;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Text on painted controls. */
public final class Lettering {
    private static final String ELLIPSIS = "…";

    private Lettering() {}

    /** The workbench's font. It must not be disposed. */
    public static Font font(boolean bold) {
        return bold
                ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                : JFaceResources.getDialogFont();
    }

    /** The width of the widest of some texts. */
    public static int widest(GC gc, List<String> texts) {
        return texts.stream().mapToInt(text -> gc.stringExtent(text).x).max().orElse(0);
    }

    /** Draws one line in the middle of a rectangle's height, cut short if it is too wide. */
    public static void draw(GC gc, String text, Rectangle room, int alignment) {
        if (text.isEmpty()) {
            return;
        }
        String shown = text.replace('\n', ' ');
        Point size = gc.stringExtent(shown);
        for (int kept = shown.codePointCount(0, shown.length());
                size.x > room.width && kept > 0;
                size = gc.stringExtent(shown)) {
            kept = Math.min(kept - 1, kept * Math.max(0, room.width) / size.x);
            shown = shown.substring(0, shown.offsetByCodePoints(0, kept)) + ELLIPSIS;
        }
        int spare = room.width - size.x;
        int indent = alignment == SWT.RIGHT ? spare : alignment == SWT.CENTER ? spare / 2 : 0;
        gc.drawString(shown, room.x + indent, room.y + (room.height - size.y) / 2, true);
    }
}
