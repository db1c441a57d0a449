package org.pentad.ui;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.pentad.model.Assignment;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Shop;
import org.pentad.planning.Plan;
import org.pentad.planning.SavedSchedules;

/** Makes a captured plan the current schedule, after the commands that go with it. */
final class AdoptCommand extends CompoundCommand {
    private final SavedSchedule saved;
    private final Plan plan;
    private final boolean alone;

    /** What a plan is to the schedule that has been current. */
    enum Role {
        ALTERNATIVE,
        REPAIR,
        REPLACEMENT
    }

    AdoptCommand(ShopSession session, String label, Plan plan, SavedSchedule saved, Role role, Command... with) {
        super(label);
        this.saved = saved;
        this.plan = plan;
        alone = with.length == 0;
        Arrays.stream(with).filter(Command::canExecute).forEach(this::append);
        Shop shop = session.shop();
        EditingDomain domain = session.domain();
        SavedSchedule current = shop.getCurrentSchedule();
        if (alone) {
            dropDeleted(saved);
        }
        int position = CommandParameter.NO_INDEX;
        if (role == Role.REPLACEMENT && current != null) {
            saved.setName(current.getName());
            saved.setId(current.getId());
            saved.setRepaired(current.getRepaired() == current ? null : current.getRepaired());
            shop.getSchedules().stream()
                    .filter(other -> other.getRepaired() == current)
                    .forEach(other -> append(new SetCommand(domain, other, Literals.SAVED_SCHEDULE__REPAIRED, saved)));
            position = shop.getSchedules().indexOf(current);
            append(new RemoveCommand(domain, shop.getSchedules(), current));
        } else {
            saved.setName(SavedSchedules.freeName(shop, saved.getName()));
            saved.setRepaired(role == Role.REPAIR || saved.getNow() != null ? current : null);
        }
        append(new AddCommand(domain, shop.getSchedules(), saved, position));
        append(new SetCommand(domain, shop, Literals.SHOP__CURRENT_SCHEDULE, saved));
    }

    /** The shop may have lost tasks, steps or machines while the plan was being made. */
    private static void dropDeleted(SavedSchedule saved) {
        List<Assignment> kept = saved.getAssignments().stream()
                .filter(row -> row.getTask().eContainer() != null
                        && row.getMachine().eContainer() != null
                        && row.getStep().eResource() != null)
                .toList();
        if (kept.size() < saved.getAssignments().size()) {
            saved.eSet(Literals.SAVED_SCHEDULE__ASSIGNMENTS, kept);
        }
    }

    SavedSchedule saved() {
        return saved;
    }

    Plan plan() {
        return plan;
    }

    /** Whether it changes nothing but the schedules. */
    boolean isAlone() {
        return alone;
    }
}
