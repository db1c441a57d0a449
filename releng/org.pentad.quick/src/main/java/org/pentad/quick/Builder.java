package org.pentad.quick;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pentad.codegen.Fingerprint;
import org.pentad.codegen.ModelCode;

/** Builds bundles into folders in the cache, each named by all that went into it. */
final class Builder {
    private final Wiring wiring;
    private final Map<Bundle, Path> built = new HashMap<>();
    private final Set<Bundle> begun = new HashSet<>();

    Builder(Workspace workspace) {
        wiring = new Wiring(workspace);
    }

    Wiring wiring() {
        return wiring;
    }

    /** Returns those that were built, and reports the others. */
    List<Bundle> buildWhatCompiles(Collection<Bundle> bundles) throws IOException {
        List<Bundle> good = new ArrayList<>();
        for (Bundle bundle : bundles) {
            try {
                build(bundle);
                good.add(bundle);
            } catch (Failure failure) {
                System.err.println("Not built: " + bundle + ". " + failure.getMessage());
            }
        }
        return good;
    }

    /** The bundle in a form that can be run: a jar, or a folder laid out like one. */
    Path build(Bundle bundle) throws IOException {
        if (!bundle.isSource()) {
            return bundle.location();
        }
        if (!built.containsKey(bundle)) {
            if (!begun.add(bundle)) {
                throw new Failure(bundle + " has errors, or depends on itself.");
            }
            built.put(bundle, buildSource(bundle));
        }
        return built.get(bundle);
    }

    String flatClassPath(Collection<Bundle> roots) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (Bundle bundle : wiring.runtime(roots)) {
            entries.addAll(classPathEntries(bundle));
        }
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private List<Path> classPathEntries(Bundle bundle) throws IOException {
        Path home = build(bundle);
        List<Path> entries = new ArrayList<>(List.of(home));
        if (bundle.isSource()) {
            bundle.embeddedJars().forEach(jar -> entries.add(home.resolve(jar)));
        }
        return entries;
    }

    private Path buildSource(Bundle bundle) throws IOException {
        List<String> missing = wiring.missing(bundle);
        if (!missing.isEmpty()) {
            throw new Failure(bundle + " asks for what nothing provides: " + String.join(", ", missing));
        }
        Map<Path, Set<String>> classPath = compileClassPath(bundle);
        if (ModelCode.BUNDLES.contains(bundle.id())) {
            generateModelCode();
        }
        BundleContent content = new BundleContent(bundle);
        Fingerprint inputs = content.fingerprint().addTree(Ecj.SETTINGS);
        classPath.forEach((entry, packages) -> inputs.add(entry.getFileName() + " " + packages));
        return Cache.getAndPrune(Places.CACHE.resolve("bundles/" + bundle + "/" + bundle + "-" + inputs), folder -> {
            System.err.println("Compiling " + bundle);
            content.copyResources(folder);
            bundle.embeddedJars().forEach(jar -> classPath.put(folder.resolve(jar), Set.of(Wiring.EVERYTHING)));
            Ecj.compile(bundle, content.javaFiles(), classPath, folder);
            Components.writeWithManifest(bundle, classPath.keySet(), folder);
        });
    }

    /** What is needed only indirectly is on the class path with no package allowed. */
    private Map<Path, Set<String>> compileClassPath(Bundle bundle) throws IOException {
        Map<Bundle, Set<String>> visible = wiring.visibleTo(bundle);
        Map<Path, Set<String>> classPath = new LinkedHashMap<>();
        for (Bundle needed : wiring.withRequired(visible.keySet())) {
            boolean ownFragment = needed.names("Fragment-Host").contains(bundle.id());
            if (needed != bundle && !ownFragment) {
                for (Path entry : classPathEntries(needed)) {
                    classPath.put(entry, visible.getOrDefault(needed, Set.of()));
                }
            }
        }
        return classPath;
    }

    private static void generateModelCode() throws IOException {
        try {
            ModelCode.update(Places.ROOT.resolve("bundles"));
        } catch (RuntimeException e) {
            throw new Failure("The model code cannot be generated: " + e.getMessage());
        }
    }
}
