package org.pentad.report.check;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Undoes the ways in which other programs respell a name or a number. */
final class Spellings {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]");
    private static final Pattern EXPONENT = Pattern.compile("[0-9](\\.[0-9]{1,20})?e\\+?[0-9]{1,2}");

    private Spellings() {}

    /** What is left of a name without its case, spaces and full-width forms. */
    static String fold(String name) {
        return SPACE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** A number with a point for its comma, and without an exponent. */
    static String plainNumber(String text) {
        String number = fold(text).replace(',', '.');
        return EXPONENT.matcher(number).matches()
                ? new BigDecimal(number).stripTrailingZeros().toPlainString()
                : number;
    }
}
