package org.pentad.scheduler.cpsat.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.scheduler.NoScheduleException;

class CppRuntimeTest {
    @TempDir
    Path java;

    @TempDir
    Path windows;

    @Test
    void javasOldLibraryHidesANewOneInWindows() throws IOException {
        write(java, 14, 39);
        write(windows, 14, 44);
        assertRefused(java.resolve("msvcp140.dll") + " is version 14.39");
        write(java, 14, 40);
        assertDoesNotThrow(() -> CppRuntime.check(List.of(java, windows)));
    }

    @Test
    void aJavaWithoutTheLibraryUsesThatOfWindows() throws IOException {
        assertRefused("neither Java nor Windows has");
        write(windows, 14, 0);
        assertRefused("is version 14.0");
        write(windows, 15, 0);
        assertDoesNotThrow(() -> CppRuntime.check(List.of(java, windows)));
    }

    @Test
    void aLibraryWithoutAVersionIsNotTrusted() throws IOException {
        Files.writeString(java.resolve("msvcp140.dll"), "cut off");
        assertRefused("is version ?");
    }

    private void assertRefused(String text) {
        String message = assertThrows(NoScheduleException.class, () -> CppRuntime.check(List.of(java, windows)))
                .getMessage();
        assertTrue(message.contains(text), message);
    }

    private static void write(Path folder, int major, int minor) throws IOException {
        ByteBuffer library = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        library.position(100)
                .putInt(0xFEEF04BD)
                .putInt(0x10000)
                .putShort((short) minor)
                .putShort((short) major);
        Files.write(folder.resolve("msvcp140.dll"), library.array());
    }
}
