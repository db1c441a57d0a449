package org.pentad.core.files;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.pentad.core.text.Texts;

/** Another program has a file open, and Windows lets nobody replace it meanwhile. The message says which to close. */
public final class FileInUseException extends FileSystemException {
    private static final long serialVersionUID = 1;
    private static final boolean WINDOWS = File.separatorChar == '\\';

    FileInUseException(Path file) {
        super(file.toString(), null, Texts.of(FileInUseException.class).get("inUse", file.getFileName()));
    }

    /** Throws if a program keeps others from writing to the file, as Excel does. Only opening it tells. */
    public static void check(Path file) throws FileInUseException {
        if (WINDOWS && Files.isRegularFile(file)) {
            try {
                FileChannel.open(file, StandardOpenOption.WRITE).close();
            } catch (IOException e) {
                if (isSharingViolation(e)) {
                    throw new FileInUseException(file);
                }
            }
        }
    }

    /** Whether a rename has failed for this reason. Windows calls it a lack of permission. */
    static boolean explains(FileSystemException failure, Path target) {
        return WINDOWS
                && (failure instanceof AccessDeniedException || isSharingViolation(failure))
                && Files.isRegularFile(target)
                && Files.isWritable(target);
    }

    /** Java has no class for it, and the system's words for it depend on its language. */
    private static boolean isSharingViolation(IOException failure) {
        return failure.getClass() == FileSystemException.class;
    }

    @Override
    public String getMessage() {
        return getReason();
    }
}
