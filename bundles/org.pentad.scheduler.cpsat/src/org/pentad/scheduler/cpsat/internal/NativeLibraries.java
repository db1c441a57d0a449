package org.pentad.scheduler.cpsat.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.FileLocator;
import org.pentad.core.scheduler.NoScheduleException;

/** Loads OR-Tools from the fragment for this system. Its own loader cannot read a bundle. */
final class NativeLibraries {
    private static final String BINDING = "jniortools";

    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> NEEDED_ON_WINDOWS = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static boolean loaded;

    private NativeLibraries() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String system = system();
        URL folder = NativeLibraries.class.getResource("/ortools-" + system + "/");
        if (folder == null) {
            throw new NoScheduleException(CpSatScheduler.TEXTS.get("noLibraries", system));
        }
        try {
            File files = onDisk(folder);
            if (system.startsWith("win32")) {
                CppRuntime.check();
                for (String name : NEEDED_ON_WINDOWS) {
                    System.load(new File(files, System.mapLibraryName(name)).getAbsolutePath());
                }
            }
            System.load(new File(files, System.mapLibraryName(BINDING)).getAbsolutePath());
            loaded = true;
        } catch (IOException | URISyntaxException | UnsatisfiedLinkError e) {
            throw new NoScheduleException(CpSatScheduler.TEXTS.get("wouldNotLoad", e.getMessage()));
        }
    }

    /** Equinox leaves the spaces in its file URLs as they are, and a plain class loader encodes them. */
    private static File onDisk(URL folder) throws IOException, URISyntaxException {
        return folder.getProtocol().equals("file")
                ? new File(folder.toURI())
                : new File(FileLocator.toFileURL(folder).getPath());
    }

    /** As OR-Tools names it. */
    private static String system() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x86-64");
        return (name.startsWith("windows") ? "win32" : name.startsWith("mac") ? "darwin" : name) + "-" + processor;
    }
}
