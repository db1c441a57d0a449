package org.pentad.io.internal.value;

import java.time.DayOfWeek;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.internal.text.Vocabulary;
import org.pentad.io.value.Suggestions;
import org.pentad.io.value.ValueException;

/** Sets of weekdays: {@code Mon-Fri}, {@code Mon, Wed}, {@code 周一至周五}, {@code daily}. */
public final class Weekdays {
    private static final Pattern RANGE_MARK =
            Pattern.compile("\\s*(?:-|~|至|到|\\.\\.|\\b(?:to|through|thru|bis)\\b)\\s*");
    private static final Pattern LIST_MARK = Pattern.compile("(?:[,;|/、&+\\s]|\\band\\b)+");
    private static final List<String> NAMES = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final Map<String, String> SHORTHANDS =
            Map.of("days.all", "mon-sun", "days.working", "mon-fri", "days.weekend", "sat-sun");

    private Weekdays() {}

    public static Set<DayOfWeek> parse(String typed) throws ValueException {
        String text = SHORTHANDS.keySet().stream()
                .filter(topic -> Vocabulary.has(topic, typed))
                .findFirst()
                .map(SHORTHANDS::get)
                .orElse(Spelling.fold(typed));
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String item : LIST_MARK.split(RANGE_MARK.matcher(text).replaceAll("-"))) {
            String[] ends = item.split("-", 2);
            DayOfWeek last = day(ends[ends.length - 1], typed);
            for (DayOfWeek day = day(ends[0], typed); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        if (days.isEmpty()) {
            throw new ValueException(Messages.text("days.bad", Messages.excerpt(typed), ""));
        }
        return days;
    }

    private static DayOfWeek day(String word, String typed) throws ValueException {
        return Vocabulary.find("day.", DayOfWeek.values(), word)
                .orElseThrow(() -> new ValueException(
                        Messages.text("days.bad", Messages.excerpt(typed), Suggestions.didYouMean(word, NAMES))));
    }

    /** Runs of days as ranges, separated by bars. */
    public static String format(Collection<DayOfWeek> days) {
        StringJoiner runs = new StringJoiner("|");
        for (DayOfWeek first : DayOfWeek.values()) {
            if (days.contains(first) && (first == DayOfWeek.MONDAY || !days.contains(first.minus(1)))) {
                DayOfWeek last = first;
                while (last != DayOfWeek.SUNDAY && days.contains(last.plus(1))) {
                    last = last.plus(1);
                }
                runs.add(NAMES.get(first.ordinal()) + (last == first ? "" : "-" + NAMES.get(last.ordinal())));
            }
        }
        return runs.toString();
    }
}
