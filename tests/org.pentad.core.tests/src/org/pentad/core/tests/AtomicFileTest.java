package org.pentad.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.files.AtomicFile;

@Timeout(120)
class AtomicFileTest {
    @TempDir
    Path folder;

    @TempDir
    Path classes;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("shop.pentad"), "old");
    }

    @Test
    void keepsABackup() throws IOException {
        AtomicFile.writeWithBackup(file, out -> out.write("new".getBytes(StandardCharsets.UTF_8)));
        assertEquals("new", Files.readString(file));
        assertEquals("old", Files.readString(folder.resolve("shop.pentad.bak")));
        assertEquals(2, fileCount());
    }

    @Test
    void aFileThatIsOnlyStagedLeavesNoTrace() throws IOException {
        AtomicFile.stage(file, out -> out.write(1)).close();
        assertEquals("old", Files.readString(file));
        assertEquals(1, fileCount());
    }

    @Test
    void whatIsKeptBesideAFileReplacesNoOther() throws IOException {
        Path taken = Files.writeString(folder.resolve("shop (2).pentad"), "taken");
        try (AtomicFile staged = AtomicFile.stage(file, out -> out.write('x'))) {
            assertEquals("shop (3).pentad", staged.commitBeside().getFileName().toString());
        }
        assertEquals("x", Files.readString(folder.resolve("shop (3).pentad")));
        assertEquals("old", Files.readString(file));
        assertEquals("taken", Files.readString(taken));
    }

    @Test
    void doesNotReplaceAFolder() {
        assertThrows(IOException.class, () -> AtomicFile.write(classes, out -> out.write(1)));
    }

    @Test
    void aKillInMidSaveLeavesTheOldFileWhole() throws IOException, InterruptedException {
        java.lang.Process saver = new ProcessBuilder(saveCommand("stall")).start();
        assertEquals("half-way", saver.inputReader().readLine());
        saver.destroyForcibly().waitFor();
        assertEquals("old", Files.readString(file));
    }

    /** A limit on file sizes makes the system refuse a write half-way, as a full disk does. */
    @Test
    void aFullDiskLeavesTheOldFileWhole() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", "ulimit -f 1024 && exec \"$@\"", "sh"));
        command.addAll(saveCommand());
        java.lang.Process saver =
                new ProcessBuilder(command).redirectErrorStream(true).start();
        assertTrue(new String(saver.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .contains("java.io.IOException"));
        assertNotEquals(0, saver.waitFor());
        assertEquals("old", Files.readString(file));
        assertEquals(1, fileCount());
    }

    /** Under OSGi there is no class path to pass on, so the few classes are copied. */
    private List<String> saveCommand(String... more) throws IOException {
        String files = AtomicFile.class.getPackageName() + ".";
        for (String type : List.of(
                SaveInOwnProcess.class.getName(),
                files + "AtomicFile",
                files + "AtomicFile$Content",
                files + "FileInUseException",
                files + "TemporaryFiles")) {
            String name = type.replace('.', '/') + ".class";
            Class<?> neighbour = type.startsWith(files) ? AtomicFile.class : SaveInOwnProcess.class;
            Files.createDirectories(classes.resolve(name).getParent());
            try (InputStream in = neighbour.getResourceAsStream("/" + name)) {
                Files.copy(in, classes.resolve(name));
            }
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(
                        Stream.of(java, "-cp", classes.toString(), SaveInOwnProcess.class.getName(), file.toString()),
                        Stream.of(more))
                .toList();
    }

    private long fileCount() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.count();
        }
    }
}
