package org.pentad.scheduler.search.internal.resource;

import java.util.Arrays;
import java.util.Optional;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/**
 * A quick timer for a shop in which nothing ever closes. Each step goes behind all earlier ones of its machine, operator
 * and tools, or joins its machine's last load if that delays nothing. Its times only guide the search: the kernel makes
 * the schedule.
 */
final class AppendingTimer implements ListTimer {
    /** The state is saved at least so many positions apart. */
    private static final int LEAST_STRIDE = 8;

    /** A load's room is counted in so many parts. */
    private static final int FULL_LOAD = 1_000_000_000;

    /** A machine's part of the state: when it is free, its family, and the room and first step of its last load. */
    private static final int FREE = 0;

    private static final int FAMILY = 1;
    private static final int ROOM = 2;
    private static final int LEADER = 3;
    private static final int PER_MACHINE = 4;

    private final OpenShopTables shop;
    private final KernelTimer kernel;
    /** By option: the parts of a load that it takes. */
    private final int[] parts;

    private final int firstOperator;
    /** Where each tool's units begin in the state. They are sorted by when they are free, and one more never is. */
    private final int[] firstUnits;

    private final int[] state;
    private final int stride;
    private final int[] saved;
    private final int[] starts;
    private final int[] runStarts;
    private final int[] overs;
    private final int[] operators;
    /** Before this position, the times and saved states hold whether or not the last change was kept. */
    private int validUntil;

    AppendingTimer(OpenShopTables shop, KernelTimer kernel) {
        this.shop = shop;
        this.kernel = kernel;
        Problem problem = shop.problem;
        parts = Arrays.stream(shop.sizes)
                .mapToInt(size -> (int) Math.min(FULL_LOAD + 1, FULL_LOAD * size))
                .toArray();
        firstOperator = PER_MACHINE * problem.machineCount();
        firstUnits = new int[problem.tools().size() + 1];
        firstUnits[0] = firstOperator + problem.operators().size();
        for (int tool = 0; tool < problem.tools().size(); tool++) {
            firstUnits[tool + 1] = firstUnits[tool] + problem.tools().get(tool).count() + 1;
        }
        state = new int[firstUnits[firstUnits.length - 1]];
        stride = Math.max(LEAST_STRIDE, state.length / 4);
        saved = new int[state.length * (problem.stepCount() / stride + 1)];
        for (int machine = 0; machine < problem.machineCount(); machine++) {
            saved[PER_MACHINE * machine + FREE] = shop.freeAt(machine);
            saved[PER_MACHINE * machine + FAMILY] = problem.machine(machine).lastFamily() + 1;
            saved[PER_MACHINE * machine + ROOM] = -1;
        }
        for (int tool = 1; tool < firstUnits.length; tool++) {
            saved[firstUnits[tool] - 1] = Integer.MAX_VALUE;
        }
        starts = new int[problem.stepCount()];
        runStarts = new int[starts.length];
        overs = new int[starts.length];
        operators = new int[starts.length];
    }

    @Override
    public boolean time(PlacingList list, int from) {
        int[] order = list.order();
        int[] options = list.options();
        int block = Math.min(from, validUntil) / stride;
        System.arraycopy(saved, block * state.length, state, 0, state.length);
        for (int position = block * stride; position < order.length; ) {
            for (int end = Math.min(order.length, position + stride); position < end; position++) {
                place(order[position], options);
            }
            if (position <= from) {
                System.arraycopy(state, 0, saved, ++block * state.length, state.length);
            }
        }
        validUntil = from;
        return true;
    }

    private void place(int step, int[] options) {
        int option = options[step];
        int ready = shop.releases[step];
        for (int before : shop.predecessors[step]) {
            ready = Math.max(ready, overs[before]);
        }
        int setup = shop.setups[option];
        int start = ready;
        int machine = PER_MACHINE * shop.queues[option];
        if (machine >= 0) {
            if (parts[option] <= state[machine + ROOM] && joins(step, options, machine, ready)) {
                return;
            }
            setup += shop.changeovers[option][state[machine + FAMILY]];
            start = Math.max(state[machine + FREE], shop.setsUpAhead[option] ? ready - setup : ready);
        }
        int[] tools = shop.tools[option];
        for (int tool : tools) {
            start = Math.max(start, state[firstUnits[tool]]);
        }
        int[] crew = shop.crews[option];
        int attended = shop.isRunAttended[option] ? setup + shop.runs[option] : setup;
        operators[step] = Problem.NONE;
        if (crew.length > 0 && attended > 0) {
            int operator = crew.length == 1 ? crew[0] : closestOf(crew, start);
            start = Math.max(start, state[firstOperator + operator]);
            state[firstOperator + operator] = start + attended;
            operators[step] = operator;
        }
        int end = start + setup + shop.runs[option];
        hold(tools, start, end);
        starts[step] = start;
        runStarts[step] = start + setup;
        overs[step] = end + shop.waits[option];
        if (machine >= 0) {
            state[machine + FREE] = end;
            state[machine + FAMILY] = shop.families[option];
            state[machine + ROOM] = FULL_LOAD - parts[option];
            state[machine + LEADER] = step;
        }
    }

    private boolean joins(int step, int[] options, int machine, int ready) {
        int option = options[step];
        int leader = state[machine + LEADER];
        int led = options[leader];
        if (shop.families[option] != shop.families[led]
                || ready > (shop.setsUpAhead[option] ? runStarts[leader] : starts[leader])
                || shop.runs[option] > shop.runs[led]
                || shop.setups[option] > shop.setups[led]
                || shop.crews[option] != shop.crews[led]) {
            return false;
        }
        for (int tool : shop.tools[option]) {
            if (state[firstUnits[tool]] > starts[leader]) {
                return false;
            }
        }
        hold(shop.tools[option], starts[leader], state[machine + FREE]);
        state[machine + ROOM] -= parts[option];
        starts[step] = starts[leader];
        runStarts[step] = runStarts[leader];
        overs[step] = state[machine + FREE] + shop.waits[option];
        operators[step] = operators[leader];
        return true;
    }

    /** Whoever has been idle for the shortest time, or else is free first. */
    private int closestOf(int[] crew, int time) {
        int best = crew[0];
        for (int operator : crew) {
            int free = state[firstOperator + operator];
            int bestFree = state[firstOperator + best];
            if (bestFree > time ? free < bestFree : free > bestFree && free <= time) {
                best = operator;
            }
        }
        return best;
    }

    /** Takes the unit of each tool that has been idle for the shortest time. */
    private void hold(int[] tools, int start, int end) {
        for (int tool : tools) {
            int free = state[firstUnits[tool]];
            for (int unit = firstUnits[tool], last = firstUnits[tool + 1] - 1; unit < last; unit++) {
                int next = state[unit + 1];
                // All ones from the unit that is taken on. A branch here would be a guess.
                int isBehind = start - next >> Integer.SIZE - 1;
                state[unit] = Math.min(next, Math.max(free, end & isBehind));
                free = next;
            }
        }
    }

    @Override
    public long over(int step) {
        return overs[step];
    }

    @Override
    public long listedAt(int step) {
        return starts[step];
    }

    @Override
    public Optional<Schedule> schedule(PlacingList list) {
        kernel.restart();
        for (int step : list.order()) {
            if (!kernel.place(step, list.options()[step], operators[step], starts[step])) {
                return Optional.empty();
            }
        }
        return Optional.of(kernel.schedule());
    }

    @Override
    public boolean take(IterationAllowance allowance) {
        return allowance.takeMove();
    }
}
