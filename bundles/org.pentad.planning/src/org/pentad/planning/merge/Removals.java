package org.pentad.planning.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.pentad.model.PentadPackage;
import org.pentad.model.Pin;
import org.pentad.model.Progress;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.planning.merge.Difference.Kind;
import org.pentad.planning.merge.ShopMerge.MissingTasks;

/** Takes out the steps and tasks that a newer shop lacks, unless a fact would go with them. */
final class Removals {
    private final Shop shop;
    private final Differences differences;
    private final Set<EObject> removed = new HashSet<>();

    Removals(Shop shop, Differences differences) {
        this.shop = shop;
        this.differences = differences;
    }

    void remove(List<Step> steps, List<Task> tasks, MissingTasks missing) {
        Set<Task> unwanted = new HashSet<>(missing == MissingTasks.REMOVE ? tasks : List.of());
        unwanted.removeIf(task -> !task.getProgress().isEmpty());
        keepParentsOfThoseThatStay(unwanted);
        tasks.forEach(
                task -> decide(task, unwanted.contains(task), task.getProgress().isEmpty() ? "" : "hasProgress"));
        Set<Step> begun = shop.getTasks().stream()
                .flatMap(task -> task.getProgress().stream())
                .map(Progress::getStep)
                .collect(Collectors.toSet());
        steps.forEach(step -> decide(step, !begun.contains(step), "hasProgress"));
        if (!removed.isEmpty()) {
            dropReferences();
            shop.getTasks().removeAll(removed);
            shop.getProcesses().forEach(process -> process.getSteps().removeAll(removed));
        }
    }

    private void keepParentsOfThoseThatStay(Set<Task> unwanted) {
        for (Task task : shop.getTasks()) {
            Task staying = unwanted.contains(task) ? null : task;
            while (staying != null && unwanted.remove(staying.getPartOf())) {
                staying = staying.getPartOf();
            }
        }
    }

    private void decide(EObject item, boolean goes, String reasonToStay) {
        if (goes) {
            differences.note(Kind.REMOVED, item, "");
            removed.add(item);
        } else if (reasonToStay.isEmpty()) {
            differences.note(Kind.KEPT, item, "");
        } else {
            differences.note(Kind.KEPT, item, reasonToStay, item);
        }
    }

    private void dropReferences() {
        for (Task task : shop.getTasks()) {
            List<Pin> lost = task.getPins().stream()
                    .filter(pin -> removed.contains(pin.getStep()))
                    .toList();
            lost.forEach(pin -> differences.note(Kind.REMOVED, pin, ""));
            task.getPins().removeAll(lost);
            if (removed.contains(task.getNeededAt())) {
                differences.set(task, PentadPackage.Literals.TASK__NEEDED_AT, null);
            }
        }
        shop.getProcesses().forEach(process -> process.getSteps()
                .forEach(step -> step.getAfter().removeAll(removed)));
        for (SavedSchedule schedule : shop.getSchedules()) {
            schedule.getAssignments()
                    .removeAll(schedule.getAssignments().stream()
                            .filter(assignment ->
                                    removed.contains(assignment.getTask()) || removed.contains(assignment.getStep()))
                            .collect(Collectors.toSet()));
        }
    }
}
