package org.pentad.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that were last opened or saved, the newest first. */
public final class RecentFiles {
    private static final String NAME = "recent";
    private static final int MOST = 8;

    private RecentFiles() {}

    /** Those that still exist. */
    public static List<Path> list() {
        return Home.read(NAME)
                .lines()
                .map(File::new)
                .filter(File::exists)
                .map(File::toPath)
                .toList();
    }

    /** Puts a file first. */
    public static void add(Path file) {
        Home.write(
                NAME,
                Stream.concat(Stream.of(file.toString()), Home.read(NAME).lines())
                        .distinct()
                        .limit(MOST)
                        .collect(Collectors.joining("\n")));
    }
}
