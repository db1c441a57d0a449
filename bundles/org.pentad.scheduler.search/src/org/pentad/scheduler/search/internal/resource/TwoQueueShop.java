package org.pentad.scheduler.search.internal.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;

/**
 * A shop in which every step holds a machine from its start to its end, with at most one operator or one tool of which
 * there is only one, and nothing else counts. A way is an option with one of its operators. Queues are numbered machines
 * first, then tools, then operators.
 */
final class TwoQueueShop {
    private static final int MOST_CELLS = 100_000;
    private static final int MOST_WAYS = 200_000;

    final OpenShopTables tables;
    final int queueCount;
    /** By step, its ways: by machine, and on each the quickest first. */
    final int[] firstWays;

    /** These are by way. Where it needs nothing more, its second queue is its machine's too. */
    final int[] options;

    final int[] machines;
    final int[] seconds;
    final int[] times;
    final int[] waits;
    /** The first way on the step's next machine, or of the next step. */
    final int[] nextMachines;

    private final int firstOperator;

    private record Way(int option, int operator) {}

    private TwoQueueShop(OpenShopTables tables) {
        this.tables = tables;
        Problem problem = tables.problem;
        firstOperator = problem.machineCount() + problem.tools().size();
        queueCount = firstOperator + problem.operators().size();
        List<Way> ways = new ArrayList<>();
        firstWays = new int[problem.stepCount() + 1];
        for (int step = 0; step < problem.stepCount(); step++) {
            IntStream.range(problem.firstOption(step), problem.endOption(step))
                    .boxed()
                    .sorted(Comparator.comparingInt(problem::machineOf).thenComparingLong(problem::work))
                    .forEach(option -> (tables.crews[option].length == 0
                                    ? IntStream.of(Problem.NONE)
                                    : IntStream.of(tables.crews[option]))
                            .forEach(operator -> ways.add(new Way(option, operator))));
            firstWays[step + 1] = ways.size();
        }
        options = ways.stream().mapToInt(Way::option).toArray();
        machines = IntStream.of(options).map(problem::machineOf).toArray();
        times = IntStream.of(options).map(option -> (int) problem.work(option)).toArray();
        waits = IntStream.of(options).map(option -> tables.waits[option]).toArray();
        seconds = ways.stream().mapToInt(this::secondQueueOf).toArray();
        nextMachines = new int[options.length];
        for (int way = options.length - 1; way >= 0; way--) {
            boolean goesOn =
                    way + 1 < firstWays[problem.stepOf(options[way]) + 1] && machines[way + 1] == machines[way];
            nextMachines[way] = goesOn ? nextMachines[way + 1] : way + 1;
        }
    }

    /** The shop, if it is of this kind and small enough for a row of all queues at each position of a list. */
    static Optional<TwoQueueShop> of(OpenShopTables tables) {
        Problem problem = tables.problem;
        boolean suits = EnumSet.of(Rule.OPERATORS, Rule.TOOLS, Rule.WAITS, Rule.RELEASES, Rule.GRAPHS)
                        .containsAll(problem.rules())
                && problem.machines().stream().allMatch(machine -> machine.mode() == MachineMode.ATTENDED)
                && problem.tools().stream().allMatch(tool -> tool.count() == 1)
                && IntStream.range(0, problem.optionCount())
                        .allMatch(option -> tables.tools[option].length <= (tables.crews[option].length == 0 ? 1 : 0))
                && (long) problem.stepCount()
                                * (problem.machineCount()
                                        + problem.tools().size()
                                        + problem.operators().size())
                        <= MOST_CELLS
                && Arrays.stream(tables.crews).mapToLong(crew -> crew.length).sum() <= MOST_WAYS;
        return suits ? Optional.of(new TwoQueueShop(tables)) : Optional.empty();
    }

    int operatorOf(int way) {
        return seconds[way] < firstOperator ? Problem.NONE : seconds[way] - firstOperator;
    }

    private int secondQueueOf(Way way) {
        int[] tools = tables.tools[way.option()];
        if (way.operator() != Problem.NONE) {
            return firstOperator + way.operator();
        }
        return tools.length > 0 ? tables.problem.machineCount() + tools[0] : tables.problem.machineOf(way.option());
    }

    /** A step's way in the list of a feasible schedule. */
    int wayIn(PlacingList list, int step) {
        return IntStream.range(firstWays[step], firstWays[step + 1])
                .filter(way -> options[way] == list.options()[step] && operatorOf(way) == list.operators()[step])
                .findFirst()
                .orElse(firstWays[step]);
    }
}
