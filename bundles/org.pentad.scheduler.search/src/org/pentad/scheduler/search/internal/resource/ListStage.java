package org.pentad.scheduler.search.internal.resource;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.pentad.core.schedule.Schedule;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;
import org.pentad.scheduler.search.internal.run.SearchRun;

/**
 * The way of improving a schedule step by step that suits a shop.
 *
 * @param <S> what its walks vary
 * @param walks one for each thread
 * @param start what they make of a schedule
 * @param roundLength the iterations of a thread in a round
 * @param effort the iterations of the first cycle
 * @param heat the temperature at which cooling begins for the tardiness, in usual step times
 * @param mostBoost later cycles begin up to so many times hotter
 * @param isQuick whether a move costs far less than placing all steps in the kernel
 */
record ListStage<S>(
        List<? extends ResourceWalk<S>> walks,
        Function<Schedule, @NonNull S> start,
        long roundLength,
        double effort,
        double heat,
        double mostBoost,
        boolean isQuick) {
    /** Up to this size the kernel is quick enough, and it can reach schedules that the others cannot. */
    private static final int TINY = 25;
    /** A round places about so many steps, which takes some hundredths of a second. */
    private static final int KERNEL_STEPS_PER_ROUND = 40_000;

    private static final int QUICK_STEPS_PER_ROUND = 2_000_000;
    private static final int TABU_STEPS_PER_ROUND = 400_000;
    private static final int MOST_ROUND_MOVES_PER_STEP = 20;

    /** The iterations of the first cycle for each pair of steps. Loads settle early, so they get many short cycles. */
    private static final double LIST_EFFORT = 600;

    private static final double LOAD_EFFORT = 8;
    private static final double LIST_HEAT = 2.2;
    private static final double LOAD_HEAT = 1;
    private static final double LIST_BOOST = 20;
    private static final double LOAD_BOOST = 6;
    /** A longer list has too few moves for each step to recover from that heat. */
    private static final double STEPS_AT_FULL_HEAT = 250;

    private static final double LOADS_AT_FULL_HEAT = 1000;

    /** The stage for a search that has a schedule. */
    static ListStage<?> of(SearchRun search, ResourceShop shop) {
        Supplier<KernelTimer> kernel = () -> new KernelTimer(shop, () -> search.isPast(1));
        PlacingList first = listOf(shop, search.best());
        Optional<OpenShopTables> open = shop.stepCount > TINY ? OpenShopTables.of(shop) : Optional.empty();
        if (open.isEmpty()) {
            List<ListWalk> walks =
                    search.members(random -> new ListWalk(shop, random, kernel.get(), first, search.isAudited()));
            return ofLists(shop, walks, buildsPerRound(shop), false);
        }
        OpenShopTables tables = open.get();
        long quickMoves = movesPerRound(shop, QUICK_STEPS_PER_ROUND);
        if (LoadWalk.suits(shop.problem)) {
            return new ListStage<Schedule>(
                    search.members(random -> new LoadWalk(shop, tables, random, search.isAudited())),
                    schedule -> schedule,
                    quickMoves,
                    LOAD_EFFORT * shop.stepCount * shop.stepCount,
                    LOAD_HEAT * Math.min(1, LOADS_AT_FULL_HEAT / shop.stepCount),
                    LOAD_BOOST,
                    true);
        }
        Optional<Function<FastRandom, TabuWalk.Mover>> movers =
                shop.isForMakespan() ? moversFor(tables) : Optional.empty();
        if (movers.isPresent()) {
            List<TabuWalk> walks = search.members(
                    random -> new TabuWalk(movers.get().apply(random), kernel.get(), first, search.isAudited()));
            return ofLists(shop, walks, movesPerRound(shop, TABU_STEPS_PER_ROUND), true);
        }
        List<ListWalk> walks = search.members(random -> new ListWalk(
                shop,
                random,
                new AppendingTimer(tables, new KernelTimer(shop, () -> false)),
                first,
                search.isAudited()));
        return ofLists(shop, walks, quickMoves, true);
    }

    /** The iterations of a round in which each trial is placed by the kernel. */
    static long buildsPerRound(ResourceShop shop) {
        return IterationAllowance.ITERATIONS_PER_BUILD * movesPerRound(shop, KERNEL_STEPS_PER_ROUND);
    }

    /** Lets all walks go on from a schedule. */
    void moveTo(Schedule schedule) {
        @NonNull S state = start.apply(schedule);
        walks.forEach(walk -> walk.moveTo(state));
    }

    private static Optional<Function<FastRandom, TabuWalk.Mover>> moversFor(OpenShopTables tables) {
        return ToolGraph.suits(tables.problem)
                ? Optional.of(random -> new ToolMover(tables, random))
                : TwoQueueShop.of(tables).map(shop -> random -> new TwoQueueMover(shop, random));
    }

    private static ListStage<PlacingList> ofLists(
            ResourceShop shop, List<? extends ResourceWalk<PlacingList>> walks, long roundLength, boolean isQuick) {
        return new ListStage<>(
                walks,
                schedule -> listOf(shop, schedule),
                roundLength,
                LIST_EFFORT * shop.stepCount * shop.stepCount,
                LIST_HEAT * Math.min(1, STEPS_AT_FULL_HEAT / shop.stepCount),
                LIST_BOOST,
                isQuick);
    }

    private static PlacingList listOf(ResourceShop shop, Schedule schedule) {
        return PlacingList.of(
                shop.problem, schedule, shop.changeCost() > 0 ? PlacingList.Manner.LAST : PlacingList.Manner.ANYWHERE);
    }

    private static long movesPerRound(ResourceShop shop, int steps) {
        return Math.max(4, Math.min((long) MOST_ROUND_MOVES_PER_STEP * shop.stepCount, steps / shop.stepCount));
    }
}
