package org.pentad.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the workbench in a workspace that no other one has open, and starts it again when it asks for that. */
final class Workbench {
    private static final int NO_DISPLAY = 2;
    private static final int RESTART = 23;
    private static final int RELAUNCH = 24;

    private final Installation installation;

    Workbench(Installation installation) {
        this.installation = installation;
    }

    int run(String[] arguments) throws IOException, ReflectiveOperationException {
        if (!hasDisplay()) {
            System.err.println("pentad: the workbench needs a display, and DISPLAY is not set."
                    + " 'pentad --help' lists the commands, which need none.");
            return NO_DISPLAY;
        }
        if (WindowsLauncher.hasConsole()) {
            WindowsLauncher.startWorkbench(installation, arguments);
            return 0;
        }
        int status;
        try (Slot workspace = Slot.take(UserFolders.data(), "workspace")) {
            Framework.chooseLanguage(workspace.folder());
            Framework.choose(Application.WORKBENCH, Framework.location(workspace.folder()));
            status = new WholeProduct(installation).run(arguments);
        }
        boolean again = status == RESTART || status == RELAUNCH;
        return again && !WindowsLauncher.restartsWorkbench() ? restart(arguments) : status;
    }

    private static boolean hasDisplay() {
        return UserFolders.isMac()
                || UserFolders.isWindows()
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                || !System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }

    /** SWT's native code loads only once in a process, so it takes a new one. */
    private int restart(String[] arguments) throws IOException {
        String program = UserFolders.isWindows() ? "javaw" : "java";
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", program).toString());
        if (UserFolders.isMac()) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-jar", installation.jarOf("org.pentad.launcher").toString()));
        command.addAll(List.of(arguments));
        Process next = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(next::destroy));
        System.gc(); // This process only waits from here on, so it hands its heap back.
        return next.onExit().join().exitValue();
    }
}
