package org.pentad.quick;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pentad.codegen.Fingerprint;
import org.pentad.codegen.Trees;

/** What goes into a bundle, as its build.properties and, for embedded libraries, its pom.xml say. */
final class BundleContent {
    private final Bundle bundle;
    private final Path home;
    private final List<Artifact> libraries = new ArrayList<>();

    BundleContent(Bundle bundle) throws IOException {
        this.bundle = bundle;
        home = bundle.location();
        Path pom = home.resolve("pom.xml");
        if (Files.exists(pom)) {
            Xml.read(pom).all("artifactItem").forEach(item -> libraries.add(Artifact.of(item)));
        }
    }

    Fingerprint fingerprint() throws IOException {
        Fingerprint fingerprint = new Fingerprint().add(libraries.toString());
        List<String> inputs = new ArrayList<>(List.of("build.properties", "META-INF"));
        inputs.addAll(bundle.setting("source.."));
        inputs.addAll(includes().stream().filter(entry -> !isFetched(entry)).toList());
        for (String input : inputs) {
            fingerprint.add(input).addTree(home.resolve(input));
        }
        return fingerprint;
    }

    List<Path> javaFiles() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : bundle.setting("source..")) {
            files.addAll(Trees.files(home.resolve(folder)));
        }
        return files.stream().filter(BundleContent::isJava).toList();
    }

    void copyResources(Path output) throws IOException {
        Files.createDirectories(output);
        for (String name : bundle.setting("source..")) {
            Path folder = home.resolve(name);
            for (Path file : Trees.files(folder)) {
                if (!isJava(file)) {
                    Trees.copy(file, output.resolve(folder.relativize(file)));
                }
            }
        }
        for (String entry : includes()) {
            if (isFetched(entry)) {
                copyFetched(entry, output);
            } else if (Files.exists(home.resolve(entry))) {
                Trees.copy(home.resolve(entry), output.resolve(entry));
            } else {
                throw new Failure(bundle + ": bin.includes names " + entry + ", which does not exist.");
            }
        }
    }

    /** The entries of bin.includes, with wildcards in the bundle's own folder spelled out. */
    private List<String> includes() throws IOException {
        List<String> entries = new ArrayList<>();
        for (String entry : bundle.setting("bin.includes")) {
            if (entry.contains("*")) {
                Trees.children(home).stream()
                        .map(Path::getFileName)
                        .filter(home.getFileSystem().getPathMatcher("glob:" + entry)::matches)
                        .forEach(name -> entries.add(name.toString()));
            } else if (!entry.equals(".")) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** By convention a library is embedded as lib/NAME.jar, or its folder NAME is unpacked. */
    private boolean isFetched(String entry) {
        return libraries.stream().anyMatch(library -> provides(library, entry));
    }

    private static boolean provides(Artifact library, String entry) {
        return entry.equals("lib/" + library.name() + ".jar") || entry.equals(library.name() + "/");
    }

    private void copyFetched(String entry, Path output) throws IOException {
        Artifact.fetch(libraries);
        Artifact library = libraries.stream()
                .filter(candidate -> provides(candidate, entry))
                .findFirst()
                .orElseThrow();
        if (entry.endsWith(".jar")) {
            Trees.copy(library.file(), output.resolve(entry));
            return;
        }
        Path folder = Files.createDirectories(output.resolve(entry));
        try (FileSystem jar = FileSystems.newFileSystem(library.file())) {
            for (Path file : Trees.files(jar.getPath(entry))) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
        }
    }

    private static boolean isJava(Path file) {
        return file.toString().endsWith(".java");
    }
}
