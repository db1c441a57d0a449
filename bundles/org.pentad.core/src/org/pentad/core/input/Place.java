package org.pentad.core.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.pentad.core.text.Texts;

/**
 * Where in an input something stands.
 *
 * @param file the file's name, or empty
 * @param sheet the sheet's name, or empty
 * @param row the row or line, from 1; 0 if unknown
 * @param column the column, from 1; 0 if unknown
 */
public record Place(String file, String sheet, int row, int column) implements Serializable {
    /** No place in a file. */
    public static final Place NOWHERE = new Place("", "", 0, 0);

    private static final Texts TEXTS = Texts.of(Place.class);

    /** A whole file. */
    public static Place file(String file) {
        return new Place(file, "", 0, 0);
    }

    /** A line of a text file. */
    public static Place line(String file, int line) {
        return new Place(file, "", line, 0);
    }

    /** The place in words. A file without a sheet or columns has lines, not rows. */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        if (!file.isEmpty()) {
            parts.add(file);
        }
        if (!sheet.isEmpty()) {
            parts.add(TEXTS.get("place.sheet", sheet));
        }
        if (row > 0) {
            parts.add(TEXTS.get(sheet.isEmpty() && column == 0 ? "place.line" : "place.row", row));
        }
        if (column > 0) {
            parts.add(TEXTS.get("place.column", columnLetters(column)));
        }
        return String.join(", ", parts);
    }

    /** A column's name in a spreadsheet: A for 1, AA for 27. */
    public static String columnLetters(int column) {
        String last = Character.toString('A' + (column - 1) % 26);
        return column > 26 ? columnLetters((column - 1) / 26) + last : last;
    }
}
