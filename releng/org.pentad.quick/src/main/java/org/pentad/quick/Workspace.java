package org.pentad.quick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pentad.codegen.Trees;

/** Every bundle there is for this system: the project's and the target platform's. */
final class Workspace {
    private final Map<String, Bundle> byId = new LinkedHashMap<>();
    private final Map<String, List<Bundle>> exporters = new HashMap<>();
    private final Map<String, List<Bundle>> fragments = new HashMap<>();

    Workspace() throws IOException {
        TargetPlatform.load().forEach(this::add);
        for (String parent : List.of("bundles", "tests", "releng/org.pentad.quick")) {
            for (Path folder : Trees.children(Places.ROOT.resolve(parent))) {
                addSource(folder);
            }
        }
    }

    private void addSource(Path folder) {
        try {
            if (Files.exists(folder.resolve("META-INF/MANIFEST.MF"))) {
                add(Bundle.ofSource(folder));
            }
        } catch (IOException e) {
            System.err.println("Leaving out " + Places.ROOT.relativize(folder) + ": " + e);
        }
    }

    private void add(Bundle bundle) {
        if (!bundle.fitsThisSystem()) {
            return;
        }
        byId.put(bundle.id(), bundle);
        for (String name : bundle.names("Export-Package")) {
            exporters.computeIfAbsent(name, key -> new ArrayList<>()).add(bundle);
        }
        if (!bundle.isIn("tests")) {
            for (String host : bundle.names("Fragment-Host")) {
                fragments.computeIfAbsent(host, key -> new ArrayList<>()).add(bundle);
            }
        }
    }

    Collection<Bundle> all() {
        return byId.values();
    }

    List<Bundle> sources() {
        return all().stream().filter(Bundle::isSource).toList();
    }

    Optional<Bundle> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Takes an id, with or without the project's prefix, or a folder. */
    Bundle named(String name) {
        String id = Path.of(name).getFileName().toString();
        return find("org.pentad." + id).or(() -> find(id)).orElseThrow(() -> new Failure("No bundle " + name + "."));
    }

    List<Bundle> named(List<String> names) {
        return names.stream().map(this::named).toList();
    }

    List<Bundle> exporters(String packageName) {
        return exporters.getOrDefault(packageName, List.of());
    }

    /** The fragments that complete a bundle; tests are not among them. */
    List<Bundle> fragments(Bundle host) {
        return fragments.getOrDefault(host.id(), List.of());
    }
}
