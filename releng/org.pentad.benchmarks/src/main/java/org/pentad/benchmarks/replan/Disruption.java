package org.pentad.benchmarks.replan;

import java.time.Duration;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.model.Downtime;
import org.pentad.model.Machine;
import org.pentad.model.PentadFactory;
import org.pentad.planning.Plan;

/** A three-day breakdown that begins at the moment of replanning. */
record Disruption(Machine machine, Instant now) {
    private static final Duration LENGTH = Duration.ofDays(3);

    /** It strikes in the middle of a random step of the plan's first half, so that busy machines break most often. */
    static Disruption seeded(Plan plan, long seed) {
        Schedule schedule = plan.schedule();
        int[] candidates = IntStream.range(0, schedule.stepCount())
                .filter(step -> plan.queues().isQueued(step)
                        && schedule.end(step) < plan.measures().makespan() / 2)
                .toArray();
        int step = candidates[new SplittableRandom(seed).nextInt(candidates.length)];
        TimeScale scale = plan.problem().scale();
        return new Disruption(
                plan.shop().index().machineAt(schedule.machine(step)),
                scale.instant((schedule.start(step) + schedule.end(step)) / 2));
    }

    /** Adds the breakdown to the shop, and returns it. */
    Downtime strike() {
        Downtime downtime = PentadFactory.eINSTANCE.createDowntime();
        downtime.setFrom(now);
        downtime.setTo(now.plus(LENGTH));
        machine.getDowntime().add(downtime);
        return downtime;
    }
}
