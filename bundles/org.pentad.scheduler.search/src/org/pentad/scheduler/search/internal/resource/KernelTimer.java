package org.pentad.scheduler.search.internal.resource;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/** Places steps under every rule, around the pinned work, through a {@link ScheduleBuilder}. */
final class KernelTimer implements ListTimer {
    private static final int STEPS_PER_LOOK = 1024;

    private final ResourceShop shop;
    private final Problem problem;
    private final ScheduleBuilder builder;
    private final BooleanSupplier stop;
    /** By machine: the latest start of the steps that the list has put there. */
    private final long[] lastStarts;

    private int placedCount;
    private int stuckStep;

    /** It gives up the list at hand when it is told to stop. */
    KernelTimer(ResourceShop shop, BooleanSupplier stop) {
        this.shop = shop;
        this.stop = stop;
        problem = shop.problem;
        builder = new ScheduleBuilder(shop.timing);
        lastStarts = new long[problem.machineCount()];
    }

    /** The builder, with nothing but the pinned work in it. */
    ScheduleBuilder restart() {
        if (problem.pins().isEmpty()) {
            builder.clear();
        } else {
            builder.restart(shop.pinned);
        }
        Arrays.fill(lastStarts, -1);
        placedCount = 0;
        return builder;
    }

    @Override
    public boolean time(PlacingList list, int from) {
        restart();
        for (int step : list.order()) {
            int option = list.options()[step];
            if (!place(step, option, list.operators()[step], notBefore(option, list.manners()[step]))) {
                return false;
            }
        }
        return true;
    }

    /** Places a step, unless it is pinned work. It drops the wishes that cannot be met, and returns false if that is no help. */
    boolean place(int step, int option, int operator, long notBefore) {
        if (++placedCount % STEPS_PER_LOOK == 0 && stop.getAsBoolean()) {
            return false;
        }
        // Pinned work takes its turn in the list too, so that a step can go behind it although it would fit before.
        boolean asWished = builder.isPlaced(step)
                || option != Problem.NONE && (builder.place(option, operator, notBefore) || builder.place(option, 0));
        if (!asWished) {
            int earliest = builder.earliestOption(step, 0);
            if (earliest == Problem.NONE || !builder.place(earliest, 0)) {
                stuckStep = step;
                return false;
            }
        }
        if (shop.timing.isQueued(builder.option(step))) {
            int machine = problem.machineOf(builder.option(step));
            lastStarts[machine] = Math.max(lastStarts[machine], builder.start(step));
        }
        return true;
    }

    /** The last step that found no place. */
    int stuckStep() {
        return stuckStep;
    }

    /** The steps that are placed. */
    Schedule schedule() {
        return builder.toSchedule();
    }

    @Override
    public Optional<Schedule> schedule(PlacingList list) {
        return Optional.of(schedule());
    }

    @Override
    public long over(int step) {
        return builder.endOfWait(step);
    }

    @Override
    public long listedAt(int step) {
        return builder.start(step);
    }

    @Override
    public boolean take(IterationAllowance allowance) {
        return allowance.takeBuild();
    }

    private long notBefore(int option, PlacingList.Manner manner) {
        if (option == Problem.NONE || manner == PlacingList.Manner.ANYWHERE || !shop.timing.isQueued(option)) {
            return 0;
        }
        return Math.max(0, lastStarts[problem.machineOf(option)] + (manner == PlacingList.Manner.APART ? 1 : 0));
    }
}
