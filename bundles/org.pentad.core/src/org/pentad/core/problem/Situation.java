package org.pentad.core.problem;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What is settled at the moment of planning. The maps are keyed by step. */
record Situation(long now, SortedMap<Integer, Fact> facts, SortedMap<Integer, Pin> pins) {
    static final Situation NONE = of(0, Map.of(), Map.of());

    /** A fact overrules a pin on the same step. */
    static Situation of(long now, Map<Integer, Fact> facts, Map<Integer, Pin> pins) {
        SortedMap<Integer, Pin> openPins = new TreeMap<>(pins);
        openPins.keySet().removeIf(facts::containsKey);
        return new Situation(
                now,
                Collections.unmodifiableSortedMap(new TreeMap<>(facts)),
                Collections.unmodifiableSortedMap(openPins));
    }
}
