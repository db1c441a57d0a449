package org.pentad.quick;

import com.palantir.javaformat.java.Formatter;
import com.palantir.javaformat.java.FormatterException;
import com.palantir.javaformat.java.ImportOrderer;
import com.palantir.javaformat.java.JavaFormatterOptions;
import com.palantir.javaformat.java.JavaFormatterOptions.Style;
import com.palantir.javaformat.java.RemoveUnusedImports;
import com.puppycrawl.tools.checkstyle.AbstractAutomaticBean.OutputStreamOptions;
import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.DefaultLogger;
import com.puppycrawl.tools.checkstyle.PropertiesExpander;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.pentad.codegen.Fingerprint;
import org.pentad.codegen.Trees;

/** Formats and lints Java files, as Spotless and Checkstyle check them in the full build. */
final class Tidy {
    private static final Path RULES = Places.RULES.resolve("checkstyle.xml");

    private Tidy() {}

    static void run(List<String> arguments) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path file : choose(arguments)) {
            boolean written = !Places.ROOT.relativize(file).toString().matches(".*(src-gen|target)/.*");
            if (written && file.toString().endsWith(".java") && Files.exists(file) && !Files.exists(cleanMark(file))) {
                files.add(file);
            }
        }
        for (Path file : files) {
            String source = Files.readString(file);
            String formatted = format(file, source);
            if (!formatted.equals(source)) {
                Files.writeString(file, formatted);
            }
        }
        if (!files.isEmpty() && lint(files) > 0) {
            throw new Failure("Formatted, but the linter objects.");
        }
        for (Path file : files) {
            Cache.get(cleanMark(file), Files::createFile);
        }
        System.err.println("Tidy.");
    }

    /** Exists if a file of this name and content has passed before. */
    private static Path cleanMark(Path file) throws IOException {
        return Places.SCRATCH.resolve(
                "tidy/" + new Fingerprint().add(file.toString()).addTree(file).addTree(RULES));
    }

    private static List<Path> choose(List<String> arguments) throws IOException {
        List<Path> files = new ArrayList<>();
        if (arguments.isEmpty() || arguments.contains("--all")) {
            files.addAll(git("ls-files", "-z", "--others", "--exclude-standard"));
            files.addAll(arguments.isEmpty() ? git("diff", "-z", "--name-only", base()) : git("ls-files", "-z"));
        } else {
            for (String argument : arguments) {
                files.addAll(Trees.files(Path.of(argument).toRealPath()));
            }
        }
        return files;
    }

    private static String base() throws IOException {
        try {
            return Programs.output(Places.ROOT, "git", "merge-base", "HEAD", "@{upstream}")
                    .strip();
        } catch (Failure noUpstream) {
            return "HEAD";
        }
    }

    private static List<Path> git(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, "git");
        String names = Programs.output(Places.ROOT, command.toArray(String[]::new));
        return List.of(names.split("\0")).stream().map(Places.ROOT::resolve).toList();
    }

    static String format(Path file, String source) {
        try {
            String imported =
                    RemoveUnusedImports.removeUnusedImports(ImportOrderer.reorderImports(source, Style.PALANTIR));
            return Formatter.createFormatter(
                            JavaFormatterOptions.builder().style(Style.PALANTIR).build())
                    .formatSource(imported);
        } catch (FormatterException e) {
            throw new Failure(file + ":" + e.getMessage());
        }
    }

    /** Prints the findings, and returns their number. */
    static int lint(List<Path> files) {
        Checker checker = new Checker();
        try {
            checker.setModuleClassLoader(Checker.class.getClassLoader());
            checker.configure(
                    ConfigurationLoader.loadConfiguration(RULES.toString(), new PropertiesExpander(new Properties())));
            checker.addListener(new DefaultLogger(
                    OutputStream.nullOutputStream(), OutputStreamOptions.NONE, System.err, OutputStreamOptions.NONE));
            return checker.process(files.stream().map(Path::toFile).toList());
        } catch (CheckstyleException e) {
            throw new Failure(e.getMessage());
        } finally {
            checker.destroy();
        }
    }
}
