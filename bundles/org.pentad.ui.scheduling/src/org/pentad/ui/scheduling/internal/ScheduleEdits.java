package org.pentad.ui.scheduling.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.pentad.core.text.Texts;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Shop;
import org.pentad.ui.Parts;
import org.pentad.ui.ShopSession;

/** The undoable changes to a shop's named schedules. */
final class ScheduleEdits {
    private static final Texts TEXTS = Texts.of(ScheduleEdits.class);

    private ScheduleEdits() {}

    static void choose(ShopSession session, SavedSchedule schedule) {
        if (schedule != session.shop().getCurrentSchedule()) {
            execute(session, "undo.choose", List.of(makeCurrent(session, schedule)));
        }
    }

    /** Asks for the name. */
    static void rename(ShopSession session, SavedSchedule schedule) {
        IInputValidator validator = text -> {
            if (text.isBlank()) {
                return TEXTS.get("rename.empty");
            }
            boolean taken = session.shop().getSchedules().stream()
                    .anyMatch(other -> other != schedule && text.strip().equals(other.getName()));
            return taken ? TEXTS.get("rename.taken") : null;
        };
        InputDialog dialog = new InputDialog(
                Parts.shell(), TEXTS.get("rename.title"), TEXTS.get("rename.prompt"), schedule.getName(), validator);
        if (dialog.open() == Window.OK && !dialog.getValue().strip().equals(schedule.getName())) {
            execute(
                    session,
                    "undo.rename",
                    List.of(new SetCommand(
                            session.domain(),
                            schedule,
                            Literals.NAMED__NAME,
                            dialog.getValue().strip())));
        }
    }

    /** If the current schedule goes, the newest of the rest takes its place. */
    static void delete(ShopSession session, List<SavedSchedule> doomed) {
        Shop shop = session.shop();
        List<Command> commands = new ArrayList<>();
        if (doomed.contains(shop.getCurrentSchedule())) {
            commands.add(makeCurrent(
                    session,
                    shop.getSchedules().stream()
                            .filter(kept -> !doomed.contains(kept))
                            .reduce((older, newer) -> newer)
                            .orElse(null)));
        }
        shop.getSchedules().stream()
                .filter(saved -> saved.getRepaired() != null && doomed.contains(saved.getRepaired()))
                .forEach(saved ->
                        commands.add(new SetCommand(session.domain(), saved, Literals.SAVED_SCHEDULE__REPAIRED, null)));
        commands.add(new RemoveCommand(session.domain(), shop.getSchedules(), doomed));
        execute(session, "undo.delete", commands);
    }

    private static Command makeCurrent(ShopSession session, @Nullable SavedSchedule schedule) {
        return new SetCommand(session.domain(), session.shop(), Literals.SHOP__CURRENT_SCHEDULE, schedule);
    }

    private static void execute(ShopSession session, String labelKey, List<Command> commands) {
        session.execute(new CompoundCommand(TEXTS.get(labelKey), commands));
    }
}
