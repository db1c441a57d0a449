package org.pentad.scheduler.search.internal.shop;

import java.util.Arrays;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.scheduler.search.internal.build.Shop;

/** Keeps steps at their starts in a baseline, although they could start earlier, wherever that costs nothing. */
final class Holding {
    private final LiveSchedule live;
    private final Shop shop;
    private final Sequencing sequencing;
    private final Objective objective;

    private Holding(LiveSchedule live, Objective objective) {
        this.live = live;
        this.objective = objective;
        shop = live.shop;
        sequencing = live.sequencing;
    }

    /** A schedule with the same machines, order, tardiness and makespan. */
    static Schedule apply(LiveSchedule live, Objective objective, Schedule baseline) {
        return new Holding(live, objective).holdAt(baseline);
    }

    private Schedule holdAt(Schedule baseline) {
        long[] latestStarts = latestStarts();
        long[] ends = new long[sequencing.nowhere + 1];
        Arrays.setAll(ends, live.timeline::end);
        Schedule.Draft held = Schedule.draft(shop.stepCount());
        for (int step : sequencing.order.steps) {
            int option = sequencing.option[step];
            long earliest = Math.max(shop.release[step], ends[sequencing.queues.previous[step]]);
            for (int link = shop.predecessors.from(step); link < shop.predecessors.to(step); link++) {
                int predecessor = shop.predecessors.at(link);
                earliest = Math.max(earliest, ends[predecessor] + waitAfter(predecessor));
            }
            long former = baseline.start(step);
            boolean canStay = baseline.machine(step) == sequencing.machineOf(step)
                    && !shop.problem.isInstant(option)
                    && earliest <= former
                    && former <= latestStarts[step]
                    && shop.start(option, former) == former;
            long start = canStay ? former : shop.start(option, earliest);
            ends[step] = shop.end(option, start, sequencing.changeover(step));
            held.put(step, sequencing.machineOf(step), start, ends[step]);
        }
        return held.build();
    }

    private long[] latestStarts() {
        long makespan = live.completions.makespan();
        long[] latestStarts = new long[sequencing.nowhere + 1];
        Arrays.fill(latestStarts, TimeScale.NEVER);
        for (int rank = shop.stepCount() - 1; rank >= 0; rank--) {
            int step = sequencing.order.steps[rank];
            long needed = Math.min(makespan, deadline(shop.problem.taskOf(step)));
            for (int link = shop.successors.from(step); link < shop.successors.to(step); link++) {
                needed = Math.min(needed, latestStarts[shop.successors.at(link)]);
            }
            long latestEnd = Math.min(needed - waitAfter(step), latestStarts[sequencing.queues.next[step]]);
            latestStarts[step] = shop.isPinned(step)
                    ? shop.release[step]
                    : shop.timing.latestStart(sequencing.option[step], latestEnd, sequencing.changeover(step));
        }
        return latestStarts;
    }

    private long deadline(int task) {
        return objective == Objective.TARDINESS
                ? Math.max(shop.problem.task(task).due(), live.completions.of(task))
                : TimeScale.NEVER;
    }

    private long waitAfter(int step) {
        return shop.problem.waitAfter(sequencing.option[step]);
    }
}
