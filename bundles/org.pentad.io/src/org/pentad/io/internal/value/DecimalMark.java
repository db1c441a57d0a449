package org.pentad.io.internal.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pentad.io.Question;
import org.pentad.io.internal.text.Messages;

/** What is known of a sheet's decimal mark. It matters only for numbers such as 1.250 and 1,250. */
public enum DecimalMark {
    POINT,
    COMMA,
    LIKELY_POINT,
    UNKNOWN;

    private static final Pattern NUMBER = Pattern.compile("[\\d.,]*\\d");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("(\\d*|\\d{1,3}(,\\d{3})++)\\.\\d+|\\d{1,3}(,\\d{3}){2,}+");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(\\d*|\\d{1,3}(\\.\\d{3})++),\\d+|\\d{1,3}(\\.\\d{3}){2,}+");
    private static final Pattern SPACED = Pattern.compile("\\d{1,3}([ '’]\\d{3})++([.,]\\d+)?");
    private static final Pattern EXPONENT = Pattern.compile("\\d+([.,]\\d+)?e[+-]?\\d{1,3}");
    private static final Pattern WHOLE = Pattern.compile("\\d+\\.?");

    /** The mark that the first number in a text proves, if any. */
    public static DecimalMark shownBy(String text) {
        Matcher number = NUMBER.matcher(text);
        if (text.indexOf(':') >= 0
                || !number.find()
                || EITHER.matcher(number.group()).matches()) {
            return UNKNOWN;
        }
        if (WITH_POINT.matcher(number.group()).matches()) {
            return POINT;
        }
        return WITH_COMMA.matcher(number.group()).matches() ? COMMA : UNKNOWN;
    }

    /** Reads a number from folded text; NaN if it is none. */
    public double parse(String text) throws AmbiguousValue {
        if (text.startsWith("-") || text.startsWith("+")) {
            return text.startsWith("-") ? -parseUnsigned(text.substring(1)) : parseUnsigned(text.substring(1));
        }
        return parseUnsigned(text);
    }

    private double parseUnsigned(String text) throws AmbiguousValue {
        if (WHOLE.matcher(text).matches() || EXPONENT.matcher(text).matches()) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        if (SPACED.matcher(text).matches()) {
            return Double.parseDouble(text.replaceAll("[ '’]", "").replace(',', '.'));
        }
        boolean point = WITH_POINT.matcher(text).matches();
        if (EITHER.matcher(text).matches()) {
            if (this == UNKNOWN || this == LIKELY_POINT && !point) {
                throw new AmbiguousValue(
                        Question.DECIMAL_MARK, Messages.text("number.ambiguous", text, text.replaceAll("[.,]", "")));
            }
            point = this != COMMA;
        } else if (!point && !WITH_COMMA.matcher(text).matches()) {
            return Double.NaN;
        }
        return Double.parseDouble(
                point ? text.replace(",", "") : text.replace(".", "").replace(',', '.'));
    }
}
