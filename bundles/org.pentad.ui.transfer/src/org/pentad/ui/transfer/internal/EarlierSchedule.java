package org.pentad.ui.transfer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pentad.core.text.Texts;
import org.pentad.model.SavedSchedule;
import org.pentad.planning.Plan;
import org.pentad.planning.SavedSchedules;
import org.pentad.report.Report;
import org.pentad.ui.ShopSession;
import org.pentad.ui.widgets.Choice;
import org.pentad.ui.widgets.Controls;

/** The choice of another schedule, against which a report or a dispatch list marks what has changed. */
public final class EarlierSchedule {
    private static final Texts TEXTS = Texts.of(EarlierSchedule.class);

    private final ShopSession session;
    private final Label label;
    private final Choice<Optional<SavedSchedule>> choice;

    /** Adds a label and a list to a parent. */
    public EarlierSchedule(Composite parent, ShopSession session, Runnable changed) {
        this.session = session;
        label = Controls.label(parent, TEXTS.get("against"));
        choice = new Choice<Optional<SavedSchedule>>(
                        parent,
                        saved -> saved.map(SavedSchedule::getName).orElse(TEXTS.get("against.none")),
                        saved -> changed.run())
                .filling();
        List<Optional<SavedSchedule>> others = new ArrayList<>(List.of(Optional.empty()));
        session.shop().getSchedules().stream()
                .filter(saved -> saved != session.shop().getCurrentSchedule())
                .map(Optional::of)
                .forEach(others::add);
        // The shop floor has the repaired schedule in its hands.
        Optional<SavedSchedule> repaired =
                Optional.ofNullable(session.shop().getCurrentSchedule()).map(SavedSchedule::getRepaired);
        choice.offer(others, others.contains(repaired) ? repaired : Optional.empty());
        show(true);
    }

    /** It shows only where there is another schedule. */
    public void show(boolean wanted) {
        boolean shown = wanted && choice.control().getItemCount() > 1;
        Controls.show(label, shown);
        Controls.show(choice.control(), shown);
    }

    /** What makes the report of a plan under the present choice, on any thread. */
    public Supplier<Report> reportOf(Plan plan) {
        Optional<SavedSchedule> earlier = choice.value().orElseThrow();
        return () -> session.read(shop -> {
            Report report = Report.of(shop, plan);
            return earlier.map(saved -> report.against(
                            SavedSchedules.restore(plan.shop(), saved).schedule()))
                    .orElse(report);
        });
    }
}
