package org.pentad.ui.gantt.internal;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.pentad.core.text.Texts;
import org.pentad.model.validation.Flaw;
import org.pentad.planning.Plan;
import org.pentad.planning.ReportedStep;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.UiJobs;

/** Makes each move one undoable command on the active shop. */
final class SessionEditor {
    private static final Texts TEXTS = Texts.of(SessionEditor.class);

    /** Whether a move is on its way into the model. */
    private boolean committing;

    /** Why a plan is not one that the user can change just now, if that is so. */
    static Optional<String> objection(ShopSession session, Plan plan) {
        if (session.isPreviewing()) {
            return Optional.of(TEXTS.get(session.ghost().isPresent() ? "locked.proposal" : "locked.solving"));
        }
        if (session.isChecking()) {
            return Optional.of(TEXTS.get("locked.checking"));
        }
        if (session.plan().filter(current -> current == plan).isEmpty()) {
            return Optional.of(TEXTS.get("locked.picture"));
        }
        if (!fits(session)) {
            return Optional.of(TEXTS.get("locked.broken"));
        }
        boolean knowsProgress = plan.shop().progress().stream()
                .map(ReportedStep::step)
                .allMatch(step -> plan.problem().facts().containsKey(step)
                        || plan.interruptions().containsKey(step));
        return knowsProgress ? Optional.empty() : Optional.of(TEXTS.get("locked.progress"));
    }

    /** Whether the current schedule keeps the rules of the shop as that is now. */
    static boolean fits(ShopSession session) {
        return session.violations().isEmpty() && session.flaws().stream().noneMatch(Flaw::isError);
    }

    /** The same for the active shop. */
    Optional<String> objection(Plan plan) {
        return committing
                ? Optional.of(TEXTS.get("locked.checking"))
                : Sessions.active().flatMap(session -> objection(session, plan));
    }

    /** Replaces a plan, to which there is no objection, by one in which a step has moved. */
    void commit(Plan before, Plan after, int step) {
        Sessions.active().ifPresent(session -> {
            String label = TEXTS.get("command.move", before.problem().describe(step));
            Command[] pinFollows =
                    Pins.of(before, step).isPresent() ? new Command[] {Pins.pin(session, after, step)} : new Command[0];
            committing = true;
            UiJobs.run(label, monitor -> {
                try {
                    session.replacePlan(label, after, pinFollows);
                } finally {
                    UiJobs.inUi(() -> committing = false);
                }
            });
        });
    }
}
