package org.pentad.experiment.report;

/** Something that a chart is drawn on. Coordinates are pixels from the top left. */
public interface Drawing {
    /** The ink of the grid. */
    int GRID = -3;

    /** The ink of text, and of the zero line. */
    int TEXT = -2;

    /** The ink of the paper's values, which is dashed. The inks from 0 are the schedulers'. */
    int PAPER = -1;

    /** Draws a straight line. */
    void line(double fromX, double fromY, double toX, double toY, int ink);

    /** Draws the mark of a value, which a label names. */
    void point(double centreX, double centreY, int ink, String label);

    /** Writes text whose middle is at a height, and of whose width a part, from 0 to 1, lies left of a place. */
    void text(double atX, double middleY, double partLeft, String text);

    /** How wide a text is. */
    double width(String text);
}
