package org.pentad.ui.analysis.internal.ffa;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.pentad.core.input.Finding;
import org.pentad.core.input.InputException;
import org.pentad.core.solver.SolveException;
import org.pentad.core.text.Texts;
import org.pentad.planning.Schedulers;
import org.pentad.ui.Icons;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.Theme;
import org.pentad.ui.UiJobs;
import org.pentad.ui.widgets.Choice;
import org.pentad.ui.widgets.Controls;
import org.pentad.ui.widgets.Latest;
import org.pentad.ui.widgets.Notice;

/** Explains FFA's factors, and records the decisions of the scheduler that the planner chooses. */
final class StartPage extends Composite {
    private static final Texts TEXTS = Texts.of(StartPage.class);
    private static final String PAPERS_SCHEDULER = "ffa";

    private final Choice<Schedulers.Entry> scheduler;
    private final Button start;
    private final ProgressBar progress;
    private final Notice failure;
    private final Consumer<Recording> recorded;
    private final Latest<Schedulers> finding;
    private Optional<IProgressMonitor> recording = Optional.empty();

    StartPage(Composite parent, Consumer<Recording> recorded) {
        super(parent, SWT.NONE);
        this.recorded = recorded;
        GridLayoutFactory.swtDefaults().margins(10, 8).spacing(0, 8).applyTo(this);
        Composite bar = Controls.group(this, 3);
        scheduler = new Choice<>(bar, entry -> entry.info().name(), entry -> cancel());
        start = Controls.button(bar, SWT.PUSH, "", () -> {
            if (recording.isEmpty()) {
                Sessions.active().ifPresent(session -> scheduler.value().ifPresent(entry -> record(session, entry)));
            } else {
                cancel();
            }
        });
        progress = new ProgressBar(bar, SWT.SMOOTH);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(progress);
        failure = new Notice(this);
        Controls.hint(this, TEXTS.get("intro")).setForeground(Theme.TEXT.color());
        Controls.hint(
                this,
                IntStream.rangeClosed(1, 5)
                        .mapToObj(factor -> TEXTS.get("legend", "F" + factor, TEXTS.get("factor." + factor)))
                        .collect(Collectors.joining("\n")));
        finding = new Latest<>(this, TEXTS.get("finding"), this::offer);
        addDisposeListener(event -> recording.ifPresent(monitor -> monitor.setCanceled(true)));
    }

    /** Drops any recording under way, and looks for the schedulers anew. */
    void reset() {
        cancel();
        finding.request(Schedulers::installed);
    }

    private void offer(Schedulers installed) {
        String wanted = scheduler.value().map(entry -> entry.info().id()).orElse(PAPERS_SCHEDULER);
        List<Schedulers.Entry> tracing = installed.all().stream()
                .filter(entry -> entry.info().tracesDecisions())
                .toList();
        scheduler.offer(
                tracing,
                installed.find(wanted).or(() -> tracing.stream().findFirst()).orElse(null));
    }

    private void cancel() {
        recording.ifPresent(monitor -> monitor.setCanceled(true));
        failure.hide();
        showState(Optional.empty());
    }

    private void showState(Optional<IProgressMonitor> underWay) {
        recording = underWay;
        start.setText(TEXTS.get(underWay.isEmpty() ? "start" : "cancel"));
        start.setImage(Icons.image(getClass(), underWay.isEmpty() ? "play" : "end"));
        start.requestLayout();
        progress.setVisible(underWay.isPresent());
        progress.setSelection(0);
    }

    private void record(ShopSession session, Schedulers.Entry entry) {
        failure.hide();
        IProgressMonitor own = new NullProgressMonitor();
        showState(Optional.of(own));
        UiJobs.run(TEXTS.get("job", entry.info().name()), monitor -> {
            try {
                Recording made = Recording.of(session, entry, own, share -> {
                    if (monitor.isCanceled()) {
                        own.setCanceled(true);
                    }
                    whileWanted(own, () -> progress.setSelection((int) (share * progress.getMaximum())));
                });
                made.plan().queues();
                if (!own.isCanceled()) {
                    whileWanted(own, () -> recorded.accept(made));
                }
            } catch (InputException | SolveException e) {
                whileWanted(
                        own,
                        () -> failure.show(
                                Finding.Severity.ERROR,
                                e.getMessage().lines().findFirst().orElse("")));
            } finally {
                whileWanted(own, () -> showState(Optional.empty()));
            }
        });
    }

    private void whileWanted(IProgressMonitor run, Runnable code) {
        UiJobs.later(() -> {
            if (!isDisposed() && recording.equals(Optional.of(run))) {
                code.run();
            }
        });
    }
}
