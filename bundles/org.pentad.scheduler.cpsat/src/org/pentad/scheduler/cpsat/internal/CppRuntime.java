package org.pentad.scheduler.cpsat.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pentad.core.scheduler.NoScheduleException;

/**
 * Microsoft's C++ library, of which a process has one. OR-Tools loads with one older than 14.40, and then crashes the
 * JVM at its first lock.
 */
final class CppRuntime {
    private static final String FILE = "msvcp140.dll";
    private static final int OLDEST = 14 << 16 | 40;

    /** A DLL's fixed version record begins with these eight bytes, and goes on with the major and minor version. */
    private static final long VERSION_RECORD = 0x00010000_FEEF04BDL;

    private CppRuntime() {}

    /** Java's own comes before that of Windows. */
    static void check() throws IOException {
        check(List.of(
                Path.of(System.getProperty("java.home"), "bin"),
                Path.of(System.getenv().getOrDefault("SystemRoot", "C:\\Windows"), "System32")));
    }

    /** Refuses unless the first of the folders that has the library has one that is new enough. */
    static void check(List<Path> folders) throws IOException {
        Optional<Path> library = folders.stream()
                .map(folder -> folder.resolve(FILE))
                .filter(Files::isRegularFile)
                .findFirst();
        if (library.isEmpty()) {
            throw new NoScheduleException(CpSatScheduler.TEXTS.get("noCppRuntime"));
        }
        int version = versionOf(library.get());
        if (version < OLDEST) {
            String shown = version == 0 ? "?" : (version >> 16) + "." + (version & 0xFFFF);
            throw new NoScheduleException(CpSatScheduler.TEXTS.get("oldCppRuntime", library.get(), shown));
        }
    }

    /** The major version in the upper half and the minor in the lower, or 0 if the file states none. */
    private static int versionOf(Path library) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + Long.BYTES + Integer.BYTES <= bytes.limit(); at += Integer.BYTES) {
            if (bytes.getLong(at) == VERSION_RECORD) {
                return bytes.getInt(at + Long.BYTES);
            }
        }
        return 0;
    }
}
