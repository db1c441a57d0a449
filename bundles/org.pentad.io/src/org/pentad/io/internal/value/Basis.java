package org.pentad.io.internal.value;

import java.util.regex.Pattern;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.internal.text.Vocabulary;

/** What a time is given for, where a cell or a header says so. */
public enum Basis {
    PIECE,
    LOT,
    UNSTATED;

    private static final Pattern LEAD = Pattern.compile("^(per\\b|pro\\b|/|每|按)");

    /** Reads "piece", "per lot", "/件" and the like. */
    public static Basis named(String text) {
        return Vocabulary.find(
                        "per.", values(), LEAD.matcher(Spelling.fold(text)).replaceFirst(""))
                .orElse(UNSTATED);
    }

    public Basis or(Basis other) {
        return this == UNSTATED ? other : this;
    }
}
