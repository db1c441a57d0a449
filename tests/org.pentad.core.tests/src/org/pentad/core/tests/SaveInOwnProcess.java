package org.pentad.core.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.pentad.core.files.AtomicFile;

/** Saves four megabytes over a file. Told to stall, it stops half-way and says so. */
final class SaveInOwnProcess {
    private SaveInOwnProcess() {}

    public static void main(String[] arguments) throws IOException {
        AtomicFile.writeWithBackup(Path.of(arguments[0]), out -> {
            out.write(new byte[2 << 20]);
            out.flush();
            if (arguments.length > 1) {
                System.out.println("half-way");
                System.in.read();
            }
            out.write(new byte[2 << 20]);
        });
    }
}
