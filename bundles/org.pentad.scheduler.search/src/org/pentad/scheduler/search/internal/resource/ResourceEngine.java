package org.pentad.scheduler.search.internal.resource;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.pentad.core.problem.Rule;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Score;
import org.pentad.core.verify.Verifier;
import org.pentad.scheduler.search.internal.run.SearchRun;
import org.pentad.scheduler.search.internal.run.SearchStage;

/**
 * Schedules shops that use any of {@link Rule#ofResources}. It anneals first the rule by which steps are dispatched,
 * and then the list of steps itself.
 */
public final class ResourceEngine {
    /** Where machines or operators are lost for good, so many steps are placed in random orders before giving up. */
    private static final int LAST_RESORT_STEPS = 100_000;

    private static final int LEAST_ROUNDS = 40;
    /** The rule gets its size's share of this many steps, within bounds: ever fewer moves fall to each step. */
    private static final double STEPS_FOR_RULE_ONLY = 850;

    private static final double QUICK_STEPS_FOR_RULE_ONLY = 12_000;
    private static final double LEAST_RULE_SHARE = 0.03;
    private static final double MOST_RULE_SHARE = 0.9;
    private static final double CYCLE_GROWTH = 1.1;
    /** Once only ties are left to break, the search ends after so many cycles in a row without a gain. */
    private static final int IDLE_CYCLES = 6;

    private static final int MEETINGS = 20;
    /** Temperatures at which cooling begins, in usual step times, and the share of them at which it ends. */
    private static final double RULE_HEAT = 4;

    private static final double MAKESPAN_HEAT = 0.08;
    private static final double COLD = 0.08;

    private final SearchRun search;
    private final ResourceShop shop;

    /** Lays out the tables of a search's problem. */
    public ResourceEngine(SearchRun search) {
        this.search = search;
        shop = new ResourceShop(search.request(), search.timing());
    }

    /**
     * Offers ever better schedules until the search is over.
     *
     * @throws NoScheduleException if it finds none
     */
    public void run() {
        begin();
        search.findBounds();
        if (shop.stepCount > 0 && !search.isOver()) {
            improve(ListStage.of(search, shop));
        }
    }

    /** Goes through ever longer cycles. A large shop has time for only one. */
    private <S> void improve(ListStage<S> lists) {
        List<PolicyWalk> rules =
                search.members(random -> new PolicyWalk(shop, random, new KernelTimer(shop, () -> search.isPast(1))));
        long builds = ListStage.buildsPerRound(shop);
        double ruleShare = ruleShare(lists.isQuick() ? QUICK_STEPS_FOR_RULE_ONLY : STEPS_FOR_RULE_ONLY);
        double effort = lists.effort();
        for (int cycle = 0, idle = 0; idle < IDLE_CYCLES && !search.isOver(); cycle++) {
            Score before = bestScore();
            double boost = cycle == 0 ? 1 : search.random().magnitude(0.5, lists.mostBoost());
            cool(rules, new SearchStage(search, ruleShare, ruleShare * effort), boost, RULE_HEAT, builds);
            lists.moveTo(search.best());
            cool(lists.walks(), new SearchStage(search, 1, effort), boost, lists.heat(), lists.roundLength());
            idle = search.isCostOptimal() && !bestScore().isBetterThan(before) ? idle + 1 : 0;
            effort *= CYCLE_GROWTH;
        }
    }

    /** A rule knows nothing of a baseline. */
    private double ruleShare(double stepsForRuleOnly) {
        double share = shop.changeCost() > 0 ? 0 : shop.stepCount / stepsForRuleOnly;
        return Math.max(LEAST_RULE_SHARE, Math.min(MOST_RULE_SHARE, share));
    }

    /** Offers the given schedules, repaired if need be, and one of its own. */
    private void begin() {
        KernelTimer timer = new KernelTimer(shop, () -> search.hasSchedule() && search.isPast(1));
        Stream.concat(shop.request.start().stream(), shop.request.baseline().map(Baseline::schedule).stream())
                .distinct()
                .forEach(given -> offerRepairs(given, timer));
        PolicyWalk dispatcher = new PolicyWalk(shop, search.random(), timer);
        if (dispatcher.dispatch(OrderPolicy.usual(shop))) {
            search.offer(timer.schedule());
        }
        for (int placed = 0; placed < LAST_RESORT_STEPS && !search.hasSchedule(); placed += shop.stepCount) {
            if (search.isPast(1)) {
                throw new CancellationException();
            }
            OrderPolicy any = OrderPolicy.random(shop, search.random());
            Arrays.setAll(
                    any.shifts(),
                    step -> search.random().fraction() * shop.problem.scale().horizon());
            if (dispatcher.dispatch(any)) {
                search.offer(timer.schedule());
            }
        }
        if (!search.hasSchedule()) {
            throw NoScheduleException.noTimeFor(shop.problem, timer.stuckStep());
        }
    }

    private void offerRepairs(Schedule given, KernelTimer timer) {
        if (Verifier.verify(shop.problem, given).isEmpty()) {
            search.offer(given);
            return;
        }
        for (PlacingList.Manner manner : List.of(PlacingList.Manner.LAST, PlacingList.Manner.ANYWHERE)) {
            PlacingList list = PlacingList.of(shop.problem, given, manner);
            for (PlacingList repair : List.of(list, list.withAnyOperators())) {
                if (timer.time(repair, 0)) {
                    search.offer(timer.schedule());
                }
            }
        }
    }

    /** Cools all threads' walks together, and now and then lets them all go on from where the best one stands. */
    private <S> void cool(
            List<? extends ResourceWalk<S>> walks,
            SearchStage stage,
            double boost,
            double tardinessHeat,
            long roundLength) {
        long length =
                Math.min(roundLength, shop.request.iterations().orElse(Long.MAX_VALUE) / LEAST_ROUNDS / walks.size());
        int meetings = 0;
        while (!stage.isOver()) {
            double progress = stage.progress();
            double heat = seeksMakespan() ? MAKESPAN_HEAT : tardinessHeat;
            double temperature = shop.usualWork * boost * heat * StrictMath.pow(COLD / boost, progress);
            Score best = bestScore();
            boolean breaksTies = search.isCostOptimal();
            search.threads()
                    .round(walks, length, (walk, allowance) -> walk.walk(best, breaksTies, temperature, allowance))
                    .forEach(found -> found.ifPresent(search::offer));
            if (progress * MEETINGS >= meetings) {
                meetings++;
                S leader = Collections.min(walks, Comparator.comparingDouble(ResourceWalk<S>::energy))
                        .state();
                walks.forEach(walk -> walk.moveTo(leader));
            }
        }
    }

    private boolean seeksMakespan() {
        return shop.isForMakespan() || search.isCostOptimal();
    }

    private Score bestScore() {
        return Score.of(shop.request, search.best());
    }
}
