package org.pentad.chart.words;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A few facts under a title, as in a tooltip.
 *
 * @param title the title
 * @param tone the title's tone
 * @param lines the facts
 */
public record Note(String title, Tone tone, List<Line> lines) {
    /** Whether something is good news. */
    public enum Tone {
        PLAIN,
        GOOD,
        BAD
    }

    /**
     * A fact.
     *
     * @param label what it is about; empty for a sentence
     * @param text the fact
     * @param tone whether it is good news
     */
    public record Line(String label, String text, Tone tone) {}

    /** All of it on one line, for a status line or a screen reader. */
    public String sentence() {
        return Stream.concat(Stream.of(title), lines.stream().map(line -> (line.label() + " " + line.text()).strip()))
                .collect(Collectors.joining(" · "));
    }
}
