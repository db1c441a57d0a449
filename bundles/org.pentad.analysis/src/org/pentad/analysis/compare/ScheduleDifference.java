package org.pentad.analysis.compare;

import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pentad.core.schedule.Changes;

/** What changes from one schedule of a shop to another. The two may begin at different moments. */
public final class ScheduleDifference {
    private final ComparedSchedule base;
    private final ComparedSchedule other;

    /** What turns a tick of the other into one of the base. */
    private final long offset;

    /** Compares two schedules that were restored from the same state of a shop. */
    public ScheduleDifference(ComparedSchedule base, ComparedSchedule other) {
        this.base = base;
        this.other = other;
        offset = base.problem().scale().tick(other.problem().scale().origin());
    }

    /** How much later a task is complete, or how much earlier if negative; empty unless both schedules have it. */
    public OptionalLong shift(int task) {
        OptionalLong before = base.completion(task);
        OptionalLong after = other.completion(task);
        return before.isPresent() && after.isPresent()
                ? OptionalLong.of(after.getAsLong() + offset - before.getAsLong())
                : OptionalLong.empty();
    }

    /** How many orders are complete earlier. */
    public long earlierOrders() {
        return shifts().filter(shift -> shift < 0).count();
    }

    /** How many orders are complete later. */
    public long laterOrders() {
        return shifts().filter(shift -> shift > 0).count();
    }

    /** The largest shift of an order either way. */
    public long largestShift() {
        return shifts().map(Math::abs).max().orElse(0);
    }

    /** How many of the steps that both place have another machine or turn. A shift in time does not count. */
    public long resequencedSteps() {
        return Changes.resequencedSteps(
                        other.problem(),
                        base.restored().schedule(),
                        other.restored().schedule())
                .cardinality();
    }

    private LongStream shifts() {
        return IntStream.range(0, base.problem().taskCount())
                .filter(task -> base.orderOf(task) == task)
                .mapToObj(this::shift)
                .flatMapToLong(OptionalLong::stream);
    }
}
