package org.pentad.launcher;

import java.nio.file.Path;

/** Where each system keeps a program's files for a user. {@code PENTAD_HOME} overrides it. */
final class UserFolders {
    private static final String SYSTEM = System.getProperty("os.name");

    private UserFolders() {}

    static boolean isMac() {
        return SYSTEM.startsWith("Mac");
    }

    static boolean isWindows() {
        return SYSTEM.startsWith("Windows");
    }

    /** Settings, and what the user has installed. */
    static Path data() {
        return variable("PENTAD_HOME", usual("XDG_DATA_HOME", ".local/share", "Library/Application Support"));
    }

    /** What only makes the next start faster. */
    static Path cache() {
        return variable("PENTAD_HOME", usual("XDG_CACHE_HOME", ".cache", "Library/Caches"))
                .resolve("start");
    }

    private static Path usual(String unixVariable, String onUnix, String onMac) {
        Path home = Path.of(System.getProperty("user.home"));
        if (isWindows()) {
            return variable("LOCALAPPDATA", home.resolve("AppData/Local")).resolve("Pentad");
        }
        home = variable("HOME", home);
        return isMac()
                ? home.resolve(onMac).resolve("Pentad")
                : variable(unixVariable, home.resolve(onUnix)).resolve("pentad");
    }

    private static Path variable(String name, Path otherwise) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? otherwise : Path.of(value).toAbsolutePath();
    }
}
