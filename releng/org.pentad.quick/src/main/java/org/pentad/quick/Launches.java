package org.pentad.quick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pentad.codegen.Trees;

/** Builds what a run of the product or of some tests needs, and hands the run to the build script. */
final class Launches {
    private static final String RUNNER = "org.pentad.quick.runner";
    private static final String WORKBENCH_PLATFORM = "org.eclipse.(ui|e4|jface|swt|equinox.p2).*|org.apache.batik.*";

    private final Workspace workspace;
    private final Builder builder;
    private final Equinox equinox;

    Launches(Workspace workspace) {
        this.workspace = workspace;
        builder = new Builder(workspace);
        equinox = new Equinox(workspace, builder);
    }

    void product(List<String> arguments) throws IOException {
        // The launcher decides what to start. This only spares a plain command the workbench's bundles.
        boolean command = !arguments.isEmpty()
                && arguments.get(0).matches("-.*|[a-z]+")
                && (arguments.size() > 1 || !Files.exists(Path.of(arguments.get(0))));
        List<String> java = new ArrayList<>(displayOptions(!command));
        java.add("-Dpentad.root=" + Places.ROOT);
        java.add("-Dpentad.workspace=" + Places.SCRATCH.resolve("workspace"));
        java.addAll(equinox.javaArguments(productBundles(!command)));
        java.addAll(arguments);
        Programs.handOver(Path.of("").toAbsolutePath(), false, java);
    }

    void tests(Bundle tests, List<String> selection, boolean inEquinox) throws IOException {
        boolean inWorkbench = builder.wiring().needsDisplay(tests);
        List<String> java = new ArrayList<>(displayOptions(inWorkbench));
        java.addAll(List.of("-ea", "-Dpentad.root=" + Places.ROOT, "-Dpentad.tests.classes=" + builder.build(tests)));
        List<Bundle> bundles = new ArrayList<>(List.of(tests, workspace.named(RUNNER)));
        if (inWorkbench
                || inEquinox
                || !tests.setting("pom.model.property.tests.needs").isEmpty()) {
            bundles.addAll(productBundles(inWorkbench));
            java.addAll(equinoxTestOptions(tests, inWorkbench));
            java.addAll(equinox.javaArguments(bundles));
        } else {
            java.addAll(List.of("-cp", builder.flatClassPath(bundles), RUNNER + ".Tests"));
        }
        java.add(0, "-Dpentad.tests.selection=" + String.join(",", selection));
        Programs.handOver(tests.location(), inWorkbench, java);
    }

    private static List<String> equinoxTestOptions(Bundle tests, boolean inWorkbench) throws IOException {
        Path data = Places.SCRATCH.resolve("user-of-" + tests);
        Trees.delete(data);
        String host = tests.names("Fragment-Host").stream().findFirst().orElse(tests.id());
        return List.of(
                "-Dpentad.workspace=" + data.resolve("workspace"),
                "-Dpentad.tests.bundle=" + host,
                "-Dpentad.tests.uiThread="
                        + tests.setting("pom.model.property.tests.uiThread").contains("true"),
                "-Declipse.application=" + RUNNER + (inWorkbench ? ".workbench" : ".headless"));
    }

    private static List<String> displayOptions(boolean withWorkbench) {
        boolean cocoa = withWorkbench && System.getProperty("os.name").startsWith("Mac");
        return cocoa ? List.of("-XstartOnFirstThread") : List.of();
    }

    /** A bundle that does not compile is left out, so that it holds up nobody who can do without it. */
    private List<Bundle> productBundles(boolean withWorkbench) throws IOException {
        List<Bundle> wanted = workspace.sources().stream()
                .filter(bundle -> bundle.isIn("bundles"))
                .filter(bundle -> withWorkbench || !builder.wiring().needsDisplay(bundle))
                .toList();
        List<Bundle> bundles = builder.buildWhatCompiles(wanted);
        if (withWorkbench) {
            // The workbench finds much by services and extensions, which no manifest shows.
            workspace.all().stream()
                    .filter(bundle -> bundle.id().matches(WORKBENCH_PLATFORM))
                    .forEach(bundles::add);
        }
        return bundles;
    }
}
