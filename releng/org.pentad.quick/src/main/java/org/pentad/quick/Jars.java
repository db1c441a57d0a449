package org.pentad.quick;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.pentad.codegen.Trees;

/** Copies jars without signatures or compression: they load faster, and the JVM can share their classes. */
public final class Jars {
    private Jars() {}

    /** Takes a folder of jars, and the folder to make. */
    public static void main(String[] arguments) throws IOException {
        Cache.get(Path.of(arguments[1]), folder -> {
            Files.createDirectories(folder);
            for (Path jar : Trees.files(Path.of(arguments[0]))) {
                copyPlain(jar, folder.resolve(jar.getFileName()));
            }
        });
    }

    static void copyPlain(Path from, Path to) throws IOException {
        try (JarFile jar = new JarFile(from.toFile(), false)) {
            Manifest manifest = jar.getManifest() == null ? new Manifest() : jar.getManifest();
            manifest.getEntries().clear();
            try (JarOutputStream copy =
                    new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(to)), manifest)) {
                copy.setLevel(Deflater.NO_COMPRESSION);
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
                        copy.putNextEntry(new ZipEntry(entry.getName()));
                        try (InputStream content = jar.getInputStream(entry)) {
                            content.transferTo(copy);
                        }
                    }
                }
            }
        }
    }
}
