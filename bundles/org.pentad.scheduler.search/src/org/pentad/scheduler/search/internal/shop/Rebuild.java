package org.pentad.scheduler.search.internal.shop;

import java.util.Arrays;
import java.util.Optional;
import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.build.Outlook;
import org.pentad.scheduler.search.internal.build.Placer;
import org.pentad.scheduler.search.internal.order.Layout;
import org.pentad.scheduler.search.internal.run.Dice;

/** The large move: one task or order goes earlier or later, and the schedule is built again around it. */
final class Rebuild {
    /** It goes by up to so many usual step times. */
    private static final double REACH = 40;

    private final LiveSchedule live;
    private final Outlook outlook;
    private final Placer placer;
    private final Placer.Gaps gaps;
    private final Dice dice;

    Rebuild(ShopRun run, LiveSchedule live, Dice dice) {
        this.live = live;
        this.dice = dice;
        outlook = run.outlook;
        placer = new Placer(run.shop, run.pinnedWork);
        // Every step that slips into a gap would count as a change.
        gaps = run.isHeldBack() ? Placer.Gaps.LEAVE : Placer.Gaps.FILL;
    }

    /** Keeps the result if it has at most some energy, and tells whether it did. */
    boolean attempt(Goal goal, double mostEnergy) {
        double[] keys = new double[live.shop.stepCount()];
        Arrays.setAll(keys, live.timeline::start);
        int[] wishes = live.sequencing.option.clone();
        int step = dice.below(keys.length);
        double shift = live.shop.usualWork * dice.magnitude(1, REACH) * (dice.oneIn(2) ? 1 : -1);
        (dice.oneIn(3) ? outlook.orderAround(step) : outlook.taskAround(step)).forEach(member -> {
            keys[member] += shift;
            wishes[member] = Problem.NONE;
        });
        Optional<Layout> built =
                placer.place(keys, wishes, gaps, done -> live.completions.costAt(done, goal) <= mostEnergy);
        if (built.isEmpty()) {
            return false;
        }
        Layout before = live.sequencing.layout();
        if (live.load(built.get()) && live.energy(goal) <= mostEnergy) {
            return true;
        }
        live.load(before);
        return false;
    }
}
