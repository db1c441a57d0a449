package org.pentad.scheduler.search.internal.resource;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.timing.Timing;

/**
 * A shop in which nothing ever closes, in flat arrays of small numbers. Its arrays are by option unless they say
 * otherwise, and nobody changes them.
 */
final class OpenShopTables {
    private static final int MOST_CHANGEOVERS = 2_000_000;
    private static final int MOST_UNITS = 1000;
    /** Sizes that add up to a hair more than a full load still fit, though not quite as many as the verifier allows. */
    private static final double FULL_LOAD = 1 + 1e-10;

    final Problem problem;
    /** The machine in whose queue it stands, or {@link Problem#NONE}. */
    final int[] queues;

    final int[] setups;
    final int[] runs;
    final int[] waits;
    /** Its family, counted from 0 for none. */
    final int[] families;
    /** What it adds to its setup after each family. */
    final int[][] changeovers;
    /** Its share of a load; more than all of it where the machine takes no loads. */
    final double[] sizes;

    final boolean[] setsUpAhead;
    final boolean[] isRunAttended;
    final int[][] crews;
    final int[][] tools;
    /** These three are by step. */
    final int[] releases;

    final int[][] predecessors;
    final int[][] successors;

    private OpenShopTables(Timing timing, int familyCount) {
        problem = timing.problem();
        queues = byOption(option -> timing.isQueued(option) ? problem.machineOf(option) : Problem.NONE);
        setups = byOption(option -> (int) problem.setup(option));
        runs = byOption(option -> (int) problem.run(option));
        waits = byOption(option -> (int) problem.waitAfter(option));
        families = byOption(option -> problem.family(option) + 1);
        sizes = IntStream.range(0, queues.length).mapToDouble(this::sizeOf).toArray();
        changeovers = new int[queues.length][];
        setsUpAhead = new boolean[queues.length];
        isRunAttended = new boolean[queues.length];
        crews = new int[queues.length][];
        tools = new int[queues.length][];
        Map<Integer, int[]> rows = new HashMap<>();
        Map<List<Integer>, int[]> lists = new HashMap<>();
        for (int index = 0; index < queues.length; index++) {
            int option = index;
            changeovers[option] = rows.computeIfAbsent(
                    problem.machineOf(option) * familyCount + families[option], key -> IntStream.range(0, familyCount)
                            .map(family -> (int) timing.changeover(family - 1, option))
                            .toArray());
            setsUpAhead[option] = timing.setsUpAhead(option);
            isRunAttended[option] = problem.machine(problem.machineOf(option)).mode() == MachineMode.ATTENDED;
            crews[option] = lists.computeIfAbsent(problem.demands(option).operators(), OpenShopTables::numbers);
            tools[option] = lists.computeIfAbsent(problem.demands(option).tools(), OpenShopTables::numbers);
        }
        releases = IntStream.range(0, problem.stepCount())
                .map(step -> (int) problem.release(step))
                .toArray();
        predecessors = new int[releases.length][];
        Arrays.setAll(predecessors, step -> problem.graph().predecessors(step).toArray());
        successors = new int[releases.length][];
        Arrays.setAll(successors, step -> IntStream.range(0, problem.graph().successorCount(step))
                .map(link -> problem.graph().successor(step, link))
                .toArray());
    }

    /** When a machine is first free. */
    int freeAt(int machine) {
        return (int) Math.max(problem.now(), problem.machine(machine).readyAt());
    }

    /** Whether an option has room in a load of which a share is taken. */
    boolean hasRoom(int option, double taken) {
        return taken + sizes[option] <= FULL_LOAD;
    }

    /** The tables, unless the shop has closed times, pins, overlap, a baseline to keep to, or too large numbers. */
    static Optional<OpenShopTables> of(ResourceShop shop) {
        Problem problem = shop.problem;
        int familyCount = 2
                + IntStream.concat(
                                IntStream.range(0, problem.optionCount()).map(problem::family),
                                problem.machines().stream().mapToInt(Machine::lastFamily))
                        .reduce(Option.NO_FAMILY, Math::max);
        boolean suits = Collections.disjoint(problem.rules(), Set.of(Rule.CALENDARS, Rule.PINS, Rule.OVERLAP))
                && shop.changeCost() == 0
                && problem.operators().stream()
                        .allMatch(one -> one.isAlwaysAtWork() && one.busy().isEmpty())
                && problem.tools().stream().allMatch(tool -> tool.held().isEmpty() && tool.count() <= MOST_UNITS)
                && (double) familyCount * familyCount * problem.machineCount() <= MOST_CHANGEOVERS
                && longestSchedule(shop.timing, familyCount) < Integer.MAX_VALUE / 2;
        return suits ? Optional.of(new OpenShopTables(shop.timing, familyCount)) : Optional.empty();
    }

    private static double longestSchedule(Timing timing, int familyCount) {
        Problem problem = timing.problem();
        double length =
                problem.machines().stream().mapToLong(Machine::readyAt).max().orElse(0);
        long lastRelease = 0;
        for (int step = 0; step < problem.stepCount(); step++) {
            lastRelease = Math.max(lastRelease, problem.release(step));
            long longest = 0;
            for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
                for (int family = Option.NO_FAMILY; family < familyCount - 1; family++) {
                    longest = Math.max(longest, timing.leadTime(option) + timing.changeover(family, option));
                }
            }
            length += longest;
        }
        return length + lastRelease;
    }

    private double sizeOf(int option) {
        Machine machine = problem.machine(problem.machineOf(option));
        return machine.isBatch() ? problem.demands(option).size() / machine.capacity() : 2;
    }

    private int[] byOption(IntUnaryOperator value) {
        return IntStream.range(0, problem.optionCount()).map(value).toArray();
    }

    private static int[] numbers(List<Integer> list) {
        return list.stream().mapToInt(Integer::intValue).toArray();
    }
}
