package org.pentad.planning.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Pin;
import org.pentad.model.Progress;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.tables.TableDescription;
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
        unwanted.removeIf(task -> !task.getProgress().isEmpty() || differences.isLeftOut(Kind.REMOVED, task));
        keepParentsOfThoseThatStay(unwanted);
        Set<Task> lacking = Set.copyOf(tasks);
        tasks.stream()
                // A component that simply stays with its order goes without saying.
                .filter(task -> missing == MissingTasks.REMOVE
                        || task.getPartOf() == null
                        || !lacking.contains(task.getPartOf()))
                .forEach(task ->
                        decide(task, unwanted.contains(task), task.getProgress().isEmpty() ? "" : "hasProgress"));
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
        if (!goes) {
            differences.kept(item, reasonToStay);
        } else if (differences.propose(Kind.REMOVED, item, () -> "")) {
            removed.add(item);
        }
    }

    /** Removes again the new items that were left out, unless something that stays refers to them. */
    void takeBackLeftOut() {
        Set<EObject> unwanted =
                differences.allAdded().stream().filter(this::isLeftOut).collect(Collectors.toSet());
        if (unwanted.isEmpty()) {
            return;
        }
        List<EObject> items = new ArrayList<>();
        shop.eAllContents().forEachRemaining(items::add);
        for (boolean needed = true; needed; ) {
            needed = unwanted.removeAll(items.stream()
                    .filter(item ->
                            !(item instanceof MachineGroup) && withOwners(item).noneMatch(unwanted::contains))
                    .flatMap(item -> item.eCrossReferences().stream())
                    .flatMap(Removals::withOwners)
                    .collect(Collectors.toSet()));
        }
        differences.retract(unwanted);
        for (EObject item : unwanted) {
            if (item instanceof Machine machine) {
                machine.setGroup(null);
            }
            EcoreUtil.remove(item);
        }
    }

    private boolean isLeftOut(EObject added) {
        return differences.isLeftOut(Kind.ADDED, added)
                || added instanceof Task task
                        && differences.allAdded().contains(task.getPartOf())
                        && isLeftOut(task.getPartOf());
    }

    private static Stream<EObject> withOwners(EObject item) {
        return Stream.iterate(item, Objects::nonNull, EObject::eContainer);
    }

    private void dropReferences() {
        for (Task task : shop.getTasks()) {
            List<Pin> lost = task.getPins().stream()
                    .filter(pin -> removed.contains(pin.getStep()))
                    .toList();
            lost.forEach(pin -> differences.propose(Kind.REMOVED, pin, () -> ""));
            task.getPins().removeAll(lost);
            if (removed.contains(task.getNeededAt())) {
                String label = TableDescription.label(task, Literals.TASK__NEEDED_AT);
                differences.propose(
                        Kind.CHANGED, task, () -> differences.texts().change(label, task.getNeededAt(), null));
                task.setNeededAt(null);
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
