package org.pentad.io.internal.value;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pentad.io.internal.text.Spelling;

/** Whether the day or the month comes first in dates such as 03/04/2027. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN;

    private static final Pattern YEAR_LAST = Pattern.compile("(?<![\\d./:-])(\\d{1,2})[./-] ?(\\d{1,2})[./-] ?\\d{2}");
    private static final int MONTHS = 12;

    /** The order that a date proves, if any. */
    public static DateOrder shownBy(String typed) {
        Matcher date = YEAR_LAST.matcher(Spelling.fold(typed));
        if (!date.find()) {
            return UNKNOWN;
        }
        return of(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)));
    }

    /** Whether a date would be another date with its day and month swapped. */
    public static boolean isSwappable(LocalDate date) {
        return date.getDayOfMonth() <= MONTHS && date.getDayOfMonth() != date.getMonthValue();
    }

    static DateOrder of(int first, int second) {
        if (first > MONTHS == second > MONTHS) {
            return UNKNOWN;
        }
        return first > MONTHS ? DAY_FIRST : MONTH_FIRST;
    }
}
