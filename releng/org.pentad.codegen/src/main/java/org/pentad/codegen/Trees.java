package org.pentad.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whole folders at a time. A single file counts as a tree, and a missing one as an empty tree. */
public final class Trees {
    private Trees() {}

    /** The files in the tree, sorted. */
    public static List<Path> files(Path tree) throws IOException {
        return entries(tree, Comparator.naturalOrder()).stream()
                .filter(Files::isRegularFile)
                .toList();
    }

    /** What lies directly in the folder, sorted. */
    public static List<Path> children(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    public static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    public static void delete(Path tree) throws IOException {
        for (Path entry : entries(tree, Comparator.reverseOrder())) {
            Files.deleteIfExists(entry);
        }
    }

    private static List<Path> entries(Path tree, Comparator<Path> order) throws IOException {
        if (!Files.exists(tree)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.walk(tree)) {
            return entries.sorted(order).toList();
        }
    }
}
