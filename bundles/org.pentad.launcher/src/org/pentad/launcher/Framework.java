package org.pentad.launcher;

import java.io.File;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/** Runs one application in Equinox. */
final class Framework {
    private Framework() {}

    /**
     * Returns the exit status. Equinox never sees the arguments, so it cannot take any of them for its own: they reach
     * the application as its {@code APPLICATION_ARGS}.
     */
    static int run(Application application, File workspace, String[] arguments) throws Exception {
        setDefault("eclipse.application", application.id());
        setDefault("eclipse.product", "org.pentad.app.product");
        setDefault("osgi.instance.area", application == Application.WORKBENCH ? "file:" + workspace : "@none");
        setDefault("osgi.framework.useSystemProperties", "true");
        setDefault("osgi.compatibility.bootdelegation.default", "true");
        EclipseStarter.startup(new String[0], null);
        try {
            return EclipseStarter.run(arguments) instanceof Integer status ? status : 0;
        } finally {
            EclipseStarter.shutdown();
        }
    }

    static void setDefault(String key, String value) {
        System.getProperties().putIfAbsent(key, value);
    }
}
