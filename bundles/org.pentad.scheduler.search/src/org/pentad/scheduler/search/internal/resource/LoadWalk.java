package org.pentad.scheduler.search.internal.resource;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.core.verify.Verifier;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/** Anneals the loads and queues of a shop in which nothing closes, and whose steps share nothing but machines. */
final class LoadWalk implements ResourceWalk<Schedule> {
    private final ResourceShop shop;
    private final FastRandom random;
    private final boolean isAudited;
    private final WalkGauge gauge;
    private final LoadTimes times;
    private final LoadMoves moves;
    private double energy;

    LoadWalk(ResourceShop shop, OpenShopTables tables, FastRandom random, boolean isAudited) {
        this.shop = shop;
        this.random = random;
        this.isAudited = isAudited;
        gauge = new WalkGauge(shop);
        LoadQueues queues = new LoadQueues(tables, LoadMoves.MOST_CHANGES);
        times = new LoadTimes(queues, shop.lastSteps);
        moves = new LoadMoves(shop, queues, times, random);
    }

    /** Whether a problem has loads, and neither operators nor tools. Setups without a run could not be told apart in time. */
    static boolean suits(Problem problem) {
        return problem.rules().contains(Rule.BATCHES)
                && Collections.disjoint(problem.rules(), Set.of(Rule.OPERATORS, Rule.TOOLS))
                && IntStream.range(0, problem.optionCount())
                        .allMatch(option -> problem.run(option) > 0 || problem.isInstant(option));
    }

    @Override
    public void moveTo(Schedule state) {
        times.load(state);
        times.keep(gauge);
    }

    @Override
    public Schedule state() {
        return times.schedule();
    }

    @Override
    public double energy() {
        return energy;
    }

    @Override
    public Optional<Schedule> walk(Score best, boolean breaksTies, double temperature, IterationAllowance allowance) {
        gauge.aimBelow(best, breaksTies);
        energy = gauge.energy(times::over, times::schedule);
        Optional<Schedule> found = gauge.takesTheLead() ? Optional.of(times.schedule()) : Optional.empty();
        while (allowance.takeMove()) {
            if (!moves.change()) {
                times.undo();
                continue;
            }
            times.timeTrial();
            audit();
            double trialEnergy = gauge.energy(times::over, times::schedule);
            if (gauge.takesTheLead()) {
                found = Optional.of(times.schedule());
            }
            if (trialEnergy <= energy + temperature * random.quickExponential()) {
                energy = trialEnergy;
                times.keep(gauge);
            } else {
                times.undo();
            }
        }
        return found;
    }

    private void audit() {
        if (isAudited && !Verifier.verify(shop.problem, times.schedule()).isEmpty()) {
            throw new IllegalStateException("After a move: " + Verifier.verify(shop.problem, times.schedule()));
        }
    }
}
