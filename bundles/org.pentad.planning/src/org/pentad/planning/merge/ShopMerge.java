package org.pentad.planning.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pentad.model.Calendar;
import org.pentad.model.Downtime;
import org.pentad.model.Holiday;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.Named;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Pin;
import org.pentad.model.Placement;
import org.pentad.model.Process;
import org.pentad.model.Progress;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.planning.merge.Difference.Kind;

/**
 * Brings a newer version of a shop, such as a workbook that was edited again, into the open one. Items are matched by
 * name and steps by number, and are changed in place, so that pins, progress and saved schedules stay attached.
 *
 * <p>The newer shop wins, but for what is usually entered in the workbench: downtime, progress and pins that it lacks stay.
 */
public final class ShopMerge {
    private final Shop open;
    private final Shop newer;
    private final Differences differences;
    private final Counterparts counterparts;

    /** What becomes of tasks that the newer shop lacks. */
    public enum MissingTasks {
        /** They stay: they may be rush orders that never were in the workbook. */
        KEEP,
        /** They go, unless they have progress or a task that stays is their component. */
        REMOVE
    }

    private ShopMerge(Shop open, Shop newer) {
        this.open = open;
        this.newer = newer;
        differences = new Differences(open);
        counterparts = new Counterparts(differences);
    }

    /** What {@link #apply} would do. Neither shop changes. */
    public static List<Difference> preview(Shop open, Shop newer, MissingTasks missing) {
        return apply(EcoreUtil.copy(open), newer, missing);
    }

    /** Changes the open shop, and says how. The newer shop must be valid, and stays as it is. */
    public static List<Difference> apply(Shop open, Shop newer, MissingTasks missing) {
        ShopMerge merge = new ShopMerge(open, newer);
        merge.mergeSettings();
        merge.mergeMachines();
        List<Step> droppedSteps = merge.mergeProcesses();
        List<Task> droppedTasks = merge.mergeTasks();
        new Removals(open, merge.differences).remove(droppedSteps, droppedTasks, missing);
        return merge.differences.all();
    }

    private void mergeSettings() {
        for (EAttribute setting :
                List.of(Literals.SHOP__START, Literals.SHOP__TIME_ZONE, Literals.SHOP__TRACKS_PROGRESS)) {
            if (newer.eIsSet(setting)) {
                differences.set(open, setting, newer.eGet(setting));
            }
        }
    }

    private void mergeMachines() {
        counterparts.pairAndKeep(open.getCalendars(), newer.getCalendars(), Calendar.class);
        counterparts.pairAndKeep(open.getGroups(), newer.getGroups(), MachineGroup.class);
        counterparts.pairAndKeep(open.getMachines(), newer.getMachines(), Machine.class);
        if (!newer.getCalendars().isEmpty()) {
            differences.set(
                    open,
                    Literals.SHOP__HOLIDAYS,
                    newer.getHolidays().stream()
                            .map(day -> counterparts.copy(day, Holiday.class))
                            .toList());
        }
        newer.getCalendars()
                .forEach(calendar ->
                        counterparts.update(calendar, Literals.CALENDAR__SHIFTS, Literals.CALENDAR__HOLIDAYS));
        newer.getGroups().forEach(group -> counterparts.update(group, Literals.RESOURCE__CHANGEOVERS));
        // A lone processes table names machines and says nothing about them, which must not wipe what is known.
        boolean described = newer.getMachines().stream().anyMatch(ShopMerge::saysMoreThanItsName);
        for (Machine machine : newer.getMachines()) {
            if (described) {
                counterparts.update(
                        machine,
                        Literals.MACHINE__GROUP,
                        Literals.MACHINE__CALENDAR,
                        Literals.MACHINE__MODE,
                        Literals.RESOURCE__CHANGEOVERS);
            }
            machine.getDowntime().forEach(down -> mergeDowntime(counterparts.of(machine, Machine.class), down));
        }
    }

    private void mergeDowntime(Machine machine, Downtime newerDowntime) {
        Optional<Downtime> same = machine.getDowntime().stream()
                .filter(down -> Objects.equals(down.getFrom(), newerDowntime.getFrom()))
                .findFirst();
        if (same.isPresent()) {
            differences.set(same.get(), Literals.DOWNTIME__TO, newerDowntime.getTo());
            differences.set(same.get(), Literals.DOWNTIME__REASON, newerDowntime.getReason());
        } else {
            add(machine.getDowntime(), counterparts.copy(newerDowntime, Downtime.class));
        }
    }

    private List<Step> mergeProcesses() {
        counterparts.pairAndKeep(open.getProcesses(), newer.getProcesses(), Process.class);
        List<Step> dropped = new ArrayList<>();
        for (Process process : newer.getProcesses()) {
            dropped.addAll(counterparts.pair(
                    counterparts.of(process, Process.class).getSteps(),
                    process.getSteps(),
                    Literals.STEP__NUMBER,
                    Step.class));
            for (Step step : process.getSteps()) {
                counterparts.update(
                        step,
                        Literals.STEP__NAME,
                        Literals.STEP__AFTER,
                        Literals.STEP__INDEPENDENT,
                        Literals.STEP__ALTERNATIVES);
            }
        }
        return dropped;
    }

    private List<Task> mergeTasks() {
        List<Task> dropped = counterparts.pair(open.getTasks(), newer.getTasks(), Literals.NAMED__NAME, Task.class);
        boolean described = newer.getTasks().stream().anyMatch(ShopMerge::saysMoreThanItsName);
        for (Task task : newer.getTasks()) {
            Task counterpart = counterparts.of(task, Task.class);
            counterparts.update(task, Literals.TASK__PROCESS);
            if (described) {
                counterparts.update(
                        task,
                        Literals.TASK__QUANTITY,
                        Literals.TASK__RELEASE,
                        Literals.TASK__DUE,
                        Literals.TASK__WEIGHT,
                        Literals.TASK__PART_OF,
                        Literals.TASK__NEEDED_AT);
            }
            followProcess(counterpart, counterpart.getProgress());
            followProcess(counterpart, counterpart.getPins());
            task.getProgress()
                    .forEach(progress -> mergeProgress(counterpart, counterparts.copy(progress, Progress.class)));
            task.getPins().stream()
                    .map(pin -> counterparts.copy(pin, Pin.class))
                    .filter(pin -> onStep(counterpart.getPins(), pin.getStep()).isEmpty())
                    .forEach(pin -> add(counterpart.getPins(), pin));
        }
        return dropped;
    }

    /** A task that has been given another process keeps its progress and pins on the steps of the same numbers. */
    private static void followProcess(Task task, List<? extends Placement> placements) {
        for (Placement placement : placements) {
            if (placement.getStep() != null && placement.getStep().getProcess() != task.getProcess()) {
                task.getProcess().getSteps().stream()
                        .filter(step -> Objects.equals(
                                step.getNumber(), placement.getStep().getNumber()))
                        .findFirst()
                        .ifPresent(placement::setStep);
            }
        }
    }

    private void mergeProgress(Task task, Progress reported) {
        Optional<Progress> known = onStep(task.getProgress(), reported.getStep());
        if (known.isEmpty()) {
            add(task.getProgress(), reported);
        } else if (known.get().getEnd() != null && reported.getEnd() == null) {
            differences.note(Kind.KEPT, known.get(), "hasEnded", reported.getStep());
        } else {
            Literals.PROGRESS
                    .getEAllStructuralFeatures()
                    .forEach(feature -> differences.set(known.get(), feature, reported.eGet(feature)));
        }
    }

    private <T extends EObject> void add(List<T> list, T item) {
        list.add(item);
        differences.added(item);
    }

    private static <T extends Placement> Optional<T> onStep(List<T> placements, Step step) {
        return placements.stream()
                .filter(placement -> placement.getStep() == step)
                .findFirst();
    }

    private static boolean saysMoreThanItsName(Named item) {
        Set<EStructuralFeature> implied = Set.of(
                Literals.ELEMENT__ID,
                Literals.NAMED__NAME,
                Literals.TASK__PROCESS,
                Literals.TASK__PROGRESS,
                Literals.MACHINE__DOWNTIME);
        return item.eClass().getEAllStructuralFeatures().stream()
                .anyMatch(feature -> !implied.contains(feature) && item.eIsSet(feature));
    }
}
