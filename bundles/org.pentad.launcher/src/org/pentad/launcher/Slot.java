package org.pentad.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder that no other process uses meanwhile, so that any number of them can run at once. */
final class Slot implements AutoCloseable {
    private final Path folder;
    private final FileChannel lock;
    private final boolean temporary;

    private Slot(Path folder, FileChannel lock, boolean temporary) {
        this.folder = folder;
        this.lock = lock;
        this.temporary = temporary;
    }

    /** The first free one of NAME, NAME-2 and so on in the parent, or a temporary one if the user cannot write there. */
    static Slot take(Path parent, String name) throws IOException {
        try {
            return firstFree(parent, name, false);
        } catch (IOException notWritable) {
            return firstFree(Files.createTempDirectory("pentad"), name, true);
        }
    }

    private static Slot firstFree(Path parent, String name, boolean temporary) throws IOException {
        for (int number = 1; ; number++) {
            Path folder = parent.resolve(number == 1 ? name : name + "-" + number);
            FileChannel lock = openLock(folder, "pentad.lock");
            if (lock.tryLock() != null) {
                return new Slot(folder, lock, temporary);
            }
            lock.close();
        }
    }

    static FileChannel openLock(Path folder, String name) throws IOException {
        Files.createDirectories(folder);
        return FileChannel.open(folder.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        lock.close();
        if (temporary) {
            discard(folder.getParent());
        }
    }

    /** Deletes as much of a folder as can be deleted. */
    static void discard(Path tree) {
        try (Stream<Path> entries = Files.walk(tree)) {
            entries.sorted(Comparator.reverseOrder())
                    .forEach(entry -> entry.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // Another process is at it too, or the rest stays for the system to clear.
        }
    }
}
