package org.pentad.app.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.pentad.ui.UiJobs;

/** Runs the workbench. Its one optional argument is a file to open. */
public final class WorkbenchApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws BundleException, IOException {
        startUiBundles();
        Appearance.prepare();
        Display display = PlatformUI.createDisplay();
        try {
            Appearance.apply();
            MenuAlignment.install(display);
            WindowsWidgets.install(display);
            int result = PlatformUI.createAndRunWorkbench(display, new PentadAdvisor(fileOf(context)));
            return result == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        UiJobs.inUi(() -> PlatformUI.getWorkbench().close());
    }

    /** The workbench shows a command as enabled, without asking its handler, until the handler's bundle has started. */
    private static void startUiBundles() throws BundleException {
        for (Bundle bundle :
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
            if (bundle.getSymbolicName().startsWith("org.pentad.ui.")
                    && bundle.getState() != Bundle.INSTALLED
                    && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }

    private static Optional<Path> fileOf(IApplicationContext context) {
        return context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] arguments
                        && arguments.length == 1
                ? Optional.of(Path.of(arguments[0])).filter(Files::exists)
                : Optional.empty();
    }
}
