package org.pentad.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/** Runs all installed bundles through Eclipse's launcher, in the configuration area that p2 manages. */
final class WholeProduct {
    private static final int REFUSED = 2;

    private final Installation installation;

    WholeProduct(Installation installation) {
        this.installation = installation;
    }

    /** As {@link #run}, but waits for others that were started this way: p2 takes one change at a time. */
    int runAlone(String[] arguments) throws IOException, ReflectiveOperationException {
        if (!canWriteConfiguration()) {
            return REFUSED;
        }
        try (FileChannel lock = Slot.openLock(installation.configuration(), "install.lock")) {
            if (lock.tryLock() == null) {
                System.err.println("Waiting for another install or uninstall to end...");
                lock.lock();
            }
            announceNoStatus();
            return run(arguments);
        }
    }

    /** Returns the exit status. */
    int run(String[] arguments) throws IOException, ReflectiveOperationException {
        if (!canWriteConfiguration()) {
            return REFUSED;
        }
        System.setProperty("osgi.install.area", Framework.location(installation.home()));
        System.setProperty("osgi.configuration.area", Framework.location(installation.configuration()));
        // p2's downloader would give up on a server that takes more than a second to answer.
        Framework.setDefault("sun.net.client.defaultReadTimeout", "60000");
        Framework.setDefault("org.eclipse.ecf.provider.filetransfer.retrieve.retryAttempts", "60");
        URL[] launcher = {
            installation.jarOf("org.eclipse.equinox.launcher").toUri().toURL()
        };
        try (URLClassLoader loader = new URLClassLoader(launcher, ClassLoader.getPlatformClassLoader())) {
            Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
            Object instance = main.getConstructor().newInstance();
            return (Integer) main.getMethod("run", String[].class).invoke(instance, (Object) arguments);
        }
    }

    /** Eclipse's launcher would announce every status but 0 as a crash. Given no text for that, it prints a blank line. */
    private static void announceNoStatus() {
        System.setProperty("eclipse.exitdata", "");
        System.setOut(new PrintStream(System.out, true) {
            @Override
            public void println(@Nullable String line) {
                if (!"".equals(line)) {
                    super.println(line);
                }
            }
        });
    }

    private boolean canWriteConfiguration() {
        Path area = installation.configuration();
        area.toFile().mkdirs();
        if (!Files.isWritable(area)) {
            System.err.println("pentad: cannot write to " + area + ". Set PENTAD_HOME to a folder of your own.");
        }
        return Files.isWritable(area);
    }
}
