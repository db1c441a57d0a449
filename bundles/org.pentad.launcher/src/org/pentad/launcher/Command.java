package org.pentad.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Runs a command on the installed bundles less those of the workbench and of p2. Equinox gets a configuration area in
 * the user's cache, so a command starts fast, never writes to the installation, and never meets another one.
 */
final class Command {
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);
    private static final Pattern NOT_NEEDED = Pattern.compile(String.join(
            "|",
            "org\\.eclipse\\.(ui|e4|jface|swt|help|urischeme|nebula|elk|xtext|collections|core\\.databinding)\\b",
            "org\\.eclipse\\.(ecf|equinox\\.(p2|security|frameworkadmin|event|simpleconfigurator\\.manipulator))\\b",
            "org\\.eclipse\\.osgi\\.compatibility|org\\.apache\\.batik|org\\.sat4j|bc(pg|prov|util),",
            "org\\.pentad\\.(app|ui)\\b"));

    private final Installation installation;

    Command(Installation installation) {
        this.installation = installation;
    }

    int run(String[] arguments) throws IOException, ReflectiveOperationException {
        List<String> bundles = new ArrayList<>();
        for (String line : installation.bundles()) {
            if (!NOT_NEEDED.matcher(line).lookingAt()) {
                bundles.add(line);
            }
        }
        Path areas = UserFolders.cache().resolve(installation.key(bundles));
        if (!areas.toFile().setLastModified(System.currentTimeMillis())) {
            discardUnused(UserFolders.cache());
        }
        try (Slot area = Slot.take(areas, "area")) {
            configure(area.folder(), bundles);
            return Framework.run(new FrameworkLoader(installation.jarOf("org.eclipse.osgi")), arguments);
        }
    }

    private void configure(Path area, List<String> bundles) throws IOException {
        Path list = area.resolve("bundles.info");
        if (!Files.exists(list) || !Files.readAllLines(list).equals(bundles)) {
            Files.write(list, bundles);
        }
        Framework.choose(Application.COMMAND_LINE, Framework.NO_WORKSPACE);
        System.setProperty("osgi.install.area", Framework.location(installation.home()));
        System.setProperty("osgi.configuration.area", Framework.location(area));
        System.setProperty("osgi.configuration.cascaded", "false");
        System.setProperty("osgi.framework", "file:" + installation.jarOf("org.eclipse.osgi"));
        System.setProperty("osgi.syspath", installation.plugins().toString());
        System.setProperty("osgi.bundles", "org.eclipse.equinox.simpleconfigurator@1:start");
        System.setProperty("osgi.locking", "none");
        System.setProperty("org.eclipse.equinox.simpleconfigurator.configUrl", "file:bundles.info");
        System.setProperty("equinox.uuid.secure", "false");
        Framework.setDefault("java.awt.headless", "true");
    }

    private static void discardUnused(Path cache) {
        File[] entries = cache.toFile().listFiles();
        for (File entry : entries == null ? new File[0] : entries) {
            if (entry.lastModified() < System.currentTimeMillis() - KEPT_UNUSED.toMillis()) {
                Slot.discard(entry.toPath());
            }
        }
    }
}
