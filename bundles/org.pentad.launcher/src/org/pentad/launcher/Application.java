package org.pentad.launcher;

import java.io.File;
import java.util.Set;

/** The two faces of the product. */
enum Application {
    WORKBENCH("org.pentad.app.workbench"),
    COMMAND_LINE("org.pentad.cli.application");

    /** These win over a file or folder of the same name. */
    private static final Set<String> COMMANDS = Set.of(
            "solve",
            "check",
            "convert",
            "replan",
            "promise",
            "explain",
            "schedulers",
            "install",
            "uninstall",
            "experiment",
            "bench",
            "template",
            "generate",
            "help");

    private final String id;

    Application(String id) {
        this.id = id;
    }

    String id() {
        return id;
    }

    /** A word that is neither a command nor a file goes to the command line, which suggests what was meant. */
    static Application chosenBy(String... arguments) {
        if (arguments.length == 0) {
            return WORKBENCH;
        }
        String first = arguments[0];
        return !COMMANDS.contains(first) && !first.startsWith("-") && arguments.length == 1 && new File(first).exists()
                ? WORKBENCH
                : COMMAND_LINE;
    }
}
