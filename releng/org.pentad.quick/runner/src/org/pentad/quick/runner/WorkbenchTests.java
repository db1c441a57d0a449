package org.pentad.quick.runner;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;

/** Starts the real workbench, runs tests once its window is open, and closes it, as Tycho's UI harness does. */
public final class WorkbenchTests implements IApplication {
    private volatile int status = 1;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        TestableObject workbench = PlatformUI.getTestableObject();
        workbench.setTestHarness(() -> runTests(workbench));
        IApplication application = (IApplication) Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.pentad.app.workbench")
                .getConfigurationElements()[0]
                .createExecutableExtension("run");
        application.start(context);
        return status;
    }

    private void runTests(TestableObject workbench) {
        workbench.testingStarting();
        Runnable tests = () -> status = HeadlessTests.run();
        try {
            if (Boolean.getBoolean("pentad.tests.uiThread")) {
                workbench.runTest(tests);
            } else {
                tests.run();
            }
        } finally {
            workbench.testingFinished();
        }
    }

    @Override
    public void stop() {
        // The tests end by themselves.
    }
}
