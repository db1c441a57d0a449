package org.pentad.io.internal.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.value.ValueException;

/** Times of day, as seconds from midnight. */
public final class ClockText {
    public static final int DAY = 86_400;

    private static final int HOUR = 3600;
    private static final int MINUTE = 60;
    private static final int NOON = 12;
    private static final Pattern TIME = Pattern.compile("(?:次日)?(上午|早上|凌晨|下午|晚上|中午)? ?(\\d{1,2})"
            + "(?:(?:[:.h点时]?([0-5]\\d)分?(?::?([0-5]\\d)秒?(?:[.,]\\d+)?)?)|[点时h])? ?(?:([ap])\\.?m\\.?|uhr)?");
    private static final Pattern DECIMAL = Pattern.compile("0[.,]\\d+|\\d{1,2}[.,]([05]|\\d{3,}|[6-9]\\d?)");

    private ClockText() {}

    /** Reads a time from 00:00 to 24:00. */
    public static int parse(String typed) throws ValueException {
        String text = Spelling.fold(typed);
        int seconds = DECIMAL.matcher(text).matches()
                ? ofNumber(Double.parseDouble(text.replace(',', '.')))
                : parseFolded(text.replaceFirst("^(\\d+)[.,]([1-4])$", "$1.$20").replace(',', '.'));
        if (seconds < 0 || seconds > DAY) {
            throw new ValueException(Messages.text("clock.bad", Messages.excerpt(typed)));
        }
        return seconds;
    }

    /** Below 1, a number is a share of the day, which is how spreadsheets store times; else it is hours. */
    private static int ofNumber(double number) {
        return (int) Math.round(number * (number < 1 ? DAY : HOUR));
    }

    /** The seconds, or -1 if the text is no time. */
    static int parseFolded(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return -1;
        }
        int hour = Integer.parseInt(time.group(2));
        String half = time.group(1) == null ? time.group(5) : time.group(1);
        if (half != null && hour <= NOON && !(half.equals("中午") && hour >= NOON - 1)) {
            boolean late = half.equals("p") || half.equals("下午") || half.equals("中午") || half.equals("晚上");
            hour = half.equals("晚上") && hour == NOON ? 2 * NOON : hour % NOON + (late ? NOON : 0);
        }
        int seconds = hour * HOUR + number(time.group(3)) * MINUTE + number(time.group(4));
        return seconds > DAY ? -1 : seconds;
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** {@code 08:00}, with seconds if there are any. The hours may pass 24. */
    public static String format(long seconds) {
        String clock = twoDigits(seconds / HOUR) + ":" + twoDigits(seconds % HOUR / MINUTE);
        return seconds % MINUTE == 0 ? clock : clock + ":" + twoDigits(seconds % MINUTE);
    }

    /** {@code 1:20:00}. */
    public static String formatWithSeconds(long seconds) {
        return seconds / HOUR + ":" + twoDigits(seconds % HOUR / MINUTE) + ":" + twoDigits(seconds % MINUTE);
    }

    private static String twoDigits(long number) {
        return number < 10 ? "0" + number : Long.toString(number);
    }
}
