package org.pentad.quick;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The quick loop: compiles, tests, runs and tidies without Maven. */
public final class Quick {
    private static final String USAGE = """
            usage: ./build quick compile [BUNDLE...]       compile these bundles, or all, and what they need
                   ./build quick test [--osgi] BUNDLE [CLASS[#METHOD]...]
                                                           run a bundle's tests; --osgi: in Equinox, as Tycho does
                   ./build quick run [ARGS]                run the product as 'pentad ARGS' would
                   ./build quick classpath BUNDLE...       compile, and print a flat class path
                   ./build quick tidy [--all | PATH...]    format and lint what differs from the upstream branch
            'org.pentad.' may be left off a bundle's name. JAVA_OPTS reaches the JVM of 'test' and 'run'.""";

    private Quick() {}

    public static void main(String[] arguments) throws IOException {
        try {
            if (arguments.length == 0) {
                throw new Failure(USAGE);
            }
            run(arguments[0], new ArrayList<>(List.of(arguments).subList(1, arguments.length)));
        } catch (Failure failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }

    private static void run(String command, List<String> arguments) throws IOException {
        switch (command) {
            case "compile" -> compile(arguments);
            case "test" -> test(arguments);
            case "run" -> new Launches(new Workspace()).product(arguments);
            case "classpath" -> printClassPath(arguments);
            case "tidy" -> Tidy.run(arguments);
            default -> throw new Failure(USAGE);
        }
    }

    private static void compile(List<String> names) throws IOException {
        Workspace workspace = new Workspace();
        List<Bundle> wanted = names.isEmpty() ? workspace.sources() : workspace.named(names);
        if (new Builder(workspace).buildWhatCompiles(wanted).size() < wanted.size()) {
            throw new Failure("Compilation failed.");
        }
    }

    private static void test(List<String> arguments) throws IOException {
        boolean inEquinox = arguments.remove("--osgi");
        if (arguments.isEmpty()) {
            throw new Failure(USAGE);
        }
        Workspace workspace = new Workspace();
        String name = arguments.remove(0);
        Bundle tests = workspace.named(name.matches(".*\\.tests/?") ? name : name + ".tests");
        new Launches(workspace).tests(tests, arguments, inEquinox);
    }

    private static void printClassPath(List<String> names) throws IOException {
        Workspace workspace = new Workspace();
        System.out.println(new Builder(workspace).flatClassPath(workspace.named(names)));
    }
}
