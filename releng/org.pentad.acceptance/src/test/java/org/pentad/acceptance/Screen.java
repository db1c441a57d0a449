package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;

/** The display that the build provides. */
final class Screen {
    private Screen() {}

    static Map<String, String> variables() {
        return Map.of("DISPLAY", System.getenv("DISPLAY"), "NO_AT_BRIDGE", "1");
    }

    /** Waits until a workbench shows a window whose title matches. */
    static void awaitWindow(Run workbench, String title) throws IOException {
        String pid = String.valueOf(workbench.pid());
        try (Run search =
                Run.of("xdotool", "search", "--sync", "--all", "--onlyvisible", "--pid", pid, "--name", title)) {
            workbench.onExit(search::close);
            boolean found = search.status() == 0;
            if (!found) {
                workbench.close();
            }
            assertTrue(found, workbench::toString);
        }
    }
}
