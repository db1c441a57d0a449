package org.pentad.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Problem;
import org.pentad.model.Process;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.planning.daily.OrderTasks;

/** Keeps a saved schedule on show and printable when it no longer fits its shop. */
public final class StalePlans {
    private StalePlans() {}

    /** The orders that have a step, or a component with a step, which a schedule lacks. The shop may have errors. */
    public static List<Task> unplannedOrders(Shop shop, SavedSchedule saved) {
        Map<Task, Set<Step>> placed = placedSteps(saved);
        return shop.getTasks().stream()
                .filter(task -> !isPlaced(task, placed))
                .map(OrderTasks::orderOf)
                .distinct()
                .toList();
    }

    /**
     * The schedule where it stood, as a plan of the shop without the tasks and steps that it lacks. Where the shop's
     * times have changed, the steps take as long as was planned. It is for looking at, not for planning on.
     *
     * @return empty if the planned part of the shop has errors, or the schedule cannot have been feasible
     */
    public static Optional<Plan> asPlanned(Shop shop, SavedSchedule saved) {
        ShopCopy copy = ShopCopy.withoutSchedules(shop);
        dropUnplanned(copy, shop, placedSteps(saved));
        try {
            RestoredSchedule restored = copy.restore(saved);
            return restored.plan()
                    .or(() -> new PlannedTimes(restored, saved).plan())
                    .filter(plan -> plan.problem().stepCount() > 0);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A plan under the due dates and weights that its tasks have now; itself if those are the same. Both begin at one moment. */
    public static Plan withDueDatesOf(ShopProblem present, Plan plan) {
        var tasks = new ArrayList<>(plan.problem().tasks());
        for (int task = 0; task < tasks.size(); task++) {
            int same = present.index().task(plan.shop().index().taskAt(task));
            if (same != Problem.NONE) {
                var terms = present.problem().task(same);
                tasks.set(task, tasks.get(task).withDue(terms.due(), terms.weight()));
            }
        }
        return tasks.equals(plan.problem().tasks()) ? plan : plan.withTerms(tasks);
    }

    private static void dropUnplanned(ShopCopy copy, Shop shop, Map<Task, Set<Step>> placed) {
        Set<Step> known = placed.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        Set<Process> used = new HashSet<>();
        List<EObject> unplanned = new ArrayList<>();
        for (Task task : shop.getTasks()) {
            List<Step> steps = task.getProcess() == null
                    ? List.of()
                    : task.getProcess().getSteps().stream()
                            .filter(known::contains)
                            .toList();
            if (steps.isEmpty() || !placed.getOrDefault(task, Set.of()).containsAll(steps)) {
                unplanned.add(task);
            } else {
                used.add(task.getProcess());
            }
        }
        for (Process process : shop.getProcesses()) {
            unplanned.addAll(
                    used.contains(process)
                            ? process.getSteps().stream()
                                    .filter(step -> !known.contains(step))
                                    .toList()
                            : List.of(process));
        }
        EcoreUtil.deleteAll(unplanned.stream().map(copy::of).toList(), true);
        for (Task task : copy.shop().getTasks()) {
            task.getProgress().removeIf(progress -> progress.getStep() == null);
            task.getPins().removeIf(pin -> pin.getStep() == null);
        }
    }

    private static Map<Task, Set<Step>> placedSteps(SavedSchedule saved) {
        Map<Task, Set<Step>> placed = new HashMap<>();
        saved.getAssignments().forEach(row -> placed.computeIfAbsent(row.getTask(), task -> new HashSet<>())
                .add(row.getStep()));
        return placed;
    }

    private static boolean isPlaced(Task task, Map<Task, Set<Step>> placed) {
        return task.getProcess() != null
                && placed.getOrDefault(task, Set.of())
                        .containsAll(task.getProcess().getSteps());
    }
}
