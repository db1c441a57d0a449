package org.pentad.io.internal.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pentad.io.grid.Cell;
import org.pentad.io.internal.value.ClockText;
import org.pentad.io.internal.value.DateText;

/**
 * What a cell's number format says about its number.
 *
 * @param digits the least number of digits, as in {@code 007}
 * @param prefix the words before the number
 * @param suffix the words after it, such as a unit
 */
record NumberStyle(boolean date, boolean time, int digits, String prefix, String suffix) {
    private static final Pattern LITERAL =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[(?![hmsHMS]+])[^]]*]|([^\\p{ASCII}])");
    private static final Set<Integer> BUILT_IN_TIMES = Set.of(18, 19, 20, 21, 22, 32, 33, 34, 35, 45, 46, 47, 55, 56);
    private static final Set<Integer> BUILT_IN_DATES =
            Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58);
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final long DAY = Duration.ofDays(1).toSeconds();
    private static final int LAST_SERIAL = 2_958_465;
    private static final int FIRST_YEAR = 367;

    static NumberStyle of(int id, String format) {
        if (BUILT_IN_DATES.contains(id) || BUILT_IN_TIMES.contains(id)) {
            return new NumberStyle(BUILT_IN_DATES.contains(id), BUILT_IN_TIMES.contains(id), 0, "", "");
        }
        String positive = format.split(";", -1)[0].replaceAll("(?i)general|G/通用格式", "#");
        String codes = LITERAL.matcher(positive)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .strip();
        boolean time = codes.matches(".*([hs]|\\[m).*");
        boolean date = codes.matches(".*[yd].*") || !time && codes.contains("m");
        int firstDigit = Math.max(0, positive.replaceAll("[#?]", "0").indexOf('0'));
        int digits = codes.matches("0+") ? codes.length() : 0;
        return new NumberStyle(
                date, time, digits, words(positive.substring(0, firstDigit)), words(positive.substring(firstDigit)));
    }

    private static String words(String format) {
        String words = LITERAL.matcher(format)
                .results()
                .flatMap(literal -> Stream.of(literal.group(1), literal.group(2), literal.group(3)))
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
        return words.chars().anyMatch(Character::isLetter) ? words : "";
    }

    Cell show(double number, boolean from1904) {
        if (!Double.isFinite(number)) {
            return new Cell(Cell.Kind.ERROR, "#NUM!", false);
        }
        if (!date && !time || number < 0 || number > LAST_SERIAL) {
            String plain =
                    new BigDecimal(number, SHOWN_DIGITS).stripTrailingZeros().toPlainString();
            String padding = number < 0 ? "" : "0".repeat(Math.max(0, digits - plain.length()));
            return new Cell(
                    Cell.Kind.NUMBER, date || time ? plain : (prefix + padding + plain + suffix).strip(), false);
        }
        long seconds = Math.round(number * DAY);
        // A spreadsheet shows a duration of over a day as a date in its first year.
        if (!date || time && number < FIRST_YEAR) {
            return new Cell(Cell.Kind.TIME, ClockText.format(seconds), false);
        }
        LocalDate day = (from1904 ? LocalDate.of(1904, 1, 1) : DateText.SERIAL_ZERO).plusDays(seconds / DAY);
        String clock = time || seconds % DAY != 0 ? " " + ClockText.format(seconds % DAY) : "";
        return new Cell(Cell.Kind.DATE, day + clock, false);
    }
}
