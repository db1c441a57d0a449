package org.pentad.ui.replan.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.time.DateText;
import org.pentad.core.text.time.DurationText;
import org.pentad.ui.Formats;
import org.pentad.ui.widgets.Controls;
import org.pentad.ui.widgets.Lettering;

/** A proposal's plans side by side: a column for each, under the button that puts it on show. */
final class ProposalTable extends Composite {
    private static final int WHOLE_HOURS_FROM = 10;

    private final Map<ProposedPlan.Kind, Button> choices = new EnumMap<>(ProposedPlan.Kind.class);
    private final List<Runnable> cells = new ArrayList<>();
    private @Nullable Proposal built;

    ProposalTable(Composite parent) {
        super(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }

    void show(Proposal proposal) {
        if (built != proposal) {
            built = proposal;
            build(proposal);
        }
        choices.forEach((kind, button) -> {
            button.setEnabled(proposal.plan(kind).isPresent());
            button.setSelection(kind == proposal.chosen());
        });
        cells.forEach(Runnable::run);
    }

    private void build(Proposal proposal) {
        Arrays.stream(getChildren()).forEach(Control::dispose);
        choices.clear();
        cells.clear();
        ReplanRequest.Purpose purpose = proposal.request().purpose();
        GridLayoutFactory.fillDefaults()
                .numColumns(purpose.kinds().size() + 1)
                .spacing(10, 3)
                .applyTo(this);
        Controls.label(this, "");
        for (ProposedPlan.Kind kind : purpose.kinds()) {
            String key = "offer." + (purpose.promises() && kind == ProposedPlan.Kind.BETTER ? "OVERALL" : kind);
            choices.put(kind, Controls.button(this, SWT.RADIO, ReplanTexts.get(key), () -> {
                if (choices.get(kind).getSelection()) {
                    proposal.choose(kind);
                }
            }));
            Controls.setTip(choices.get(kind), ReplanTexts.get(key + ".tip"));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(110, SWT.DEFAULT)
                    .applyTo(choices.get(kind));
        }
        addFigures(proposal);
        requestLayout();
    }

    private void addFigures(Proposal proposal) {
        proposal.request()
                .order()
                .ifPresent(order -> addRow(
                        proposal, "complete", true, offer -> DateText.moment(scale(offer), offer.completion(order))));
        addRow(
                proposal,
                "late",
                false,
                offer -> changed(
                        offer.impact().late(),
                        offer.impact().late() - offer.impact().lateBefore(),
                        Formats::number));
        addRow(
                proposal,
                "delayed",
                false,
                offer -> Formats.number(offer.impact().delayed()));
        addRow(
                proposal,
                "objective",
                false,
                offer -> changed(
                        offer.impact().objective(), offer.impact().objectiveChange(), ticks -> hours(offer, ticks)));
        addRow(
                proposal,
                "expected",
                false,
                offer -> changed(offer.value(), offer.valueChange(), ticks -> hours(offer, ticks)));
        addRow(
                proposal,
                "resequenced",
                false,
                offer -> Formats.number(offer.impact().resequenced()));
    }

    private void addRow(Proposal proposal, String key, boolean bold, Function<ProposedPlan, String> figure) {
        Label name = Controls.hint(this, ReplanTexts.get("figure." + key));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(name);
        Controls.setTip(name, ReplanTexts.get("figure." + key + ".tip"));
        if (key.equals("objective")) {
            cells.add(() -> proposal.shown()
                    .filter(shown -> shown.objective() == Objective.MAKESPAN)
                    .ifPresent(shown -> Controls.setText(name, shown.objective().label())));
        }
        if (key.equals("complete")) {
            cells.add(() -> proposal.shown().filter(ProposalTable::varies).ifPresent(shown -> {
                Controls.setText(name, ReplanTexts.get("figure.safe"));
                Controls.setTip(name, ReplanTexts.get("figure.safe.tip"));
            }));
        }
        List<Label> row = new ArrayList<>(List.of(name));
        for (ProposedPlan.Kind kind : proposal.request().purpose().kinds()) {
            Label cell = new Label(this, SWT.WRAP);
            cell.setFont(Lettering.font(bold));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(cell);
            cells.add(
                    () -> Controls.setText(cell, proposal.plan(kind).map(figure).orElse("…")));
            row.add(cell);
        }
        if (key.equals("expected")) {
            cells.add(() -> row.forEach(label -> Controls.show(
                    label, proposal.shown().filter(ProposalTable::varies).isPresent())));
        }
    }

    /** Beside a sum of many hours, minutes are noise. */
    private static String hours(ProposedPlan offer, double ticks) {
        long hour = scale(offer).ticksPerHour();
        return DurationText.of(scale(offer), ticks < WHOLE_HOURS_FROM * hour ? ticks : Math.rint(ticks / hour) * hour);
    }

    /** A figure stays on one line with its unit. */
    private static String changed(double value, double change, DoubleFunction<String> words) {
        String figure = words.apply(value).replace(' ', '\u00a0');
        return Math.abs(change) < 0.5
                ? figure
                : figure + " (" + (change > 0 ? "+" : "−")
                        + words.apply(Math.abs(change)).replace(' ', '\u00a0') + ")";
    }

    private static boolean varies(ProposedPlan offer) {
        return offer.plan().problem().hasSpread();
    }

    private static TimeScale scale(ProposedPlan offer) {
        return offer.plan().problem().scale();
    }
}
