package org.pentad.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** An archive that is unpacked in a path with spaces and Chinese characters, and a user with a home beside it. */
final class Unpacked {
    /** Two tasks on two machines. The least makespan is 5. */
    static final String INSTANCE = "2 2\n2 2 1 3 2 5 1 2 2\n1 1 2 3\n";

    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    private final Path product;
    private final Path home;
    private final List<String> asUser;

    private Unpacked(Path sandbox, String system, boolean readOnly) throws IOException {
        Files.setPosixFilePermissions(sandbox, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path programs = Files.createDirectories(sandbox.resolve("模具 车间 programs"));
        Run.of("tar", "-xzf", Built.archive(system).toString(), "-C", programs.toString())
                .succeeds();
        product = programs.resolve("pentad");
        home = Files.createDirectories(sandbox.resolve("计划员 home"));
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.writeString(home.resolve("订单 1.fjs"), INSTANCE);
        // No permission stops root.
        asUser = readOnly && System.getProperty("user.name").equals("root") ? AS_NOBODY : List.of();
        if (readOnly) {
            Run.of("chmod", "-R", "a-w", product.toString()).succeeds();
        }
    }

    static Unpacked readOnly(Path sandbox, String system) throws IOException {
        return new Unpacked(sandbox, system, true);
    }

    static Unpacked writable(Path sandbox) throws IOException {
        return new Unpacked(sandbox, Built.THIS_SYSTEM, false);
    }

    Path product() {
        return product;
    }

    Path home() {
        return home;
    }

    /** Puts a copy where the user can read it, and returns its name there. */
    String receive(Path original, String name) throws IOException {
        Run.of("cp", "-R", original.toString(), home.resolve(name).toString()).succeeds();
        Run.of("chmod", "-R", "u+w,a+rX", home.resolve(name).toString()).succeeds();
        return name;
    }

    Run pentad(String... arguments) throws IOException {
        return pentad(Map.of(), arguments);
    }

    Run pentad(Map<String, String> variables, String... arguments) throws IOException {
        return pentad(home, variables, List.of(arguments));
    }

    /** Runs a command line, in which quotes hold words together, in a folder of the user's home. */
    Run pentadIn(String folder, String line) throws IOException {
        List<String> arguments = WORD.matcher(line)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
        return pentad(home.resolve(folder), Map.of("JAVA_OPTS", "-Xmx1g", "TZ", "UTC"), arguments);
    }

    /** There is no display and no locale unless the variables give them. */
    private Run pentad(Path folder, Map<String, String> variables, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(asUser);
        command.add(product.resolve("pentad").toString());
        command.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
        Map<String, String> environment = process.environment();
        environment.keySet().retainAll(List.of("PATH"));
        environment.put("HOME", home.toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.putAll(variables);
        return Run.of(process);
    }

    Run solve(String scheduler, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("solve", "订单 1.fjs", "--scheduler", scheduler, "--json"));
        arguments.addAll(List.of(options));
        return pentad(arguments.toArray(String[]::new));
    }

    List<String> schedulers() throws IOException {
        return pentad("schedulers")
                .succeeds()
                .lines()
                .map(line -> line.split(" ")[0])
                .toList();
    }
}
