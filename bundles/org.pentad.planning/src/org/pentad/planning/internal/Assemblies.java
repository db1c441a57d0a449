package org.pentad.planning.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.planning.ShopProblem;

/** The tasks that make up one product. */
public final class Assemblies {
    private Assemblies() {}

    /** A task, its components, theirs, and so on. */
    public static BitSet of(ShopProblem shop, int task) {
        Map<Integer, List<Integer>> components =
                IntStream.range(0, shop.problem().taskCount()).boxed().collect(Collectors.groupingBy(shop::parent));
        BitSet members = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(task));
        while (!open.isEmpty()) {
            members.set(open.getFirst());
            open.addAll(components.getOrDefault(open.pop(), List.of()));
        }
        return members;
    }

    /** The task that a task ends up in; itself if it is no component. */
    public static int root(ShopProblem shop, int task) {
        int root = task;
        while (shop.parent(root) != Problem.NONE) {
            root = shop.parent(root);
        }
        return root;
    }
}
