package org.pentad.core.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Replaces several files of a folder as a whole. The folder holds other files too, so it cannot be swapped. Instead all
 * new files are written first, then a journal of the renames; whoever finds a journal {@linkplain #finish finishes} it.
 */
public final class AtomicFolder {
    /** Each line is a temporary file's name, or none for a removal; a tab; and the target's name. */
    static final String JOURNAL = ".pentad-journal";

    private static final Pattern PLAIN_NAME = Pattern.compile("[^./\\\\:\\x00][^/\\\\:\\x00]*");

    private AtomicFolder() {}

    /**
     * Writes files by name, and keeps the old ones as backups.
     *
     * @param removed the names of files that, if there are such, are left only as backups
     */
    public static void write(Path folder, Map<String, AtomicFile.Content> files, Collection<String> removed)
            throws IOException {
        Files.createDirectories(folder);
        finish(folder);
        for (Collection<String> names : List.of(files.keySet(), removed)) {
            for (String name : names) {
                FileInUseException.check(folder.resolve(name));
            }
        }
        Path journal = folder.resolve(JOURNAL);
        List<AtomicFile> staged = new ArrayList<>();
        try {
            StringBuilder lines = new StringBuilder();
            for (Map.Entry<String, AtomicFile.Content> content : files.entrySet()) {
                AtomicFile file = AtomicFile.stage(folder.resolve(content.getKey()), content.getValue());
                staged.add(file);
                lines.append(file.staged().getFileName() + "\t" + content.getKey() + "\n");
            }
            removed.forEach(name -> lines.append("\t" + name + "\n"));
            for (AtomicFile file : staged) {
                file.backUp();
            }
            AtomicFile.write(journal, out -> out.write(lines.toString().getBytes(StandardCharsets.UTF_8)));
        } finally {
            if (!Files.exists(journal)) {
                for (AtomicFile file : staged) {
                    file.close();
                }
            }
        }
        finish(folder);
    }

    /** Completes a write that was interrupted between its renames, and returns whether there was one. */
    public static boolean finish(Path folder) throws IOException {
        Path journal = folder.resolve(JOURNAL);
        if (!Files.exists(journal)) {
            return false;
        }
        try {
            long written = Files.getLastModifiedTime(journal).toMillis();
            for (String line : Files.readAllLines(journal)) {
                replay(folder, line.split("\t"), written);
            }
        } catch (NoSuchFileException exception) {
            // Another process has finished the same journal.
            return false;
        }
        Files.deleteIfExists(journal);
        TemporaryFiles.clearLeftovers(folder);
        return true;
    }

    private static void replay(Path folder, String[] names, long written) throws IOException {
        try {
            if (names.length == 2 && PLAIN_NAME.matcher(names[1]).matches()) {
                rename(names[0], folder.resolve(names[1]), written);
            }
        } catch (NoSuchFileException exception) {
            // Another process was quicker with this line.
        }
    }

    private static void rename(String temporary, Path file, long written) throws IOException {
        boolean exists = Files.isRegularFile(file);
        if (temporary.isEmpty() && exists) {
            Path backup = file.resolveSibling(file.getFileName() + AtomicFile.BACKUP_SUFFIX);
            Files.move(file, backup, StandardCopyOption.ATOMIC_MOVE);
        } else if (TemporaryFiles.isTemporary(temporary)) {
            Path target = exists ? file.toRealPath() : file;
            Path source = target.resolveSibling(temporary);
            if (Files.exists(source)) {
                if (exists && Files.getLastModifiedTime(target).toMillis() > written) {
                    // It was edited after the interruption.
                    AtomicFile.backUp(target);
                }
                AtomicFile.replace(source, target);
            }
        }
    }
}
