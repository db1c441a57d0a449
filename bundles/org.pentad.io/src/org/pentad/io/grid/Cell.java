package org.pentad.io.grid;

import org.pentad.io.internal.text.Marks;
import org.pentad.io.internal.text.Spelling;

/**
 * One cell of a table file. What a workbook stores as a number, date or time has a fixed spelling, whatever its format.
 *
 * @param text the content, without outer spaces; empty for a blank cell
 * @param merged whether the content is that of another cell, with which this one is merged
 */
public record Cell(Kind kind, String text, boolean merged) {
    /** What the file says about a cell's content. */
    public enum Kind {
        /** Text as it was typed. */
        TEXT,
        /** Text that an apostrophe marked, to be taken letter for letter. */
        VERBATIM,
        /** A stored number, with a decimal point, and with the words that its format adds. */
        NUMBER,
        /** A stored date: {@code 2027-03-01} or {@code 2027-03-01 08:00}, with seconds if it has any. */
        DATE,
        /** A stored time of day or duration: {@code 27:30} or {@code 27:30:05}. */
        TIME,
        /** A spreadsheet error such as {@code #N/A}, or a formula whose value was not saved. */
        ERROR
    }

    /** The empty cell. */
    public static final Cell BLANK = new Cell(Kind.TEXT, "", false);

    /** The cell for a text from a file. It undoes {@link CsvText#guard}. */
    public static Cell of(String typed) {
        if (Marks.isGuarded(typed)) {
            return new Cell(Kind.VERBATIM, typed.substring(1), false);
        }
        String text = Spelling.tidy(typed);
        return text.isEmpty() ? BLANK : new Cell(Marks.isSpreadsheetError(text) ? Kind.ERROR : Kind.TEXT, text, false);
    }

    /** Whether the cell is empty. */
    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Whether the cell is empty, or holds a dash or the like in place of a value. */
    public boolean isNothing() {
        return isBlank() || kind == Kind.TEXT && Marks.isNothing(text);
    }

    /** The text as a name: on one line, unless it is verbatim. */
    public String name() {
        return kind == Kind.VERBATIM ? text : Spelling.oneLine(text);
    }
}
