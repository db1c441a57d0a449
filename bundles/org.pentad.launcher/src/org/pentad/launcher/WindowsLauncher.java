package org.pentad.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The Java side of {@code pentad.exe} and {@code pentad-workbench.exe}, which supply its native methods. */
final class WindowsLauncher {
    private static final String KIND = System.getProperty("pentad.launcher", "");

    /** Windows' numbers for the standard streams. */
    private static final int OUTPUT = -11;

    private static final int ERROR = -12;

    private WindowsLauncher() {}

    /** What the launchers call. */
    static void start(String[] arguments) {
        System.setOut(inUnicode(OUTPUT, System.out));
        System.setErr(inUnicode(ERROR, System.err));
        // The name that later versions of Java give to the encoding of System.out.
        System.setProperty("stdout.encoding", "UTF-8");
        Main.main(arguments);
    }

    /** Whether this process ends, without saving, when someone closes its console. */
    static boolean hasConsole() {
        return KIND.equals("command");
    }

    /** Whether the exit status is enough to have the workbench started again. */
    static boolean restartsWorkbench() {
        return KIND.equals("workbench");
    }

    static void startWorkbench(Installation installation, String[] arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, installation.home().resolve("pentad-workbench.exe").toString());
        new ProcessBuilder(command).start();
    }

    /** Java would write to a console in its code page, which on most systems has no Chinese. */
    private static PrintStream inUnicode(int stream, PrintStream usual) {
        return isConsole(stream)
                ? new PrintStream(new DecodingStream(text -> writeConsole(stream, text)), true, StandardCharsets.UTF_8)
                : usual;
    }

    private static native boolean isConsole(int stream);

    private static native void writeConsole(int stream, String text);
}
