package org.pentad.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Finds a cycle so that it can be named. */
final class Cycles {
    private Cycles() {}

    /** One cycle for each tangle in a graph, each ending with its first item again. The search is linear, and uses no stack. */
    static <T> List<List<T>> in(List<T> items, Function<T, List<T>> neighbours) {
        List<List<T>> cycles = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        for (T root : items) {
            if (seen.add(root)) {
                firstFrom(root, neighbours, seen).ifPresent(cycles::add);
            }
        }
        return cycles;
    }

    private static <T> Optional<List<T>> firstFrom(T root, Function<T, List<T>> neighbours, Set<T> seen) {
        List<T> path = new ArrayList<>(List.of(root));
        Set<T> onPath = new HashSet<>(path);
        Deque<Iterator<T>> untried =
                new ArrayDeque<>(List.of(neighbours.apply(root).iterator()));
        while (!untried.isEmpty()) {
            if (!untried.getFirst().hasNext()) {
                untried.pop();
                onPath.remove(path.remove(path.size() - 1));
                continue;
            }
            T next = untried.getFirst().next();
            if (onPath.contains(next)) {
                path.add(next);
                return Optional.of(path.subList(path.indexOf(next), path.size()));
            }
            if (seen.add(next)) {
                path.add(next);
                onPath.add(next);
                untried.push(neighbours.apply(next).iterator());
            }
        }
        return Optional.empty();
    }

    static String text(List<? extends EObject> cycle) {
        return cycle.stream().map(Flaws::nameOf).collect(Collectors.joining(" → "));
    }
}
