package org.pentad.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs one application in Equinox, in the configuration area that the system properties name. */
final class Framework {
    static final String NO_WORKSPACE = "@none";

    private Framework() {}

    /** Says what to run. A setting that the user has made stays. */
    static void choose(Application application, String workspace) {
        setDefault("eclipse.application", application.id());
        if (application == Application.WORKBENCH) {
            setDefault("eclipse.product", "org.pentad.app.product");
        }
        setDefault("osgi.instance.area", workspace);
    }

    /**
     * Returns the exit status. Equinox never sees the arguments, so it cannot take any of them for its own: they reach
     * the application as its {@code APPLICATION_ARGS}.
     */
    static int run(ClassLoader equinox, String[] arguments) throws ReflectiveOperationException {
        setDefault("osgi.framework.useSystemProperties", "true");
        setDefault("osgi.compatibility.bootdelegation.default", "true");
        Class<?> starter = equinox.loadClass("org.eclipse.core.runtime.adaptor.EclipseStarter");
        starter.getMethod("startup", String[].class, Runnable.class).invoke(null, new String[0], null);
        try {
            Object result = starter.getMethod("run", Object.class).invoke(null, (Object) arguments);
            return result instanceof Integer status ? status : 0;
        } finally {
            starter.getMethod("shutdown").invoke(null);
        }
    }

    /** A folder as Equinox wants it: a file URL that is not percent-encoded. */
    static String location(Path folder) {
        String path = folder.toAbsolutePath().toString().replace(File.separatorChar, '/');
        return "file:" + (path.startsWith("/") ? "" : "/") + path + "/";
    }

    /** The workbench leaves the user's choice of language in a file beside its workspaces. */
    static void chooseLanguage(Path workspace) {
        try {
            String language =
                    Files.readString(workspace.resolveSibling("language")).strip();
            if (language.matches("[a-z]{2}(_[A-Z]{2})?")) {
                setDefault("osgi.nl", language);
            }
        } catch (IOException noChoice) {
            // The system's language holds.
        }
    }

    static void setDefault(String key, String value) {
        System.getProperties().putIfAbsent(key, value);
    }
}
