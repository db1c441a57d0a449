package org.pentad.quick;

import aQute.bnd.header.Parameters;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** A bundle: a source folder of this project, or a jar of the target platform. */
final class Bundle {
    private final Path location;
    private final Manifest manifest;
    private final Properties buildProperties;
    private final Map<String, Parameters> headers = new HashMap<>();

    private Bundle(Path location, Manifest manifest, Properties buildProperties) {
        this.location = location;
        this.manifest = manifest;
        this.buildProperties = buildProperties;
    }

    static Bundle ofJar(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return new Bundle(file, jar.getManifest(), new Properties());
        }
    }

    static Bundle ofSource(Path folder) throws IOException {
        try (InputStream manifest = Files.newInputStream(folder.resolve(JarFile.MANIFEST_NAME));
                Reader build = Files.newBufferedReader(folder.resolve("build.properties"))) {
            Properties properties = new Properties();
            properties.load(build);
            Bundle bundle = new Bundle(folder, new Manifest(manifest), properties);
            if (bundle.names("Bundle-SymbolicName").isEmpty()) {
                throw new IOException("the manifest has no Bundle-SymbolicName");
            }
            return bundle;
        }
    }

    String id() {
        return names("Bundle-SymbolicName").get(0);
    }

    Path location() {
        return location;
    }

    boolean isSource() {
        return location.startsWith(Places.ROOT) && !location.startsWith(Places.CACHE);
    }

    boolean isIn(String folder) {
        return location.startsWith(Places.ROOT.resolve(folder));
    }

    Manifest manifest() {
        return new Manifest(manifest);
    }

    Parameters header(String name) {
        return headers.computeIfAbsent(
                name, key -> new Parameters(manifest.getMainAttributes().getValue(key)));
    }

    /** The names that a header lists, without their attributes. */
    List<String> names(String header) {
        return header(header).keyList();
    }

    /** The entries of a list in build.properties. */
    List<String> setting(String key) {
        return Arrays.stream(buildProperties.getProperty(key, "").split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    List<String> embeddedJars() {
        return names("Bundle-ClassPath").stream()
                .filter(entry -> entry.endsWith(".jar"))
                .toList();
    }

    /** False for the native code of other systems. */
    boolean fitsThisSystem() {
        String filter = manifest.getMainAttributes().getValue("Eclipse-PlatformFilter");
        if (filter == null) {
            return true;
        }
        String os = System.getProperty("os.name").startsWith("Mac") ? "macosx" : "linux";
        String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
        return filter.contains("osgi.os=" + os) && filter.contains("osgi.arch=" + arch);
    }

    @Override
    public String toString() {
        return id();
    }
}
