package org.pentad.scheduler.search.internal.resource;

import java.util.Optional;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.scheduler.search.internal.run.FastRandom;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/** Anneals a {@link PlacingList}. */
final class ListWalk implements ResourceWalk<PlacingList> {
    private final ResourceShop shop;
    private final FastRandom random;
    private final ListTimer timer;
    private final WalkGauge gauge;
    private final ListMoves moves;
    private final boolean isAudited;
    private PlacingList list;
    private double energy = Double.POSITIVE_INFINITY;

    ListWalk(ResourceShop shop, FastRandom random, ListTimer timer, PlacingList start, boolean isAudited) {
        this.shop = shop;
        this.random = random;
        this.timer = timer;
        this.isAudited = isAudited;
        gauge = new WalkGauge(shop);
        moves = new ListMoves(shop, random, timer instanceof KernelTimer);
        list = start.copy();
    }

    @Override
    public void moveTo(PlacingList state) {
        list = state.copy();
    }

    @Override
    public PlacingList state() {
        return list;
    }

    @Override
    public double energy() {
        return energy;
    }

    @Override
    public Optional<Schedule> walk(Score best, boolean breaksTies, double temperature, IterationAllowance allowance) {
        gauge.aimBelow(best, breaksTies);
        energy = energyOf(list, 0);
        Optional<PlacingList> found = Optional.empty();
        if (energy < Double.POSITIVE_INFINITY) {
            found = gauge.takesTheLead() ? Optional.of(list.copy()) : found;
            sortByTime(temperature);
        }
        PlacingList trial = list.copy();
        while (timer.take(allowance)) {
            moves.change(trial);
            double trialEnergy = energyOf(trial, moves.from());
            if (trialEnergy < Double.POSITIVE_INFINITY && gauge.takesTheLead()) {
                found = Optional.of(trial.copy());
            }
            if (isAudited && trialEnergy != energyOf(trial, 0)) {
                throw new IllegalStateException(
                        "The times from position " + moves.from() + " on are not those of the whole list");
            }
            if (trialEnergy <= energy || trialEnergy <= energy + temperature * random.exponential()) {
                energy = trialEnergy;
                list.take(trial, moves.from(), moves.to());
            } else {
                trial.take(list, moves.from(), moves.to());
            }
        }
        return found.filter(leader -> timer.time(leader, 0)).flatMap(timer::schedule);
    }

    /** Neighbours in the list should be neighbours in time, or moves between them mean little. */
    private void sortByTime(double temperature) {
        PlacingList sorted = list.sortedBy(shop.problem, timer::listedAt);
        double sortedEnergy = energyOf(sorted, 0);
        if (sortedEnergy <= energy + temperature) {
            list = sorted;
            energy = sortedEnergy;
        }
    }

    private double energyOf(PlacingList some, int from) {
        return timer.time(some, from)
                ? gauge.energy(timer::over, () -> timer.schedule(some).orElseThrow())
                : Double.POSITIVE_INFINITY;
    }
}
