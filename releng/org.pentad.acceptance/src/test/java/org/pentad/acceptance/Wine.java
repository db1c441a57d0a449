package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** A new English Windows 10 with no Java. Its user has a Chinese name, as has the folder in which programs start. */
final class Wine implements AutoCloseable {
    static final String DESK = "C:\\模具 车间";
    static final String USER = "计划员";
    static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Path sandbox;
    private final Map<String, String> variables = new HashMap<>();

    interface Condition {
        boolean holds() throws IOException;
    }

    Wine(Path sandbox, Map<String, String> screen) {
        this.sandbox = sandbox;
        variables.putAll(screen);
        variables.put("HOME", sandbox.toString());
        variables.put("USER", USER);
        variables.put("LC_ALL", "C.UTF-8");
        variables.put("WINEPREFIX", sandbox.resolve("wine").toString());
        variables.put("WINEDEBUG", "-all,err+virtual");
        // The runs are too short for the optimising compiler to pay.
        variables.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        // No offer to download .NET or a browser, no entries in the host's menus, and no debugger's dialog.
        variables.put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=");
    }

    void boot() throws IOException {
        Files.createDirectories(desk());
        // It stays between programs, and ends by itself should the tests be killed.
        start(Map.of(), List.of("wineserver", "-p60")).succeeds();
        run("wineboot", "--init").succeeds();
        run("winecfg", "-v", "win10").succeeds();
        Path probe = Built.ROOT.resolve("releng/org.pentad.acceptance/src/test/resources/probe.c");
        Run.of(
                        "x86_64-w64-mingw32-gcc",
                        "-municode",
                        "-o",
                        file("C:\\probe.exe").toString(),
                        probe.toString())
                .succeeds();
    }

    Path desk() {
        return file(DESK);
    }

    /** Where a path on drive C is on this machine. */
    Path file(String windowsPath) {
        return sandbox.resolve("wine/drive_c").resolve(windowsPath.substring(3).replace('\\', '/'));
    }

    Run run(String program, String... arguments) throws IOException {
        return run(Map.of(), program, arguments);
    }

    Run run(Map<String, String> more, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("wine", program));
        command.addAll(List.of(arguments));
        return start(more, command);
    }

    /** Runs a line of the shell on a terminal, which Wine presents as a console. */
    Run onTerminal(String line) throws IOException {
        return start(Map.of("TERM", "xterm"), List.of("script", "-qec", "stty cols 200 rows 50; " + line, "/dev/null"));
    }

    /** Keeps a file open, as an "excel" or a "viewer" does, until the result is closed. */
    Run hold(String as, String file) throws IOException {
        Run holder = run("C:\\probe.exe", as, file);
        holder.awaitPrinted("held");
        return holder;
    }

    /** The texts and toolbar buttons of the windows that have this title. */
    String contentOf(String title) throws IOException {
        return run("C:\\probe.exe", "window", title).succeeds();
    }

    static void await(String what, Condition condition) throws IOException {
        if (!happens(PATIENCE, condition)) {
            fail("Waited in vain for " + what);
        }
    }

    static boolean happens(Duration within, Condition condition) throws IOException {
        Instant end = Instant.now().plus(within);
        while (!condition.holds()) {
            if (Instant.now().isAfter(end)) {
                return false;
            }
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
        return true;
    }

    /** Ends every program of this Windows. */
    @Override
    public void close() throws IOException {
        start(Map.of(), List.of("wineserver", "--kill")).status();
        start(Map.of(), List.of("wineserver", "--wait")).status();
    }

    /** Wine's services outlive the program that starts them, and would keep its pipes open. So it prints to files. */
    private Run start(Map<String, String> more, List<String> command) throws IOException {
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(desk().toFile())
                .redirectOutput(Files.createTempFile(sandbox, "output", "").toFile())
                .redirectError(Files.createTempFile(sandbox, "errors", "").toFile());
        process.environment().keySet().retainAll(List.of("PATH"));
        process.environment().putAll(variables);
        process.environment().putAll(more);
        return Run.of(process);
    }
}
