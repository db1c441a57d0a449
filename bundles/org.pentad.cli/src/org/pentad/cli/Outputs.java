package org.pentad.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pentad.cli.internal.Failures;
import org.pentad.cli.internal.KeptBesideException;
import org.pentad.core.files.AtomicFile;
import org.pentad.core.files.FileInUseException;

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
            } else if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
                throw cannotWrite(file, "it is write-protected, or no plain file. Choose another name.");
            }
            try {
                FileInUseException.check(file);
            } catch (FileInUseException e) {
                throw cannotWrite(file, e.getMessage() + ".");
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

    /**
     * Puts the staged files in their places. If someone has opened one in Excel since the check, the work is not lost:
     * the other files are written, that one gets another name, and the exception says so.
     */
    public void commit() throws IOException {
        Map<Path, AtomicFile> free = new LinkedHashMap<>(staged);
        Map<Path, Path> kept = new LinkedHashMap<>();
        for (Path file : backedUp) {
            try {
                staged.get(file).backUp();
            } catch (FileInUseException e) {
                kept.put(file, free.remove(file).commitBeside());
            }
        }
        for (Map.Entry<Path, AtomicFile> file : free.entrySet()) {
            try {
                file.getValue().commit();
            } catch (FileInUseException e) {
                kept.put(file.getKey(), file.getValue().commitBeside());
            }
        }
        if (!kept.isEmpty()) {
            throw new KeptBesideException(kept);
        }
    }

    @Override
    public void close() throws IOException {
        for (AtomicFile file : staged.values()) {
            file.close();
        }
    }

    private static CommandException cannotWrite(Path file, String why) {
        return new CommandException("Cannot write " + file + ": " + why);
    }
}
