package org.pentad.model.validation;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pentad.model.Alternative;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Placement;
import org.pentad.model.Progress;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.query.Routings;

/** Checks tasks, their assemblies, their progress and their pins. */
final class TaskChecks {
    private static final double MOST = 1e12;

    private final Shop shop;
    private final Flaws flaws;

    TaskChecks(Shop shop, Flaws flaws) {
        this.shop = shop;
        this.flaws = flaws;
    }

    void run() {
        for (Task task : shop.getTasks()) {
            checkProcess(task);
            checkNumbers(task);
            checkDates(task);
            checkAssembly(task);
            checkPlacements(task, task.getProgress());
            checkPlacements(task, task.getPins());
            task.getProgress().forEach(this::checkProgress);
        }
        List<Task> components = shop.getTasks().stream()
                .filter(task -> task.getPartOf() != null)
                .toList();
        for (List<Task> cycle : Cycles.in(
                components, task -> Stream.ofNullable(task.getPartOf()).toList())) {
            flaws.error(cycle.get(0), Literals.TASK__PART_OF, "taskCycle", Cycles.text(cycle));
        }
    }

    private void checkProcess(Task task) {
        if (flaws.require(task, Literals.TASK__PROCESS)
                && flaws.checkInShop(task, Literals.TASK__PROCESS, task.getProcess())
                && task.getProcess().getSteps().isEmpty()) {
            flaws.error(task, Literals.TASK__PROCESS, "noSteps", Flaws.nameOf(task.getProcess()));
        }
    }

    private void checkNumbers(Task task) {
        if (!isInRange(task.getWeight())) {
            flaws.error(task, Literals.TASK__WEIGHT, "weight", task.getWeight());
        }
        if (!isInRange(task.getQuantity())) {
            flaws.error(task, Literals.TASK__QUANTITY, "quantity", task.getQuantity());
        } else if (task.getQuantity() == 0) {
            flaws.warning(task, Literals.TASK__QUANTITY, "zeroQuantity");
        } else if (task.getQuantity() != 1 && task.getProcess() != null) {
            checkRuns(task);
        }
    }

    private void checkRuns(Task task) {
        for (Step step : task.getProcess().getSteps()) {
            for (Alternative alternative : step.getAlternatives()) {
                double seconds =
                        alternative.getTime() == null ? 0 : Routings.runSeconds(alternative, task.getQuantity());
                if (seconds > flaws.longestSeconds()) {
                    flaws.error(task, Literals.TASK__QUANTITY, "longRun", Flaws.nameOf(step), Flaws.hours(seconds));
                    return;
                }
            }
        }
    }

    private void checkDates(Task task) {
        boolean sensible =
                flaws.checkMoment(task, Literals.TASK__RELEASE) && flaws.checkMoment(task, Literals.TASK__DUE);
        if (sensible
                && task.getRelease() != null
                && task.getDue() != null
                && task.getDue().isBefore(task.getRelease())) {
            flaws.warning(
                    task,
                    Literals.TASK__DUE,
                    "dueBeforeRelease",
                    flaws.time(task.getDue()),
                    flaws.time(task.getRelease()));
        }
    }

    private void checkAssembly(Task task) {
        Task parent = task.getPartOf();
        Step neededAt = task.getNeededAt();
        if (!flaws.checkInShop(task, Literals.TASK__PART_OF, parent) || neededAt == null) {
            return;
        }
        if (parent == null) {
            flaws.warning(task, Literals.TASK__NEEDED_AT, "neededByNothing", Flaws.nameOf(neededAt));
        } else if (!belongsTo(neededAt, parent)) {
            flaws.error(task, Literals.TASK__NEEDED_AT, "foreignStep", Flaws.nameOf(neededAt), Flaws.nameOf(parent));
        }
    }

    private void checkPlacements(Task task, List<? extends Placement> placements) {
        Set<Step> steps = new HashSet<>();
        for (Placement placement : placements) {
            if (flaws.require(placement, Literals.PLACEMENT__STEP)) {
                if (!belongsTo(placement.getStep(), task)) {
                    flaws.error(
                            placement,
                            Literals.PLACEMENT__STEP,
                            "foreignStep",
                            Flaws.nameOf(placement.getStep()),
                            Flaws.nameOf(task));
                } else if (!steps.add(placement.getStep())) {
                    flaws.error(placement, Literals.PLACEMENT__STEP, "listedTwice");
                }
            }
            flaws.require(placement, Literals.PLACEMENT__MACHINE);
            flaws.checkInShop(placement, Literals.PLACEMENT__MACHINE, placement.getMachine());
            flaws.require(placement, Literals.PLACEMENT__START);
            flaws.checkMoment(placement, Literals.PLACEMENT__START);
        }
    }

    private void checkProgress(Progress progress) {
        Instant start = progress.getStart();
        Instant end = progress.getEnd();
        if (flaws.checkMoment(progress, Literals.PROGRESS__END)
                && start != null
                && end != null
                && end.isBefore(start)) {
            flaws.error(progress, Literals.PROGRESS__END, "endsBeforeStart", flaws.time(end), flaws.time(start));
        }
        if (progress.getRemaining() != null) {
            flaws.checkDuration(progress, Literals.PROGRESS__REMAINING, progress.getRemaining());
            if (end != null && !progress.getRemaining().isZero()) {
                flaws.error(
                        progress,
                        Literals.PROGRESS__REMAINING,
                        "endedWithRemaining",
                        flaws.time(end),
                        Flaws.hours(progress.getRemaining().getSeconds()));
            }
        }
    }

    private static boolean isInRange(double number) {
        return number >= 0 && number <= MOST;
    }

    private static boolean belongsTo(Step step, Task task) {
        return step.getProcess() != null && step.getProcess() == task.getProcess();
    }
}
