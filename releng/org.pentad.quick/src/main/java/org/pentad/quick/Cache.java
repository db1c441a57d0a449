package org.pentad.quick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.pentad.codegen.Trees;

/** Makes a file or folder once. Several processes may try at the same time; none sees half of it. */
final class Cache {
    private static final Duration KEPT_UNUSED = Duration.ofDays(2);

    interface Maker {
        void make(Path result) throws IOException;
    }

    private Cache() {}

    static Path get(Path entry, Maker maker) throws IOException {
        if (Files.exists(entry)) {
            return entry;
        }
        Path work = Files.createTempDirectory(Files.createDirectories(entry.getParent()), "work");
        try {
            Path result = work.resolve(entry.getFileName());
            maker.make(result);
            Files.move(result, entry, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!Files.exists(entry)) {
                throw e;
            }
        } finally {
            Trees.delete(work);
        }
        return entry;
    }

    /** As {@link #get}, for entries that are soon outdated: making one drops its neighbours that nobody uses. */
    static Path getAndPrune(Path entry, Maker maker) throws IOException {
        Instant now = Instant.now();
        if (Files.exists(entry)) {
            return Files.setLastModifiedTime(entry, FileTime.from(now));
        }
        for (Path neighbour : Trees.children(entry.getParent())) {
            long used = neighbour.toFile().lastModified();
            if (used > 0 && used < now.minus(KEPT_UNUSED).toEpochMilli()) {
                Trees.delete(neighbour);
            }
        }
        return get(entry, maker);
    }
}
