package org.pentad.scheduler.search.internal.build;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.scheduler.search.internal.order.Encoding;
import org.pentad.scheduler.search.internal.order.IndexHeap;

/**
 * Plays the shop forward in time: whenever a machine is free, it takes the waiting step that a policy likes best. It
 * takes time n log n, and serves one thread. It treats a pin only as a release.
 */
public final class PolicyDispatcher {
    /** A machine weighs only so many of its most urgent steps. */
    private static final int SHORT_LIST = 4;

    /** One that runs at night weighs more, to find steps that fill the day and the night. */
    private static final int NIGHT_LIST = 10;

    private static final int EVENTS_PER_LOOK = 4096;

    private final FlatShop shop;
    private final Problem problem;
    private final IndexHeap events = new IndexHeap();
    private final IndexHeap[] waiting;
    private final boolean[] awake;
    private final long[] free;
    private final int[] family;
    private final long[] ready;
    private final int[] unplacedBefore;
    private final int[] willingMachines;
    private final int[] shortList = new int[NIGHT_LIST];
    private final NightOutlook night;
    private DispatchPolicy policy;
    private double[] priorities = {};
    private int[] order = {};
    private int[] options = {};
    private int placed;

    /** For the shop of a policy. */
    public PolicyDispatcher(FlatShop shop, DispatchPolicy policy) {
        this.shop = shop;
        this.policy = policy;
        problem = shop.problem;
        night = new NightOutlook(shop);
        waiting = Stream.generate(IndexHeap::new).limit(problem.machineCount()).toArray(IndexHeap[]::new);
        awake = new boolean[waiting.length];
        free = new long[waiting.length];
        family = new int[waiting.length];
        ready = new long[shop.stepCount()];
        unplacedBefore = new int[ready.length];
        willingMachines = new int[ready.length];
    }

    /** The encoding that a policy leads to; none if it is interrupted, or a step is left without a machine that ever opens. */
    public Optional<Encoding> dispatch(DispatchPolicy newPolicy, BooleanSupplier interrupted) {
        reset(newPolicy);
        for (int count = 1; !events.isEmpty(); count++) {
            if (count % EVENTS_PER_LOOK == 0 && interrupted.getAsBoolean()) {
                return Optional.empty();
            }
            long now = (long) events.topKey();
            int event = events.pop();
            if (event < ready.length) {
                arrive(event, now);
            } else {
                serve(event - ready.length);
            }
        }
        return placed == ready.length ? Optional.of(new Encoding(order, options)) : Optional.empty();
    }

    private void reset(DispatchPolicy newPolicy) {
        policy = newPolicy;
        priorities = policy.priorities();
        order = new int[ready.length];
        options = new int[ready.length];
        placed = 0;
        events.clear();
        for (int machine = 0; machine < waiting.length; machine++) {
            waiting[machine].clear();
            awake[machine] = false;
            free[machine] = problem.machine(machine).readyAt();
            family[machine] = problem.machine(machine).lastFamily();
        }
        for (int step = 0; step < ready.length; step++) {
            ready[step] = shop.release[step];
            options[step] = Problem.NONE;
            unplacedBefore[step] = shop.predecessors.count(step);
            if (unplacedBefore[step] == 0) {
                announce(step);
            }
        }
    }

    private void announce(int step) {
        events.push(step, ready[step] - (long) (policy.of(PolicyTrait.FORESIGHT) * shop.usualWork));
    }

    private void arrive(int step, long now) {
        willingMachines[step] = 0;
        boolean mayNeedNoQueue = false;
        for (int option = shop.firstOption(step); option < shop.endOption(step); option++) {
            if (shop.queued[option]) {
                waiting[shop.machine[option]].push(option, priorities[step]);
                willingMachines[step]++;
                wake(option, Math.max(now, ready[step]));
            } else {
                mayNeedNoQueue = true;
            }
        }
        int soonest = mayNeedNoQueue ? soonestOption(step) : Problem.NONE;
        if (soonest != Problem.NONE && !shop.queued[soonest]) {
            place(soonest);
        }
    }

    /** A machine chooses half a tick late, so that it sees all steps that arrive at the same moment. */
    private void wake(int option, long earliest) {
        int machine = shop.machine[option];
        if (!awake[machine]) {
            awake[machine] = true;
            events.push(ready.length + machine, shop.start(option, Math.max(earliest, free[machine])) + 0.5);
        }
    }

    private void serve(int machine) {
        awake[machine] = false;
        IndexHeap queue = waiting[machine];
        int count = 0;
        int most = shop.runsAtNight(machine) ? NIGHT_LIST : SHORT_LIST;
        while (count < most && !queue.isEmpty()) {
            int option = queue.pop();
            if (options[problem.stepOf(option)] == Problem.NONE) {
                shortList[count++] = option;
            }
        }
        if (count == 0) {
            return;
        }
        int chosen = count == 1 ? shortList[0] : favourite(machine, count);
        for (int index = 0; index < count; index++) {
            if (shortList[index] != chosen) {
                queue.push(shortList[index], priorities[problem.stepOf(shortList[index])]);
            }
        }
        takeOrLeave(chosen);
        if (!queue.isEmpty()) {
            wake(chosen, 0);
        }
    }

    private int favourite(int machine, int count) {
        boolean nightCounts = shop.runsAtNight(machine);
        if (nightCounts) {
            long soonest = TimeScale.NEVER;
            for (int index = 0; index < count; index++) {
                soonest = Math.min(soonest, ready[problem.stepOf(shortList[index])]);
            }
            night.survey(shop.start(shortList[0], Math.max(soonest, free[machine])), shortList, count);
        }
        int favourite = shortList[0];
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            int option = shortList[index];
            int step = problem.stepOf(option);
            long start = shop.start(option, Math.max(ready[step], free[machine]));
            double cost = priorities[step]
                    + policy.of(PolicyTrait.IDLING)
                            * (shop.evenTime(machine, start) - shop.evenTime(machine, free[machine]))
                    + policy.of(PolicyTrait.CHANGEOVER) * shop.changeover(family[machine], option)
                    + policy.of(PolicyTrait.SLOWNESS) * (problem.work(option) - shop.leastWork[step])
                    - policy.of(PolicyTrait.NIGHT_WORK) * (nightCounts ? night.workAfter(option, endOf(option)) : 0);
            if (cost < least) {
                least = cost;
                favourite = option;
            }
        }
        return favourite;
    }

    /** Leaves a step to another machine that would be done much sooner, unless all others have left it already. */
    private void takeOrLeave(int option) {
        int step = problem.stepOf(option);
        int soonest = soonestOption(step);
        if (soonest == Problem.NONE) {
            return;
        }
        double tolerance = policy.of(PolicyTrait.TOLERANCE) * shop.usualWork;
        if (soonest == option || doneAt(option) - doneAt(soonest) <= tolerance) {
            place(option);
        } else if (--willingMachines[step] == 0 || !shop.queued[soonest]) {
            place(soonest);
        }
    }

    private int soonestOption(int step) {
        int soonest = Problem.NONE;
        long soonestTime = TimeScale.NEVER;
        for (int option = shop.firstOption(step); option < shop.endOption(step); option++) {
            long time = doneAt(option);
            if (time < soonestTime) {
                soonestTime = time;
                soonest = option;
            }
        }
        return soonest;
    }

    private long doneAt(int option) {
        return shop.timing.endOfWait(option, endOf(option));
    }

    private long endOf(int option) {
        int machine = shop.machine[option];
        long earliest = ready[problem.stepOf(option)];
        return shop.queued[option]
                ? shop.end(option, Math.max(earliest, free[machine]), shop.changeover(family[machine], option))
                : shop.end(option, earliest, 0);
    }

    private void place(int option) {
        int step = problem.stepOf(option);
        long end = endOf(option);
        order[placed++] = step;
        options[step] = option;
        if (shop.queued[option]) {
            free[shop.machine[option]] = end;
            family[shop.machine[option]] = problem.family(option);
        }
        for (int link = shop.successors.from(step); link < shop.successors.to(step); link++) {
            int next = shop.successors.at(link);
            ready[next] = Math.max(ready[next], shop.timing.readyAfter(option, end, next));
            if (--unplacedBefore[next] == 0) {
                announce(next);
            }
        }
    }
}
