package org.pentad.quick;

import java.nio.file.Path;

/** Where things are, as the build script tells it. */
final class Places {
    static final Path ROOT = Path.of(System.getProperty("pentad.root"));

    /** Shared between clones. Entries are named by their inputs, and never change. */
    static final Path CACHE = Path.of(System.getProperty("pentad.cache"));

    static final Path RULES = ROOT.resolve("releng/rules");
    static final Path SCRATCH = ROOT.resolve("target/quick");

    private Places() {}
}
