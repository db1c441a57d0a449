package org.pentad.codegen;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Tells whether inputs have changed: 64 bits from two checksums that are fast even in a cold JVM. */
public final class Fingerprint {
    private final CRC32 high = new CRC32();
    private final CRC32C low = new CRC32C();

    public Fingerprint add(String text) {
        return add((text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Adds the names and contents of the files, but not where the tree lies, so that clones agree. */
    public Fingerprint addTree(Path tree) throws IOException {
        for (Path file : Trees.files(tree)) {
            add(tree.relativize(file).toString()).add(Files.readAllBytes(file));
        }
        return this;
    }

    private Fingerprint add(byte[] bytes) {
        high.update(bytes);
        low.update(bytes);
        return this;
    }

    @Override
    public String toString() {
        return Long.toHexString(high.getValue() << Integer.SIZE | low.getValue());
    }
}
