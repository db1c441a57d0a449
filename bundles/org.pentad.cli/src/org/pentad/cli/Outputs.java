package org.pentad.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pentad.cli.internal.Failures;
import org.pentad.core.files.AtomicFile;

/** The files that a command writes: all of them, or none. Closing it without a commit leaves the old files as they were. */
public final class Outputs implements AutoCloseable {
    private final Map<Path, AtomicFile> staged = new LinkedHashMap<>();
    private final Set<Path> backedUp = new HashSet<>();

    /** Refuses files that could not be written. Call it before the work, so that none is wasted. */
    public static void check(List<Path> files) throws CommandException {
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            Path absolute = file.toAbsolutePath().normalize();
            Path folder = file.toAbsolutePath().getParent();
            if (folder == null || Files.isDirectory(file)) {
                throw cannotWrite(file, "it is a folder. Name a file.");
            } else if (!seen.add(absolute)) {
                throw cannotWrite(file, "it is named twice. Give each output a name of its own.");
            } else if (!Files.isDirectory(folder)) {
                throw cannotWrite(file, "there is no folder " + folder + ". Make it first, or choose another.");
            } else if (!Files.isWritable(folder)) {
                throw cannotWrite(file, "you may not write in " + folder + ". Choose another folder.");
            } else if (Files.exists(file) && !canReplace(file)) {
                throw cannotWrite(
                        file,
                        "it is write-protected, open elsewhere, or no plain file. Close it, or choose another name.");
            }
        }
    }

    /** As {@link #check}, for a name that may also be that of a folder to fill. */
    public static void checkFileOrFolder(Path path) throws CommandException {
        if (!Files.isDirectory(path)) {
            check(List.of(path));
        } else if (!Files.isWritable(path)) {
            throw cannotWrite(path, "you may not write in it. Choose another folder.");
        }
    }

    /** Writes a file's content beside it. */
    public void stage(Path file, AtomicFile.Content content) throws CommandException {
        try {
            staged.put(file, AtomicFile.stage(file, content));
        } catch (IOException e) {
            throw cannotWrite(file, Failures.cause(e) + ". Check the folder and the space on its disk.");
        }
    }

    /** As {@link #stage}, and the file that it replaces is kept as a backup. */
    public void stageWithBackup(Path file, AtomicFile.Content content) throws CommandException {
        stage(file, content);
        backedUp.add(file);
    }

    /** Puts the staged files in their places. */
    public void commit() throws IOException {
        for (Path file : backedUp) {
            staged.get(file).backUp();
        }
        for (AtomicFile file : staged.values()) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        for (AtomicFile file : staged.values()) {
            file.close();
        }
    }

    /** On Windows only opening a file tells whether a spreadsheet holds it. */
    private static boolean canReplace(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return channel.isOpen();
        } catch (IOException e) {
            return false;
        }
    }

    private static CommandException cannotWrite(Path file, String why) {
        return new CommandException("Cannot write " + file + ": " + why);
    }
}
