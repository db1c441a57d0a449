package org.pentad.quick.runner;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Runs tests inside Equinox. */
public final class HeadlessTests implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        return run();
    }

    static int run() {
        String id = System.getProperty("pentad.tests.bundle");
        Bundle bundle = Platform.getBundle(id);
        if (bundle == null) {
            System.err.println(id + " does not resolve; the log above says why.");
            return 1;
        }
        return Tests.run(bundle.adapt(BundleWiring.class).getClassLoader());
    }

    @Override
    public void stop() {
        // The tests end by themselves.
    }
}
