package org.pentad.ui.harness;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.pentad.ui.Parts;
import org.pentad.ui.UiJobs;

/**
 * For {@code @ExtendWith}: fails a test on any error in the platform log, and afterwards closes its dialogs and shops
 * and ends its jobs. A failed test leaves a screenshot in {@code target/screenshots}.
 */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        errors.clear();
        Platform.addLogListener(listener);
        Ui.run(() -> Widgets.window().forceActive());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        try {
            if (context.getExecutionException().isPresent()) {
                Screenshots.take("failed-" + context.getRequiredTestMethod().getName());
            }
            Job.getJobManager().cancel(UiJobs.FAMILY);
            Ui.run(() -> Arrays.stream(Widgets.window().getShells())
                    .filter(shell -> !shell.isDisposed() && shell.isVisible())
                    .forEach(Shell::close));
            Ui.run(() -> Parts.page().closeAllEditors(false));
            Ui.settle();
        } finally {
            Platform.removeLogListener(listener);
        }
        if (!errors.isEmpty()) {
            throw new AssertionError(
                    "The platform log has errors: " + errors, errors.get(0).getException());
        }
    }
}
