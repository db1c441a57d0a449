package org.pentad.quick;

import aQute.bnd.component.DSAnnotations;
import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.pentad.codegen.Trees;

/** Turns Declarative Services annotations into component descriptions, with bnd, as Tycho does. */
final class Components {
    private static final String HEADER = "Service-Component";

    private Components() {}

    static void writeWithManifest(Bundle bundle, Collection<Path> classPath, Path output) throws IOException {
        Manifest manifest = bundle.manifest();
        if (hasComponents(output)) {
            manifest.getMainAttributes().putValue(HEADER, describe(classPath, output));
        }
        Files.createDirectories(output.resolve("META-INF"));
        try (OutputStream file = Files.newOutputStream(output.resolve(JarFile.MANIFEST_NAME))) {
            manifest.write(file);
        }
    }

    private static boolean hasComponents(Path output) throws IOException {
        for (Path file : Trees.files(output)) {
            if (file.toString().endsWith(".class")
                    && Files.readString(file, StandardCharsets.ISO_8859_1)
                            .contains("Lorg/osgi/service/component/annotations/Component;")) {
                return true;
            }
        }
        return false;
    }

    private static String describe(Collection<Path> classPath, Path output) throws IOException {
        try (Analyzer analyzer = new Analyzer();
                Jar jar = new Jar(output.toFile())) {
            analyzer.setJar(jar);
            for (Path entry : classPath) {
                analyzer.addClasspath(entry.toFile());
            }
            analyzer.addBasicPlugin(new DSAnnotations());
            analyzer.analyze();
            String descriptions = analyzer.getProperty(HEADER);
            Files.createDirectories(output.resolve("OSGI-INF"));
            for (String name : descriptions.split(",")) {
                Resource description = jar.getResource(name);
                description.write(output.resolve(name));
            }
            return descriptions;
        } catch (Exception e) {
            throw new IOException("Cannot describe the components of " + output.getFileName(), e);
        }
    }
}
