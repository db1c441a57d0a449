package org.pentad.core.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pentad.core.problem.Pin;
import org.pentad.core.schedule.Schedule;

/**
 * The pinned steps at their pins, with everything that must come before them: a partial schedule around which any other
 * step can be placed.
 *
 * <p>Whether a set of pins can be kept is as hard as scheduling itself, so this is a heuristic: it may give up a pin that
 * some schedule keeps, but never one that the hint keeps together with all others. It is deterministic, so a scheduler
 * that calls it with its request's problem and starting schedule misses no pin.
 */
public final class PinnedWork {
    /** Tries at most about this many placements in search of an order that keeps all pins. */
    private static final int PLACEMENT_BUDGET = 5_000;

    private static final int MOST_ATTEMPTS = 60;

    private final Schedule schedule;
    private final List<MissedPin> missed;

    private PinnedWork(Schedule schedule, List<MissedPin> missed) {
        this.schedule = schedule;
        this.missed = List.copyOf(missed);
    }

    /** Places the pins of a problem that has no facts. The hint may be partial or infeasible. */
    public static PinnedWork of(Timing timing, Optional<Schedule> hint) {
        Map<Integer, Pin> pins = new TreeMap<>(timing.problem().pins());
        ScheduleBuilder builder = new ScheduleBuilder(timing);
        List<MissedPin> missed = new ArrayList<>();
        while (!pins.isEmpty()) {
            List<MissedPin> lost = fewestMissed(new PinPlacer(timing, builder, pins), hint);
            if (lost.isEmpty()) {
                break;
            }
            missed.addAll(lost);
            lost.forEach(pin -> pins.remove(pin.step()));
            builder.clear();
        }
        return new PinnedWork(builder.toSchedule(), missed);
    }

    /** The pins that are kept, and their predecessors. Without pins, no step is placed. */
    public Schedule schedule() {
        return schedule;
    }

    /** The pins that are not kept. */
    public List<MissedPin> missed() {
        return missed;
    }

    /** When no pin is missed, the builder is left with the attempt that kept them. */
    private static List<MissedPin> fewestMissed(PinPlacer placer, Optional<Schedule> hint) {
        List<MissedPin> fewest = placer.byDeadline(0);
        if (!fewest.isEmpty() && hint.isPresent() && placer.replay(hint.get())) {
            return List.of();
        }
        int attempts = Math.min(MOST_ATTEMPTS, 2 + PLACEMENT_BUDGET / placer.size());
        for (int attempt = 1; attempt < attempts && !fewest.isEmpty(); attempt++) {
            List<MissedPin> lost = placer.byDeadline(attempt);
            if (lost.size() < fewest.size()) {
                fewest = lost;
            }
        }
        return fewest;
    }
}
