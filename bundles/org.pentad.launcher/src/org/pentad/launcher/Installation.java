package org.pentad.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/** An unpacked product, and where its configuration is for this user. */
final class Installation {
    static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final Path home;
    private final Path configuration;
    private final List<String> shippedBundles;

    private Installation(Path home) throws IOException {
        this.home = home;
        Path list = sharedConfiguration().resolve(BUNDLE_LIST);
        shippedBundles = Files.readAllLines(list);
        if (Files.isWritable(sharedConfiguration()) && Files.isWritable(plugins())) {
            configuration = sharedConfiguration();
        } else {
            // p2 drops a user's additions once the list under them is newer, so such a user begins afresh.
            String name =
                    key(shippedBundles) + "-" + Files.getLastModifiedTime(list).to(TimeUnit.SECONDS);
            configuration = UserFolders.data().resolve("installations/" + name + "/configuration");
        }
    }

    static Installation ofThisLauncher() throws IOException, URISyntaxException {
        return new Installation(launcherJar().toRealPath().getParent().getParent());
    }

    static Path launcherJar() throws URISyntaxException {
        return Path.of(Installation.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    Path home() {
        return home;
    }

    Path plugins() {
        return home.resolve("plugins");
    }

    Path sharedConfiguration() {
        return home.resolve("configuration");
    }

    /** The installation's own if the user may write there, else one of the user's that p2 lays over it. */
    Path configuration() {
        return configuration;
    }

    /** The lines of p2's bundle list, with what this user has installed. */
    List<String> bundles() throws IOException {
        Path own = configuration.resolve(BUNDLE_LIST);
        return Files.exists(own) ? Files.readAllLines(own) : shippedBundles;
    }

    /** The jar of a bundle that ships with the product. */
    Path jarOf(String id) throws IOException {
        for (String line : shippedBundles) {
            if (line.startsWith(id + ",")) {
                return plugins().resolve(id + "_" + line.split(",")[1] + ".jar");
            }
        }
        throw new IOException(id + " is missing from " + home + ". Unpack the archive again.");
    }

    /** A folder name for this installation with these bundles. */
    String key(List<String> bundles) {
        CRC32 checksum = new CRC32();
        checksum.update(String.join("\n", bundles).getBytes(StandardCharsets.UTF_8));
        return Integer.toHexString(home.toString().hashCode()) + "-" + Long.toHexString(checksum.getValue());
    }
}
