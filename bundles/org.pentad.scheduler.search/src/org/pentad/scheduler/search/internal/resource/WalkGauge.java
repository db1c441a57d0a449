package org.pentad.scheduler.search.internal.resource;

import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.pentad.core.problem.Task;
import org.pentad.core.schedule.Changes;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;

/** Measures the schedules of one thread's walk, and remembers how good the best was. */
final class WalkGauge {
    /** So much dearer that no gain in the makespan pays for it. */
    private static final double FORBIDDING = 1e6;
    /** What a tick counts that a task is earlier than it has to be. It gives plateaus a slope. */
    private static final double EARLINESS = 0.02;
    /** The target as a share of the best makespan, and what a tick counts by which a task overruns it. */
    private static final double TARGET = 0.995;

    private static final double OVERRUN = 0.1;

    private final ResourceShop shop;
    private final long[] dues;
    private final long[] floors;
    private final double[] weights;
    private final double changeCost;
    private boolean breaksTies;
    private long target;
    private double cost;
    private long makespan;
    private double bestCost;
    private long bestMakespan;

    WalkGauge(ResourceShop shop) {
        this.shop = shop;
        dues = shop.problem.tasks().stream().mapToLong(Task::due).toArray();
        floors = shop.problem.tasks().stream().mapToLong(Task::completionFloor).toArray();
        weights = shop.problem.tasks().stream()
                .mapToDouble(task -> task.hasDue() ? task.weight() : 0)
                .toArray();
        changeCost = shop.changeCost();
    }

    /** Sets the score to beat, and whether only the makespan is left to lower. */
    void aimBelow(Score best, boolean onlyTies) {
        bestCost = best.cost();
        bestMakespan = best.makespan();
        breaksTies = onlyTies;
        target = (long) (bestMakespan * TARGET);
    }

    /**
     * What annealing lowers, in ticks of a usual task. The makespan itself would seldom change with a move, so it is
     * pursued through the time by which tasks overrun a target below the best one.
     */
    double energy(IntToLongFunction overs, Supplier<Schedule> schedule) {
        double tardiness = 0;
        double flow = 0;
        double overrun = 0;
        makespan = 0;
        for (int task = 0; task < dues.length; task++) {
            long completion = floors[task];
            for (int step : shop.lastSteps[task]) {
                completion = Math.max(completion, overs.applyAsLong(step));
            }
            makespan = Math.max(makespan, completion);
            tardiness += weights[task] * Math.max(0, completion - dues[task]);
            flow += weights[task] * completion;
            overrun += Math.max(0, completion - target);
        }
        double changes = changeCost == 0
                ? 0
                : changeCost
                        * Changes.resequencedSteps(
                                        shop.problem,
                                        shop.request.baseline().orElseThrow().schedule(),
                                        schedule.get())
                                .cardinality();
        cost = changes + (shop.isForMakespan() ? makespan : tardiness);
        double length = makespan + OVERRUN * overrun;
        if (shop.isForMakespan()) {
            return changes + (changeCost == 0 ? length : makespan);
        }
        return breaksTies
                ? FORBIDDING * cost + length
                : (cost + (changeCost == 0 ? EARLINESS * flow : 0)) / shop.usualWeight;
    }

    /** About what the energy rises by for each tick that a task is complete later than at a time. */
    double price(int task, long completion) {
        if (shop.isForMakespan() || breaksTies) {
            return completion > target ? 1 : 0;
        }
        return weights[task] * (completion >= dues[task] ? 1 : EARLINESS) / shop.usualWeight;
    }

    /** Whether the schedule that was last measured is the best so far. It is then the one to beat. */
    boolean takesTheLead() {
        boolean leads = cost < bestCost || cost == bestCost && makespan < bestMakespan;
        if (leads) {
            bestCost = cost;
            bestMakespan = makespan;
        }
        return leads;
    }
}
