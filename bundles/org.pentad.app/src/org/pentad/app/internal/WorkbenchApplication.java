package org.pentad.app.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.pentad.ui.UiJobs;

/** Runs the workbench. Its one optional argument is a file to open. */
public final class WorkbenchApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Display display = PlatformUI.createDisplay();
        try {
            int result = PlatformUI.createAndRunWorkbench(display, new Advisor(fileOf(context)));
            return result == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        UiJobs.inUi(() -> PlatformUI.getWorkbench().close());
    }

    private static Optional<Path> fileOf(IApplicationContext context) {
        return context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] arguments
                        && arguments.length == 1
                ? Optional.of(Path.of(arguments[0])).filter(Files::exists)
                : Optional.empty();
    }
}
