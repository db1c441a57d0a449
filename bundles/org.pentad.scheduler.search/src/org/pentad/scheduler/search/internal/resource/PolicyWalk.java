package org.pentad.scheduler.search.internal.resource;

import java.util.Optional;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.scheduler.search.internal.order.IndexHeap;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/** Dispatches by one {@link OrderPolicy} after another, and so searches which orders go first. */
final class PolicyWalk implements ResourceWalk<OrderPolicy> {
    /** A thread begins with so many rules at random, and then varies only the numbers of the best for as long. */
    private static final int OPENING = 12;

    private static final int RETUNES_ONE_IN = 12;
    /** An order shifts by up to this share of the makespan. */
    private static final double SPAN = 0.5;

    private final ResourceShop shop;
    private final FastRandom random;
    private final KernelTimer timer;
    private final WalkGauge gauge;
    private final IndexHeap eligible = new IndexHeap();
    private final int[] waitingFor;
    private OrderPolicy policy;
    private double energy = Double.POSITIVE_INFINITY;
    private Optional<Score> measuredAgainst = Optional.empty();
    private long trials;

    PolicyWalk(ResourceShop shop, FastRandom random, KernelTimer timer) {
        this.shop = shop;
        this.random = random;
        this.timer = timer;
        gauge = new WalkGauge(shop);
        waitingFor = new int[shop.stepCount];
        policy = OrderPolicy.usual(shop);
    }

    @Override
    public void moveTo(OrderPolicy state) {
        if (state != policy) {
            policy = state;
            measuredAgainst = Optional.empty();
        }
    }

    @Override
    public OrderPolicy state() {
        return policy;
    }

    @Override
    public double energy() {
        return energy;
    }

    @Override
    public Optional<Schedule> walk(Score best, boolean breaksTies, double temperature, IterationAllowance allowance) {
        gauge.aimBelow(best, breaksTies);
        boolean targetCounts = breaksTies || shop.isForMakespan();
        if (measuredAgainst.isEmpty() || targetCounts && !measuredAgainst.get().equals(best)) {
            energy = energyOf(policy);
            measuredAgainst = Optional.of(best);
        }
        Optional<Schedule> found = Optional.empty();
        while (allowance.takeBuild()) {
            OrderPolicy trial = nextTrial(best.makespan());
            double trialEnergy = energyOf(trial);
            if (trialEnergy < Double.POSITIVE_INFINITY && gauge.takesTheLead()) {
                found = Optional.of(timer.schedule());
            }
            if (trialEnergy <= energy + temperature * random.exponential()) {
                policy = trial;
                energy = trialEnergy;
            }
        }
        return found;
    }

    /** Places all steps in the timer, and returns whether each has found a place. */
    boolean dispatch(OrderPolicy rule) {
        StepGraph graph = shop.problem.graph();
        ScheduleBuilder builder = timer.restart();
        eligible.clear();
        for (int step = 0; step < waitingFor.length; step++) {
            waitingFor[step] = graph.predecessorCount(step);
            if (waitingFor[step] == 0) {
                eligible.push(step, rule.key(shop, step, builder.ready(step)));
            }
        }
        while (!eligible.isEmpty()) {
            int step = eligible.pop();
            if (!place(builder, step, rule.thrift())) {
                return false;
            }
            for (int index = 0; index < graph.successorCount(step); index++) {
                int next = graph.successor(step, index);
                if (--waitingFor[next] == 0) {
                    eligible.push(next, rule.key(shop, next, builder.ready(next)));
                }
            }
        }
        return true;
    }

    private boolean place(ScheduleBuilder builder, int step, double thrift) {
        Problem problem = shop.problem;
        int best = problem.firstOption(step);
        long start = 0;
        if (problem.endOption(step) > best + 1 && !builder.isPlaced(step)) {
            double least = Double.POSITIVE_INFINITY;
            long ready = builder.ready(step);
            for (int option = best; option < problem.endOption(step); option++) {
                double price = thrift * problem.work(option);
                if (ready + problem.run(option) + price < least) {
                    price += builder.fitWithWait(option, 0);
                    if (price < least) {
                        least = price;
                        best = option;
                        start = builder.fittedStart() < TimeScale.NEVER ? builder.fittedStart() : 0;
                    }
                }
            }
        }
        return timer.place(step, best, Problem.NONE, start);
    }

    private OrderPolicy nextTrial(long makespan) {
        if (++trials <= OPENING) {
            return OrderPolicy.random(shop, random);
        }
        return trials <= 3 * OPENING || random.oneIn(RETUNES_ONE_IN)
                ? policy.retuned(random)
                : policy.shifted(shop, random, makespan * (1 + policy.readiness()) * SPAN);
    }

    private double energyOf(OrderPolicy rule) {
        return dispatch(rule) ? gauge.energy(timer::over, timer::schedule) : Double.POSITIVE_INFINITY;
    }
}
