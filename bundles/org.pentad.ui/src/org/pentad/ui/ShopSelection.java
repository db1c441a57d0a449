package org.pentad.ui;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.problem.Problem;
import org.pentad.model.Machine;
import org.pentad.model.Placement;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.planning.ModelIndex;
import org.pentad.planning.Plan;

/**
 * What the planner has chosen, in all views at once. {@code plan.shop().index()} turns the items into numbers.
 *
 * @param item what the Properties view shows
 * @param task the task, if any
 * @param step the step of a process, if any; with a task it is one bar of the chart
 * @param machine the machine, if any
 */
public record ShopSelection(
        @Nullable EObject item,
        @Nullable Task task,
        @Nullable Step step,
        @Nullable Machine machine) {
    /** Nothing. */
    public static final ShopSelection NONE = new ShopSelection(null, null, null, null);

    /** Any item of the model, with the task, step and machine that it is or belongs to. */
    public static ShopSelection of(EObject item) {
        if (item instanceof Placement placement) {
            return new ShopSelection(item, owner(item, Task.class), placement.getStep(), placement.getMachine());
        }
        return new ShopSelection(item, owner(item, Task.class), owner(item, Step.class), owner(item, Machine.class));
    }

    /** A plan's step, with its task and its machine. */
    public static ShopSelection ofStep(Plan plan, int step) {
        ModelIndex index = plan.shop().index();
        Task task = index.taskAt(plan.problem().taskOf(step));
        return new ShopSelection(
                task, task, index.stepAt(step), index.machineAt(plan.schedule().machine(step)));
    }

    /** The step's number in a plan, or {@link Problem#NONE}. */
    public int stepIn(Plan plan) {
        return plan.shop().index().step(task, step);
    }

    /** The task's number in a plan, or {@link Problem#NONE}. */
    public int taskIn(Plan plan) {
        return plan.shop().index().task(task);
    }

    /** The machine's number in a plan, or {@link Problem#NONE}. */
    public int machineIn(Plan plan) {
        return plan.shop().index().machine(machine);
    }

    private static <T> @Nullable T owner(EObject item, Class<T> type) {
        for (EObject outer = item; outer != null; outer = outer.eContainer()) {
            if (type.isInstance(outer)) {
                return type.cast(outer);
            }
        }
        return null;
    }
}
