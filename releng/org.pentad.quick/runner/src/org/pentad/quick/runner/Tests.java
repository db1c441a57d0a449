package org.pentad.quick.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the tests that the system properties name. */
public final class Tests {
    private static final int TRACE_LINES = 15;

    private Tests() {}

    public static void main(String[] arguments) {
        System.exit(run(Tests.class.getClassLoader()));
    }

    /** Returns the exit status. */
    static int run(ClassLoader loader) {
        Thread.currentThread().setContextClassLoader(loader);
        LauncherConfig config = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .addTestEngines(new JupiterTestEngine())
                .build();
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create(config)
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectors(loader))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true), TRACE_LINES);
        System.out.printf(
                "%d passed, %d failed, %d skipped (%.1f s)%n",
                summary.getTestsSucceededCount(),
                summary.getTotalFailureCount(),
                summary.getTestsSkippedCount() + summary.getTestsAbortedCount(),
                (summary.getTimeFinished() - summary.getTimeStarted()) / 1000.0);
        return summary.getTotalFailureCount() == 0 && summary.getTestsFoundCount() > 0 ? 0 : 1;
    }

    private static List<DiscoverySelector> selectors(ClassLoader loader) {
        List<String> classes = testClasses();
        return Stream.of(System.getProperty("pentad.tests.selection").split(","))
                .map(choice -> choice.split("#"))
                .flatMap(choice -> classes.stream()
                        .filter(name -> choice[0].isEmpty() || ("." + name).endsWith("." + choice[0]))
                        .<DiscoverySelector>map(name -> choice.length > 1
                                ? DiscoverySelectors.selectMethod(loader, name, choice[1])
                                : DiscoverySelectors.selectClass(loader, name)))
                .toList();
    }

    private static List<String> testClasses() {
        Path folder = Path.of(System.getProperty("pentad.tests.classes"));
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString())
                    .filter(name -> name.endsWith("Test.class") && !name.contains("$"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
