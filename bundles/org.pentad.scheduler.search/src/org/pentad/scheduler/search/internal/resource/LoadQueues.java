package org.pentad.scheduler.search.internal.resource;

import java.util.Arrays;
import org.pentad.core.problem.Problem;

/**
 * The loads on each machine, and the steps in each load. Here every step is in a load, if only by itself. A queue is in
 * the order of its loads' keys, and begins with a load without steps, whose number is the machine's. One more such load
 * comes before all that stand in no queue. Changes can be undone until they are kept.
 */
final class LoadQueues {
    final OpenShopTables shop;
    /** These are by step. One that has been taken out has the load {@link Problem#NONE}. */
    final int[] options;

    final int[] loads;
    final int[] waits;
    final int[] nextSteps;
    /** These are by load. Its lead is its greatest setup and its changeover. */
    final int[] firstSteps;

    final int[] machines;
    final int[] previous;
    final int[] families;
    final int[] setups;
    final int[] leads;
    final int[] runs;
    final double[] sizes;
    final boolean[] setsUpAhead;
    /** Times, but all different, that rise along every queue and every task. */
    final double[] keys;
    /** These two are by machine. */
    final int[][] queues;

    final int[] lengths;
    /** The loads that have been opened since changes were last kept. */
    final int[] opened;

    int openedCount;
    /** The least key of a load that has changed since then. */
    double changedFrom = Double.POSITIVE_INFINITY;

    private final int[] unused;
    private int unusedCount;
    /** For each change, the step with its former option and load. */
    private final int[] journal;

    private int journalSize;

    LoadQueues(OpenShopTables shop, int mostChanges) {
        this.shop = shop;
        int machineCount = shop.problem.machineCount();
        options = new int[shop.releases.length];
        loads = new int[options.length];
        waits = new int[options.length];
        nextSteps = new int[options.length];
        firstSteps = new int[machineCount + 1 + options.length + mostChanges];
        machines = new int[firstSteps.length];
        previous = new int[firstSteps.length];
        families = new int[firstSteps.length];
        setups = new int[firstSteps.length];
        leads = new int[firstSteps.length];
        runs = new int[firstSteps.length];
        sizes = new double[firstSteps.length];
        setsUpAhead = new boolean[firstSteps.length];
        keys = new double[firstSteps.length];
        unused = new int[firstSteps.length];
        opened = new int[mostChanges];
        journal = new int[3 * mostChanges];
        queues = new int[machineCount][];
        lengths = new int[machineCount];
        for (int machine = 0; machine < machineCount; machine++) {
            queues[machine] = new int[] {machine};
            families[machine] = shop.problem.machine(machine).lastFamily() + 1;
            keys[machine] = Double.NEGATIVE_INFINITY;
        }
    }

    /** Takes all steps out, for good. */
    void clear() {
        Arrays.fill(loads, Problem.NONE);
        Arrays.fill(firstSteps, Problem.NONE);
        Arrays.fill(lengths, 1);
        unusedCount = 0;
        for (int load = firstSteps.length - 1; load > queues.length; load--) {
            unused[unusedCount++] = load;
        }
    }

    /** Whether so many more steps can be taken out or put in before changes are kept or undone. */
    boolean canChange(int count) {
        return journalSize + 3 * count <= journal.length;
    }

    /** A new load, which enters a queue with its first step. */
    int open(double key) {
        int load = unused[--unusedCount];
        keys[load] = key;
        opened[openedCount++] = load;
        return load;
    }

    void put(int step, int option, int load) {
        note(step, load);
        enter(step, option, load);
    }

    void takeOut(int step) {
        note(step, loads[step]);
        leave(step);
    }

    /** Whether an option of a load's machine is of its family, and has room in it. */
    boolean takes(int load, int option) {
        return firstSteps[load] != Problem.NONE
                && shop.families[option] == families[load]
                && shop.hasRoom(option, sizes[load]);
    }

    /** The position in a machine's queue of the last load with no more than a key. */
    int position(int machine, double key) {
        int[] queue = queues[machine];
        int low = 0;
        for (int left = lengths[machine]; left > 1; left -= left >> 1) {
            low = keys[queue[low + (left >> 1)]] <= key ? low + (left >> 1) : low;
        }
        return low;
    }

    void keep() {
        for (int entry = 0; entry < journalSize; entry += 3) {
            release(journal[entry + 2]);
        }
        forget();
    }

    void undo() {
        for (int entry = journalSize - 3; entry >= 0; entry -= 3) {
            if (journal[entry + 2] == Problem.NONE) {
                leave(journal[entry]);
            } else {
                enter(journal[entry], journal[entry + 1], journal[entry + 2]);
            }
        }
        for (int index = 0; index < openedCount; index++) {
            release(opened[index]);
        }
        forget();
    }

    private void release(int load) {
        if (load != Problem.NONE && firstSteps[load] == Problem.NONE && !Double.isNaN(keys[load])) {
            keys[load] = Double.NaN;
            unused[unusedCount++] = load;
        }
    }

    private void forget() {
        journalSize = 0;
        openedCount = 0;
        changedFrom = Double.POSITIVE_INFINITY;
    }

    private void note(int step, int load) {
        journal[journalSize++] = step;
        journal[journalSize++] = options[step];
        journal[journalSize++] = loads[step];
        changedFrom = keys[load] < changedFrom ? keys[load] : changedFrom;
    }

    private void enter(int step, int option, int load) {
        options[step] = option;
        waits[step] = shop.waits[option];
        loads[step] = load;
        nextSteps[step] = firstSteps[load];
        firstSteps[load] = step;
        if (nextSteps[step] == Problem.NONE) {
            enqueue(load, option);
        }
        measure(load);
    }

    private void leave(int step) {
        int load = loads[step];
        loads[step] = Problem.NONE;
        if (firstSteps[load] == step) {
            firstSteps[load] = nextSteps[step];
        } else {
            int before = firstSteps[load];
            while (nextSteps[before] != step) {
                before = nextSteps[before];
            }
            nextSteps[before] = nextSteps[step];
        }
        int machine = machines[load];
        if (firstSteps[load] != Problem.NONE) {
            measure(load);
        } else if (machine != Problem.NONE) {
            int position = position(machine, keys[load]);
            while (queues[machine][position] != load) {
                position--;
            }
            System.arraycopy(queues[machine], position + 1, queues[machine], position, --lengths[machine] - position);
            link(machine, position);
        }
    }

    private void enqueue(int load, int option) {
        int machine = shop.queues[option];
        machines[load] = machine;
        families[load] = shop.families[option];
        setsUpAhead[load] = machine != Problem.NONE && shop.setsUpAhead[option];
        previous[load] = queues.length;
        if (machine != Problem.NONE) {
            if (lengths[machine] == queues[machine].length) {
                queues[machine] = Arrays.copyOf(queues[machine], 2 * lengths[machine]);
            }
            int position = position(machine, keys[load]) + 1;
            System.arraycopy(queues[machine], position, queues[machine], position + 1, lengths[machine]++ - position);
            queues[machine][position] = load;
            previous[load] = queues[machine][position - 1];
            link(machine, position + 1);
        }
    }

    private void link(int machine, int position) {
        if (position < lengths[machine]) {
            int load = queues[machine][position];
            previous[load] = queues[machine][position - 1];
            leads[load] = leadAfter(families[previous[load]], load);
        }
    }

    /** What a queued load's lead would be after a family. */
    int leadAfter(int family, int load) {
        return setups[load] + shop.changeovers[options[firstSteps[load]]][family];
    }

    private void measure(int load) {
        int setup = 0;
        int run = 0;
        double size = 0;
        for (int step = firstSteps[load]; step != Problem.NONE; step = nextSteps[step]) {
            setup = Math.max(setup, shop.setups[options[step]]);
            run = Math.max(run, shop.runs[options[step]]);
            size += shop.sizes[options[step]];
        }
        setups[load] = setup;
        runs[load] = run;
        sizes[load] = size;
        leads[load] = machines[load] == Problem.NONE ? setup : leadAfter(families[previous[load]], load);
    }
}
