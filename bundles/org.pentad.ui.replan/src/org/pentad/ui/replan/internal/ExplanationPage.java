package org.pentad.ui.replan.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pentad.chart.Palette;
import org.pentad.core.problem.Problem;
import org.pentad.core.text.time.DurationText;
import org.pentad.planning.daily.RemedyTrial;
import org.pentad.planning.explain.Cause;
import org.pentad.planning.explain.Explanation;
import org.pentad.planning.explain.Remedy;
import org.pentad.ui.Theme;
import org.pentad.ui.UiJobs;
import org.pentad.ui.widgets.Controls;
import org.pentad.ui.widgets.Lettering;

/** An explanation: first the remedies by what they gain, and then the time by cause. */
final class ExplanationPage extends ScrolledComposite {
    private static final int BAR_HEIGHT = 14;
    private static final int CHIP = 10;
    private static final Duration LEAST_GAIN = Duration.ofMinutes(10);

    private final Palette palette = Theme.isDark() ? Palette.DARK : Palette.LIGHT;
    private final Composite content = new Composite(this, SWT.NONE);

    ExplanationPage(Composite parent) {
        super(parent, SWT.V_SCROLL);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(8, 4)
                .applyTo(content);
        setContent(content);
        setExpandHorizontal(true);
        setExpandVertical(true);
        addListener(SWT.Resize, event -> reflow());
    }

    void show(ReplanController controller, ExplanationRun run) {
        Arrays.stream(content.getChildren()).forEach(Control::dispose);
        run.explanation().ifPresent(explanation -> {
            Composite head = Controls.group(content, 2);
            ((GridData) head.getLayoutData()).horizontalSpan = 2;
            sentence(head, explanation.headline(), 1).setFont(Lettering.font(true));
            Button close = Controls.button(head, SWT.PUSH, ReplanTexts.get("close"), () -> controller.close(""));
            GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(close);
            showRemedies(controller, run, explanation.plan().problem());
            showCauses(explanation);
        });
        reflow();
    }

    private void showCauses(Explanation explanation) {
        heading("causes");
        List<Cause> causes = explanation.causes();
        Canvas bar = new Canvas(content, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, BAR_HEIGHT)
                .applyTo(bar);
        bar.addListener(SWT.Paint, event -> {
            double pixelsPerTick =
                    (double) bar.getSize().x / Math.max(1, explanation.completion() - explanation.from());
            double left = 0;
            for (Cause cause : causes) {
                double right = left + explanation.total(cause) * pixelsPerTick;
                event.gc.setBackground(colour(cause));
                event.gc.fillRectangle((int) left, 0, Math.max(1, (int) right - (int) left - 1), BAR_HEIGHT);
                left = right;
            }
        });
        List<String> sentences = explanation.sentences();
        for (int rank = 0; rank < causes.size(); rank++) {
            Color colour = colour(causes.get(rank));
            Canvas chip = new Canvas(content, SWT.NONE);
            GridDataFactory.swtDefaults()
                    .align(SWT.CENTER, SWT.BEGINNING)
                    .indent(0, CHIP / 3)
                    .hint(CHIP, CHIP)
                    .applyTo(chip);
            chip.addListener(SWT.Paint, event -> {
                event.gc.setBackground(colour);
                event.gc.fillRectangle(0, 0, CHIP, CHIP);
            });
            sentence(content, sentences.get(rank), 1);
        }
    }

    private void heading(String key) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, CHIP / 2)
                .applyTo(Controls.heading(content, ReplanTexts.get(key)));
    }

    private void showRemedies(ReplanController controller, ExplanationRun run, Problem problem) {
        heading("remedies");
        List<RemedyTrial> remedies = run.remedies();
        long noise = problem.scale().hasDates() ? problem.scale().ticks(LEAST_GAIN) : 0;
        Map<Boolean, List<RemedyTrial>> helping = remedies.stream()
                .collect(Collectors.partitioningBy(trial -> trial.remedy().gain() > noise));
        for (RemedyTrial trial : helping.get(true)) {
            Remedy remedy = trial.remedy();
            String cost = remedy.objectiveGain() < 0
                    ? " "
                            + ReplanTexts.get(
                                    "remedy.costs." + run.objective().id(),
                                    DurationText.of(problem.scale(), -remedy.objectiveGain()))
                    : "";
            Composite row = Controls.group(content, 2);
            ((GridData) row.getLayoutData()).horizontalSpan = 2;
            sentence(row, remedy.describeIn(problem) + cost, 1);
            Controls.button(
                    row,
                    SWT.PUSH,
                    ReplanTexts.get("tryIt"),
                    () -> UiJobs.later(() -> controller.propose(run.requestFor(trial))));
        }
        if (!helping.get(false).isEmpty()) {
            String labels = helping.get(false).stream()
                    .map(trial -> trial.remedy().label())
                    .collect(Collectors.joining(ReplanTexts.get("remedies.separator")));
            Label useless = sentence(content, ReplanTexts.get("remedies.useless", labels), 2);
            Theme.keepOwnColors(useless);
            useless.setForeground(Theme.MUTED.color());
        }
        if (remedies.isEmpty() || run.isTrying()) {
            sentence(
                    content,
                    run.failure().orElse(ReplanTexts.get(run.isTrying() ? "remedies.trying" : "remedies.none")),
                    2);
        }
    }

    private Color colour(Cause cause) {
        int colour =
                switch (cause) {
                    case WORK -> palette.bar(0);
                    case QUEUEING -> palette.bar(1);
                    case CLOSED -> palette.ghost();
                    case DOWNTIME -> palette.late();
                    case WAIT -> palette.bar(4);
                    case RELEASE -> palette.bar(2);
                    case HELD -> palette.bar(6);
                    case OPERATOR -> palette.bar(3);
                    case TOOL -> palette.bar(5);
                    case LOAD -> palette.bar(7);
                };
        return Theme.pick(colour, colour);
    }

    private static Label sentence(Composite parent, String text, int columns) {
        Label label = new Label(parent, SWT.WRAP);
        // A figure stays on one line with its unit.
        Controls.setText(label, text.replaceAll("(?<=\\d) (?=h\\b|小时)", "\u00a0"));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(columns, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void reflow() {
        setMinHeight(content.computeSize(getClientArea().width, SWT.DEFAULT).y);
        content.layout(true, true);
    }
}
