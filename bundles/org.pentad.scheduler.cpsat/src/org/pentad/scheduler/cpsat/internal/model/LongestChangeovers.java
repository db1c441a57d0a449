package org.pentad.scheduler.cpsat.internal.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pentad.core.problem.Changeovers;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.timing.Timing;

/** The longest changeover that each option can get from any step that might come before it. */
final class LongestChangeovers {
    private final long[] longest;
    private final int[] affectedOptions;

    LongestChangeovers(Timing timing) {
        Problem problem = timing.problem();
        longest = new long[problem.optionCount()];
        affectedOptions = new int[problem.machineCount()];
        if (!problem.rules().contains(Rule.CHANGEOVERS)) {
            return;
        }
        Map<Integer, List<Integer>> byMachine = IntStream.range(0, longest.length)
                .filter(timing::isQueued)
                .boxed()
                .collect(Collectors.groupingBy(problem::machineOf));
        byMachine.forEach((number, options) -> {
            Machine machine = problem.machine(number);
            Set<Integer> families =
                    options.stream().map(problem::family).collect(Collectors.toCollection(HashSet::new));
            families.add(machine.lastFamily());
            Map<Integer, Long> into = machine.changeovers().entries().stream()
                    .filter(entry -> families.contains(entry.from()))
                    .collect(Collectors.toMap(Changeovers.Entry::to, Changeovers.Entry::ticks, Math::max));
            options.forEach(option -> longest[option] = into.getOrDefault(problem.family(option), 0L));
            affectedOptions[number] = options.stream().anyMatch(option -> longest[option] > 0) ? options.size() : 0;
        });
    }

    long of(int option) {
        return longest[option];
    }

    /** The number of options whose machines need a circuit, and of the links between all of them. */
    int optionCount() {
        return Arrays.stream(affectedOptions).sum();
    }

    long pairCount() {
        return Arrays.stream(affectedOptions)
                .mapToLong(count -> (long) count * count)
                .sum();
    }
}
