package org.pentad.scheduler.search.internal.resource;

import org.pentad.core.problem.Problem;
import org.pentad.scheduler.search.internal.run.FastRandom;

/**
 * Changes {@link LoadQueues} at random. A move takes steps out and puts some of them in chosen places. The others, and
 * successors that would then come too early, go where a {@link LoadInserter} puts them.
 */
final class LoadMoves {
    /** A move that takes out or puts in more steps is given up. */
    static final int MOST_CHANGES = 200;

    private static final int MOST_TAKEN = 40;
    /** Of a hundred moves, so many are of each kind. The rest move one step. */
    private static final int REINSERTIONS = 30;

    private static final int EXCHANGES = 25;
    private static final int LOAD_MOVES = 25;
    /** A task is inserted with up to so many times its weight, or as little. */
    private static final double HASTE = 3;
    /** Steps and loads move by about so many places. */
    private static final int REACH = 2;

    private final Problem problem;
    private final OpenShopTables tables;
    private final LoadQueues queues;
    private final LoadInserter inserter;
    private final FastRandom random;
    private final int[] taken = new int[MOST_CHANGES];
    private int takenCount;
    private double haste;
    /** Whether all successors of a step that moves are inserted anew, and not only those that have to be. */
    private boolean pulls;

    LoadMoves(ResourceShop shop, LoadQueues queues, LoadTimes times, FastRandom random) {
        this.queues = queues;
        this.random = random;
        problem = shop.problem;
        tables = queues.shop;
        inserter = new LoadInserter(shop, queues, times, random);
    }

    /** Makes a move, and returns false if it has to be undone. */
    boolean change() {
        takenCount = 0;
        pulls = random.oneIn(2);
        int step = random.below(queues.loads.length);
        int kind = random.below(100);
        if (kind < REINSERTIONS) {
            takeOutNeighbours(step);
        } else if (kind < REINSERTIONS + EXCHANGES) {
            exchange(step);
        } else if (!shift(step, kind < REINSERTIONS + EXCHANGES + LOAD_MOVES)) {
            return false;
        }
        for (int index = 0, count = takenCount; index < count; index++) {
            haste = random.oneIn(2) ? random.between(1, HASTE) : 1 / random.between(1, HASTE);
            if (!settle(taken[index])) {
                return false;
            }
        }
        return takenCount > 0;
    }

    /** Takes out the rest of a step's task, and of some that it competes with. */
    private void takeOutNeighbours(int step) {
        int first = random.oneIn(2) ? step : problem.firstStep(problem.taskOf(step));
        int count = random.below(4);
        int one = count > 0 ? rival(step) : step;
        int two = count > 1 ? rival(step) : step;
        int three = count > 2 ? rival(one) : step;
        pulls = false;
        takeOutRest(first);
        takeOutRest(random.oneIn(2) ? one : problem.firstStep(problem.taskOf(one)));
        takeOutRest(two);
        takeOutRest(three);
    }

    private void takeOutRest(int first) {
        for (int step = first, end = problem.endStep(problem.taskOf(first)); step < end; step++) {
            if (queues.loads[step] != Problem.NONE && takenCount < MOST_TAKEN) {
                takeOut(step);
            }
        }
    }

    /** A step near another in time on one of its machines, mostly of its family; or that step itself. */
    private int rival(int step) {
        int option = anyOption(step);
        int machine = tables.queues[option];
        if (machine == Problem.NONE) {
            return step;
        }
        boolean ofFamily = !random.oneIn(3);
        int direction = random.oneIn(2) ? 1 : -1;
        int left = distance();
        int found = Problem.NONE;
        int position = queues.position(machine, queues.keys[queues.loads[step]]) + (direction > 0 ? 1 : 0);
        for (; left > 0 && position > 0 && position < queues.lengths[machine]; position += direction) {
            int load = queues.queues[machine][position];
            if (load != queues.loads[step] && (!ofFamily || queues.families[load] == tables.families[option])) {
                found = load;
                left--;
            }
        }
        int rival = step;
        for (int member = found == Problem.NONE ? found : queues.firstSteps[found], seen = 1;
                member != Problem.NONE;
                member = queues.nextSteps[member]) {
            rival = random.oneIn(seen++) ? member : rival;
        }
        return rival;
    }

    /** A step joins a rival's load. Where that has no room, or now and then, the two change places. */
    private void exchange(int step) {
        int rival = rival(step);
        if (rival == step) {
            return;
        }
        int own = queues.loads[step];
        int other = queues.loads[rival];
        if (queues.families[own] != queues.families[other]) {
            exchangeLoads(own, other);
            return;
        }
        int option = problem.optionOn(step, queues.machines[other]);
        boolean stays = queues.takes(other, option) && random.oneIn(2);
        takeOut(step);
        if (!stays) {
            takeOut(rival);
            if (!random.oneIn(4)) {
                enter(rival, queues.machines[own], own);
            }
        }
        enter(step, queues.machines[other], other);
    }

    private void exchangeLoads(int one, int other) {
        int oneMachine = queues.machines[one];
        int otherMachine = queues.machines[other];
        takeOutLoad(one);
        int middle = takenCount;
        takeOutLoad(other);
        if (queues.firstSteps[one] == Problem.NONE && queues.firstSteps[other] == Problem.NONE) {
            for (int index = 0; index < takenCount; index++) {
                enter(taken[index], index < middle ? otherMachine : oneMachine, index < middle ? other : one);
            }
        }
    }

    /** Moves a step, or all of its load, a few places in its queue or to about the same time in another. */
    private boolean shift(int step, boolean wholeLoad) {
        int option = random.oneIn(2) ? queues.options[step] : anyOption(step);
        int machine = tables.queues[option];
        boolean stays = option == queues.options[step];
        int own = queues.loads[step];
        takeOut(step);
        if (wholeLoad) {
            takeOutLoad(own);
        }
        inserter.turnTo(step);
        int position = 0;
        if (machine != Problem.NONE) {
            int distance = stays ? distance() : random.few() - 1;
            position = queues.position(machine, queues.keys[own]) + (random.oneIn(2) ? distance : -distance);
            position = Math.max(
                    queues.position(machine, inserter.leastKey()), Math.min(queues.lengths[machine] - 1, position));
        }
        boolean hasKey = inserter.putBehind(step, option, position);
        for (int index = 1; index < takenCount; index++) {
            enter(taken[index], machine, queues.loads[step]);
        }
        return hasKey;
    }

    /** Puts a step into a load, which may have lost all its steps, if it can go there. */
    private void enter(int step, int machine, int load) {
        int option = machine == Problem.NONE ? Problem.NONE : problem.optionOn(step, machine);
        if (option != Problem.NONE
                && tables.queues[option] == machine
                && (queues.firstSteps[load] == Problem.NONE || queues.takes(load, option))
                && inserter.turnTo(step)
                && inserter.leastKey() < queues.keys[load]) {
            queues.put(step, option, load);
        }
    }

    /** Inserts a step that is out, once its predecessors are in, and sees to its successors. */
    private boolean settle(int step) {
        if (!queues.canChange(2)) {
            return false;
        }
        if (queues.loads[step] == Problem.NONE) {
            if (!inserter.turnTo(step)) {
                return true;
            }
            if (!inserter.insert(step, haste)) {
                return false;
            }
        }
        for (int next : tables.successors[step]) {
            if (queues.loads[next] != Problem.NONE
                    && (queues.keys[queues.loads[next]] <= queues.keys[queues.loads[step]]
                            || pulls && queues.canChange(MOST_CHANGES - MOST_TAKEN))) {
                if (!queues.canChange(1)) {
                    return false;
                }
                queues.takeOut(next);
            }
            if (queues.loads[next] == Problem.NONE && !settle(next)) {
                return false;
            }
        }
        return true;
    }

    private void takeOutLoad(int load) {
        while (queues.firstSteps[load] != Problem.NONE && takenCount < MOST_TAKEN) {
            takeOut(queues.firstSteps[load]);
        }
    }

    private void takeOut(int step) {
        queues.takeOut(step);
        taken[takenCount++] = step;
    }

    private int anyOption(int step) {
        return problem.firstOption(step) + random.below(problem.endOption(step) - problem.firstOption(step));
    }

    private int distance() {
        return 1 + random.below(1 + random.below(REACH * random.few()));
    }
}
