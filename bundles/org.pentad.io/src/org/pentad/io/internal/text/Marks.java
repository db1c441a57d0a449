package org.pentad.io.internal.text;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * Texts that mean something of their own in a cell, and the leading apostrophe that keeps a name which looks like one
 * of them a name.
 */
public final class Marks {
    private static final String FORMULA_STARTS = "=+-@";
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NV|NULL!|DIV/0!|VALUE!|WERT!|REF!|BEZUG!|NAME\\?|NUM!|SPILL!|CALC!|#{2,})");
    private static final Set<String> NOTHING =
            Set.of("-", "--", "---", "/", "\\", "n/a", "null", "nan", "nat", "none", "无");
    private static final Set<String> DITTO = Set.of("\"", "〃", "″", "同上", "ditto");
    private static final Set<String> TOTAL = Set.of(
            "total",
            "totals",
            "subtotal",
            "sub-total",
            "grand total",
            "sum",
            "summe",
            "gesamt",
            "合计",
            "总计",
            "小计",
            "汇总");
    private static final int LONGEST_MARK = 14;

    private Marks() {}

    /** Whether the text is a way of leaving a cell empty, such as a dash. */
    public static boolean isNothing(String text) {
        return mayBeWord(text) && NOTHING.contains(Spelling.fold(text));
    }

    public static boolean isDitto(String text) {
        return DITTO.contains(text);
    }

    public static boolean isTotal(String text) {
        return mayBeWord(text)
                && TOTAL.contains(Spelling.nameKey(text).replace(":", "").replace("grand", "grand "));
    }

    /** A quick look that rules out most cells. */
    private static boolean mayBeWord(String text) {
        return !text.isEmpty() && text.length() <= LONGEST_MARK && !Character.isDigit(text.charAt(text.length() - 1));
    }

    public static boolean isSpreadsheetError(String text) {
        return text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).matches();
    }

    /** Whether a spreadsheet would compute the text, if it stood in a CSV file. */
    public static boolean looksLikeFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }

    /** Whether reading would change the text, or take it for a mark. */
    public static boolean wouldBeMisread(String text) {
        return isGuarded(text) || isMarkOrUntidy(text);
    }

    /** Whether the text is one that needs an apostrophe, behind its apostrophe. */
    public static boolean isGuarded(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start > 0 && (looksLikeFormula(text.substring(start)) || isMarkOrUntidy(text.substring(start)));
    }

    private static boolean isMarkOrUntidy(String text) {
        return !Spelling.oneLine(Spelling.tidy(text)).equals(text)
                || isNothing(text)
                || isDitto(text)
                || isTotal(text)
                || isSpreadsheetError(text);
    }
}
