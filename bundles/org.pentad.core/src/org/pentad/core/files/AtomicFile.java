package org.pentad.core.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.pentad.core.text.Texts;

/**
 * A file that is written beside its target and then renamed over it, so that a kill or a full disk leaves the old file
 * whole. {@link AtomicFolder} replaces several files together.
 */
public final class AtomicFile implements AutoCloseable {
    /** What a backup's name adds to the file's. */
    public static final String BACKUP_SUFFIX = ".bak";

    private static final int RENAME_ATTEMPTS = 10;
    private static final Duration RENAME_PAUSE = Duration.ofMillis(100);

    private final Path target;
    private final Path staged;

    /** Writes a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of the content. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile(Path target) {
        this.target = target;
        this.staged = TemporaryFiles.beside(target);
    }

    /** Replaces a file, or makes it. */
    public static void write(Path target, Content content) throws IOException {
        try (AtomicFile file = stage(target, content)) {
            file.commit();
            TemporaryFiles.clearLeftovers(file.target.getParent());
        }
    }

    /** Replaces a file, and keeps the old one as its backup. */
    public static void writeWithBackup(Path target, Content content) throws IOException {
        try (AtomicFile file = stage(target, content)) {
            file.backUp();
            file.commit();
            TemporaryFiles.clearLeftovers(file.target.getParent());
        }
    }

    /** Writes the content to disk, and leaves the target as it is. Closing without a commit discards it. */
    public static AtomicFile stage(Path target, Content content) throws IOException {
        AtomicFile file = new AtomicFile(writable(target));
        boolean written = false;
        try {
            file.fill(content);
            written = true;
            return file;
        } finally {
            if (!written) {
                file.close();
            }
        }
    }

    /** Copies the target, if there is one, to its backup. One that is in use keeps the backup that it has. */
    public void backUp() throws IOException {
        FileInUseException.check(target);
        backUp(target);
    }

    static void backUp(Path target) throws IOException {
        if (Files.exists(target)) {
            Path copy = TemporaryFiles.beside(target);
            try {
                Files.copy(target, copy, StandardCopyOption.COPY_ATTRIBUTES);
                Path backup = target.resolveSibling(target.getFileName() + BACKUP_SUFFIX);
                replace(copy, backup);
            } finally {
                Files.deleteIfExists(copy);
            }
        }
    }

    /**
     * Puts the new content in the target's place.
     *
     * @throws FileInUseException if another program holds the target; the content is then still staged
     */
    public void commit() throws IOException {
        replace(staged, target);
    }

    /** Leaves the target as it is, and gives the new content the first free name such as {@code plan (2).xlsx}. */
    public Path commitBeside() throws IOException {
        String name = target.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int number = 2; ; number++) {
            Path free = target.resolveSibling(name.substring(0, dot) + " (" + number + ")" + name.substring(dot));
            if (!Files.exists(free, LinkOption.NOFOLLOW_LINKS)) {
                return Files.move(staged, free);
            }
        }
    }

    /** Virus scanners and the search index hold a file for a moment, so one refusal is not yet the answer. */
    static void replace(Path source, Path target) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                if (!FileInUseException.explains(e, target)) {
                    throw e;
                } else if (attempt == RENAME_ATTEMPTS) {
                    throw new FileInUseException(target);
                }
                LockSupport.parkNanos(RENAME_PAUSE.toNanos());
            }
        }
    }

    Path staged() {
        return staged;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(staged);
    }

    private void fill(Content content) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(staged, StandardOpenOption.CREATE_NEW))) {
            content.writeTo(out);
        }
        try (FileChannel channel = FileChannel.open(staged, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(target));
        }
    }

    /** A rename would replace a link, a device or a write-protected file without complaint, so look first. */
    private static Path writable(Path target) throws IOException {
        if (!Files.exists(target)) {
            return target.toAbsolutePath();
        }
        if (!Files.isRegularFile(target)) {
            throw new FileSystemException(
                    target.toString(), null, Texts.of(AtomicFile.class).get("notAFile"));
        }
        if (!Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        return target.toRealPath();
    }
}
