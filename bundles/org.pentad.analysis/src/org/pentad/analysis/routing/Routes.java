package org.pentad.analysis.routing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.planning.ShopProblem;

/** The ways in which a task and its components can go through the shop. */
public final class Routes {
    private Routes() {}

    /** A task, followed by its components and theirs, level by level. */
    public static int[] withComponents(ShopProblem shop, int task) {
        Map<Integer, List<Integer>> components = IntStream.range(
                        0, shop.problem().taskCount())
                .filter(other -> shop.parent(other) != Problem.NONE)
                .boxed()
                .collect(Collectors.groupingBy(shop::parent));
        List<Integer> tasks = new ArrayList<>(List.of(task));
        for (int index = 0; index < tasks.size(); index++) {
            tasks.addAll(components.getOrDefault(tasks.get(index), List.of()));
        }
        return tasks.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The steps of some tasks. */
    public static IntStream steps(Problem problem, int... tasks) {
        return Arrays.stream(tasks).flatMap(task -> IntStream.range(problem.firstStep(task), problem.endStep(task)));
    }

    /** How many choices of one machine for each step some tasks have together. */
    public static BigInteger count(Problem problem, int... tasks) {
        Map<Integer, Long> stepsByChoices = steps(problem, tasks)
                .mapToObj(step -> problem.endOption(step) - problem.firstOption(step))
                .collect(Collectors.groupingBy(choices -> choices, Collectors.counting()));
        return stepsByChoices.entrySet().stream()
                .map(entry ->
                        BigInteger.valueOf(entry.getKey()).pow(entry.getValue().intValue()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
