package org.pentad.quick;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Runs other programs. */
final class Programs {
    private Programs() {}

    /** Runs a command to its end, and returns what it printed. */
    static String output(Path folder, String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new Failure(String.join(" ", command) + " failed:\n" + output);
        }
        return output;
    }

    /** Leaves a JVM for the build script to start once this one has ended. */
    static void handOver(Path folder, boolean virtualDisplay, List<String> javaArguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String command = "cd %s && %s %s -XX:+UseSerialGC ${JAVA_OPTS--XX:TieredStopAtLevel=1} %s"
                .formatted(
                        quote(folder.toString()),
                        virtualDisplay ? "with_display" : "exec",
                        quote(java),
                        javaArguments.stream().map(Programs::quote).collect(Collectors.joining(" ")));
        Files.writeString(Path.of(System.getProperty("pentad.next")), command);
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
