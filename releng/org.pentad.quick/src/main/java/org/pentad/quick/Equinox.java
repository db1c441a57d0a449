package org.pentad.quick;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.pentad.codegen.Fingerprint;

/** Sets Equinox up on built bundles, with the product's start levels. */
final class Equinox {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final Map<String, String> STARTED = Map.of(
            "org.apache.felix.scr", "@2:start",
            "org.eclipse.equinox.common", "@2:start",
            "org.eclipse.equinox.event", "@2:start",
            "org.eclipse.core.runtime", "@4:start");

    private final Workspace workspace;
    private final Builder builder;

    Equinox(Workspace workspace, Builder builder) {
        this.workspace = workspace;
        this.builder = builder;
    }

    /** The JVM's arguments, up to the launcher's main class. */
    List<String> javaArguments(Collection<Bundle> bundles) throws IOException {
        String list = bundleList(bundles);
        Path area = Places.SCRATCH.resolve("configurations/" + new Fingerprint().add(list));
        Cache.getAndPrune(area, folder -> writeConfiguration(list, folder));
        return List.of(
                "-Dosgi.install.area=" + Places.SCRATCH.toUri(),
                "-Dosgi.configuration.area=" + area.toUri(),
                "-Declipse.consoleLog=true",
                "-cp",
                builder.build(workspace.named("launcher"))
                        + File.pathSeparator
                        + workspace.named(FRAMEWORK).location(),
                "org.pentad.launcher.Development");
    }

    private String bundleList(Collection<Bundle> bundles) throws IOException {
        List<Bundle> roots = new ArrayList<>(bundles);
        STARTED.keySet().stream().sorted().map(workspace::named).forEach(roots::add);
        List<String> entries = new ArrayList<>();
        for (Bundle bundle : builder.wiring().runtime(roots)) {
            if (!bundle.id().equals(FRAMEWORK) && !bundle.names("Fragment-Host").contains(FRAMEWORK)) {
                entries.add("reference:file:" + builder.build(bundle) + STARTED.getOrDefault(bundle.id(), ""));
            }
        }
        return String.join(",", entries);
    }

    private static void writeConfiguration(String bundleList, Path folder) throws IOException {
        Properties configuration = new Properties();
        configuration.setProperty("osgi.bundles", bundleList);
        configuration.setProperty("osgi.bundles.defaultStartLevel", "4");
        try (OutputStream file =
                Files.newOutputStream(Files.createDirectories(folder).resolve("config.ini"))) {
            configuration.store(file, null);
        }
    }
}
