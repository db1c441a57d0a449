package org.pentad.scheduler.search.internal.smooth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.pentad.scheduler.search.internal.breed.Population;
import org.pentad.scheduler.search.internal.breed.PopulationMember;
import org.pentad.scheduler.search.internal.build.FlatShop;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.order.IndexSort;
import org.pentad.scheduler.search.internal.run.IterationAllowance;
import org.pentad.scheduler.search.internal.run.SearchRun;
import org.pentad.scheduler.search.internal.run.SearchStage;

/** The strategies for a job shop: populations if it is small, and one long cooling if it is large. */
public final class SmoothEngine {
    /** In smaller shops exact moves find the optimum at once. */
    private static final int LEAST_STEPS = 40;

    /** For the makespan tabu search does better, unless the shop is large and its tasks are nearly as long as the bound. */
    private static final int LEAST_STEPS_FOR_MAKESPAN = 1500;

    private static final double LONG_TASK = 0.9;

    /** The sweeps that a thread must have time for. */
    private static final int LEAST_SWEEPS = 100;

    private static final int LEAST_SWEEPS_FOR_MAKESPAN = 3000;

    /** A population needs time for so many sweeps for each step. Its size grows with the root of their number. */
    private static final double SWEEPS_PER_STEP_TO_BREED = 300;

    private static final double SWEEPS_PER_PAIR_OF_MEMBERS = 800;
    private static final int LEAST_MEMBERS = 8;
    private static final int MOST_MEMBERS = 64;
    private static final double FIRST_DISTANCE = 0.5;
    private static final int SWEEPS_PER_ROUND = 300;

    private static final double SHARE_OF_TRIALS = 0.15;
    private static final int MEETINGS = 40;
    private static final int STEPS_PER_ROUND = 1_000_000;

    /** However much time there is, a cooling ends after so many sweeps for each step. */
    private static final double ENOUGH_SWEEPS_PER_STEP = 200;

    private final SearchRun search;
    private final JobShop shop;
    private final Consumer<Encoding> taker;
    private double offered = Double.POSITIVE_INFINITY;

    /** For a search that it {@link #suits}. Every schedule that is its best so far goes to a taker. */
    public SmoothEngine(SearchRun search, FlatShop flat, Consumer<Encoding> taker) {
        this.search = search;
        this.taker = taker;
        shop = new JobShop(flat, search.onlyMakespanCounts());
    }

    /** Whether it can serve a search, and is likely to do better than the other engines. */
    public static boolean suits(SearchRun search, FlatShop flat) {
        boolean isForMakespan = search.onlyMakespanCounts();
        int steps = flat.stepCount();
        return steps >= (isForMakespan ? LEAST_STEPS_FOR_MAKESPAN : LEAST_STEPS)
                && sweepsPerThread(search, steps) >= (isForMakespan ? LEAST_SWEEPS_FOR_MAKESPAN : LEAST_SWEEPS)
                && search.request().baseline().isEmpty()
                && JobShop.fits(flat)
                && (!isForMakespan
                        || flat.usualWork * steps / flat.problem.taskCount() >= LONG_TASK * search.makespanBound());
    }

    /** Works for a share of the budget that is left, or until the cost is optimal. */
    public void run(Encoding given, double share) {
        double sweeps = share
                * sweepsPerThread(search, shop.stepCount)
                * search.threads().size();
        if (shop.isForMakespan) {
            // Tasks that are nearly as long as the plan need their gaps, so none is filled.
            int[] start = IndexSort.byKey(Staggering.WHOLE_TIME.keys(shop, 0, search.random()));
            cool(start, stage(share, ENOUGH_SWEEPS_PER_STEP));
        } else if (sweeps < SWEEPS_PER_STEP_TO_BREED * shop.stepCount) {
            Encoding start = new StartTrials(search, shop, this::offer).best(given, stage(SHARE_OF_TRIALS, 1));
            cool(start.order(), stage(share, ENOUGH_SWEEPS_PER_STEP));
        } else {
            double size = Math.sqrt(sweeps / SWEEPS_PER_PAIR_OF_MEMBERS);
            breed(
                    given,
                    (int) Math.max(LEAST_MEMBERS, Math.min(MOST_MEMBERS, size)),
                    new SearchStage(search, share, Double.POSITIVE_INFINITY));
        }
    }

    private static double sweepsPerThread(SearchRun search, int steps) {
        return search.iterationsPerThread() / IterationAllowance.ofSweeps(1, steps);
    }

    private SearchStage stage(double share, double sweepsPerStep) {
        double sweeps = sweepsPerStep * shop.stepCount * search.threads().size();
        return new SearchStage(search, share, IterationAllowance.ofSweeps(sweeps, shop.stepCount));
    }

    private void breed(Encoding given, int size, SearchStage stage) {
        List<SmoothBreeder> breeders = search.members(random -> new SmoothBreeder(shop, random));
        Population population = new Population(size, FIRST_DISTANCE);
        population.add(breeders.get(0).memberOf(given), 0);
        long length = (long) IterationAllowance.ofSweeps(SWEEPS_PER_ROUND, shop.stepCount);
        while (!stage.isOver() && !search.isCostOptimal()) {
            List<List<PopulationMember>> litters = search.threads().round(breeders, length, (breeder, allowance) -> {
                List<PopulationMember> children = new ArrayList<>();
                while (allowance.takeBuild()) {
                    breeder.raise(population, allowance).ifPresent(children::add);
                }
                return children;
            });
            double progress = stage.progress();
            litters.stream().flatMap(List::stream).forEach(child -> {
                offer(child);
                population.add(child, progress);
            });
        }
    }

    /** Cools all threads' walks for a stage, and now and then lets them all go on from where the best one stands. */
    private void cool(int[] start, SearchStage stage) {
        List<SmoothWalk> walks = search.members(random -> new SmoothWalk(shop, random));
        double budget = sweepsPerThread(search, shop.stepCount);
        int sweeps = (int) Math.max(2, Math.min(STEPS_PER_ROUND / shop.stepCount, budget / (2 * MEETINGS)));
        long length = (long) IterationAllowance.ofSweeps(sweeps, shop.stepCount);
        for (int meetings = 0; !stage.isOver() && !search.isCostOptimal(); ) {
            double progress = stage.progress();
            if (progress * MEETINGS >= meetings) {
                int[] leader = meetings++ == 0
                        ? start
                        : Collections.min(walks, Comparator.comparingDouble(SmoothWalk::currentCost))
                                .currentOrder();
                walks.forEach(walk -> walk.restart(leader));
            }
            Smoothing smoothing = Smoothing.ofLongCooling(shop, budget, progress);
            search.threads()
                    .round(walks, length, (walk, allowance) -> {
                        walk.walk(smoothing, sweeps, allowance);
                        return walk.best();
                    })
                    .forEach(this::offer);
        }
    }

    private void offer(PopulationMember member) {
        if (member.score().cost() < offered) {
            offered = member.score().cost();
            taker.accept(member.encoding());
        }
    }
}
