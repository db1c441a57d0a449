package org.pentad.quick;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The Eclipse compiler, set up as the root pom.xml sets it up for Tycho. */
final class Ecj {
    static final Path SETTINGS = Places.RULES.resolve("compiler.prefs");

    private Ecj() {}

    static void compile(Bundle bundle, List<Path> files, Map<Path, Set<String>> classPath, Path output) {
        if (files.isEmpty()) {
            return;
        }
        List<String> arguments = new ArrayList<>(List.of("-17", "-g", "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-d", output.toString(), "-classpath", output.toString()));
        if (bundle.isIn("bundles")) {
            arguments.addAll(List.of("-properties", SETTINGS.toString(), "-failOnWarning"));
            arguments.add("-nowarn:[" + bundle.location().resolve("src-gen") + "]");
        } else {
            arguments.addAll(List.of("-warn:none", "-err:forbidden"));
        }
        classPath.forEach((entry, packages) -> arguments.addAll(List.of("-classpath", entry + accessRules(packages))));
        files.forEach(file -> arguments.add(file.toString()));
        PrintWriter messages = new PrintWriter(System.err, true);
        if (!BatchCompiler.compile(arguments.toArray(String[]::new), messages, messages, null)) {
            throw new Failure(bundle + " has errors.");
        }
    }

    private static String accessRules(Set<String> packages) {
        if (packages.contains(Wiring.EVERYTHING)) {
            return "";
        }
        StringBuilder rules = new StringBuilder("[");
        packages.forEach(name -> rules.append('+' + name.replace('.', '/') + "/*" + File.pathSeparator));
        // "?" forbids too, but lets the compiler look on for another copy that is allowed.
        return rules + "?**/*]";
    }
}
