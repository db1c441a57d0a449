package org.pentad.chart.paint;

/** How much room text takes. */
public interface TextMeasure {
    /** The fonts. */
    enum Face {
        PLAIN,
        BOLD,
        SMALL
    }

    /** The width of a text. */
    int width(String text, Face face);

    /** The height of a line of plain text. */
    int lineHeight();

    /** As much of a text as fits a width, with an ellipsis if that is not all; empty if too little would be left. */
    default String shortened(String text, Face face, int room) {
        if (width(text, face) <= room) {
            return text;
        }
        int used = width("…", face);
        int end = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            used += width(text.substring(end, next), face);
            if (used > room) {
                break;
            }
            end = next;
        }
        return end < 2 ? "" : text.substring(0, end).stripTrailing() + "…";
    }
}
