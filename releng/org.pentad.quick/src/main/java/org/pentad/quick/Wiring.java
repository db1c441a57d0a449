package org.pentad.quick;

import aQute.bnd.header.Attrs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a bundle's manifest lets it see. There is one version of everything, so ranges are left to Equinox. */
final class Wiring {
    /** Stands for all packages: a fragment sees the whole of its host. */
    static final String EVERYTHING = "**";

    private static final List<String> JUNIT_SIGNATURES = List.of("org.opentest4j", "junit-platform-commons");
    private static final Set<String> JDK_PACKAGES = ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream())
            .collect(Collectors.toSet());

    private final Workspace workspace;
    private final Map<Bundle, Set<Bundle>> needs = new HashMap<>();

    Wiring(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The bundles that this one uses directly, each with the packages that it may use. */
    Map<Bundle, Set<String>> visibleTo(Bundle bundle) {
        Map<Bundle, Set<String>> visible = byManifest(bundle);
        bundle.setting("additional.bundles").forEach(id -> addRequired(id, visible));
        return visible;
    }

    private Map<Bundle, Set<String>> byManifest(Bundle bundle) {
        Map<Bundle, Set<String>> visible = new LinkedHashMap<>();
        for (String id : bundle.names("Fragment-Host")) {
            workspace.find(id).ifPresent(host -> {
                allow(visible, host, List.of(EVERYTHING));
                addDeclared(host, visible);
            });
        }
        addDeclared(bundle, visible);
        visible.remove(bundle);
        return visible;
    }

    /** These bundles and all that their manifests ask for, directly or not. */
    Set<Bundle> closure(Collection<Bundle> roots) {
        Set<Bundle> reached = new LinkedHashSet<>();
        Deque<Bundle> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Bundle next = pending.remove();
            if (reached.add(next)) {
                pending.addAll(
                        needs.computeIfAbsent(next, key -> byManifest(key).keySet()));
            }
        }
        return reached;
    }

    /**
     * These bundles and what Tycho adds to compile against them: the bundles that they require, but not those that they
     * import from, except for JUnit's, which the root pom.xml adds.
     */
    Set<Bundle> withRequired(Collection<Bundle> direct) {
        Set<Bundle> reached = new LinkedHashSet<>();
        Deque<Bundle> pending = new ArrayDeque<>(direct);
        pending.addAll(workspace.named(JUNIT_SIGNATURES));
        while (!pending.isEmpty()) {
            Bundle next = pending.remove();
            if (reached.add(next)) {
                mandatory(next, "Require-Bundle")
                        .forEach(id -> workspace.find(id).ifPresent(pending::add));
                workspace.fragments(next).stream()
                        .filter(fragment -> !fragment.isSource())
                        .forEach(pending::add);
            }
        }
        return reached;
    }

    /** The closure, with the fragments that complete it. */
    Set<Bundle> runtime(Collection<Bundle> roots) {
        Set<Bundle> reached = closure(roots);
        List.copyOf(reached).forEach(host -> reached.addAll(workspace.fragments(host)));
        return closure(reached);
    }

    boolean needsDisplay(Bundle bundle) {
        return closure(List.of(bundle)).contains(workspace.named("org.eclipse.swt"));
    }

    /** What the bundle asks for and nothing provides. */
    List<String> missing(Bundle bundle) {
        List<String> ids = new ArrayList<>(bundle.names("Fragment-Host"));
        ids.addAll(mandatory(bundle, "Require-Bundle"));
        ids.addAll(bundle.setting("additional.bundles"));
        ids.removeIf(id -> workspace.find(id).isPresent());
        mandatory(bundle, "Import-Package").stream()
                .filter(name -> workspace.exporters(name).isEmpty() && !JDK_PACKAGES.contains(name))
                .forEach(ids::add);
        return ids;
    }

    private static List<String> mandatory(Bundle bundle, String header) {
        return bundle.header(header).entrySet().stream()
                .filter(clause -> !isOptional(clause.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean isOptional(Attrs clause) {
        return "optional".equals(clause.get("resolution:"));
    }

    private void addDeclared(Bundle bundle, Map<Bundle, Set<String>> visible) {
        for (String id : wanted(bundle, "Require-Bundle")) {
            addRequired(id, visible);
        }
        for (String name : wanted(bundle, "Import-Package")) {
            for (Bundle exporter : workspace.exporters(name)) {
                allow(visible, exporter, List.of(name));
            }
        }
    }

    private static List<String> wanted(Bundle bundle, String header) {
        return bundle.isSource() ? bundle.names(header) : mandatory(bundle, header);
    }

    private void addRequired(String id, Map<Bundle, Set<String>> visible) {
        workspace.find(id).ifPresent(required -> {
            List<String> exports = required.names("Export-Package");
            allow(visible, required, exports);
            for (Bundle fragment : workspace.fragments(required)) {
                allow(visible, fragment, exports);
                allow(visible, fragment, fragment.names("Export-Package"));
            }
            required.header("Require-Bundle").forEach((next, clause) -> {
                if ("reexport".equals(clause.get("visibility:"))) {
                    addRequired(next, visible);
                }
            });
        });
    }

    private static void allow(Map<Bundle, Set<String>> visible, Bundle provider, List<String> packages) {
        visible.computeIfAbsent(provider, key -> new TreeSet<>()).addAll(packages);
    }
}
