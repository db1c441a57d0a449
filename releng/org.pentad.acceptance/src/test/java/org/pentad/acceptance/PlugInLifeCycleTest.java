package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.acceptance.Results.makespanOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** From the archive and the site to installed, updated and removed schedulers, for a user who owns neither. */
@EnabledOnOs(OS.LINUX)
class PlugInLifeCycleTest {
    private static final String CPSAT = "org.pentad.scheduler.cpsat.feature";
    private static final String RULES = "org.example.dispatch.feature";

    @TempDir
    Path sandbox;

    @Test
    void installsSolvesUpdatesAndRemoves() throws IOException {
        Unpacked user = Unpacked.readOnly(sandbox, Built.THIS_SYSTEM);
        List<String> builtIn = user.schedulers();
        assertFalse(builtIn.contains("cpsat"));
        Built.copySources(sandbox, "examples/dispatch-rules");
        Path kit = sandbox.resolve("examples/dispatch-rules");

        user.pentad("install", user.receive(Built.siteZip(), "更新 site.zip"), CPSAT)
                .succeeds();
        user.pentad("install", user.receive(build(kit), "规则 1"), RULES).succeeds();
        assertTrue(user.schedulers().containsAll(List.of("cpsat", "spt", "mwkr", "edd")));
        assertEquals(5, makespanOf(user.solve("cpsat", "--out", "plan.pentad")));
        assertEquals(5, makespanOf(user.solve("mwkr", "--param", "lookahead=0.5")));

        makeNextVersion(kit);
        String update = user.pentad("install", user.receive(build(kit, "-DskipTests"), "规则 2"), RULES)
                .succeeds();
        assertTrue(update.contains("Updated"), update);
        assertTrue(user.pentad("schedulers").succeeds().contains("Takes the briefest step first."));

        user.pentad("uninstall", CPSAT).succeeds();
        user.pentad("uninstall", RULES).succeeds();
        assertEquals(builtIn, user.schedulers());
        user.pentad("convert", "plan.pentad", "again.pentad").succeeds();
        assertTrue(Files.readString(user.home().resolve("again.pentad")).contains("\"cpsat\""), "Its schedule stays");
    }

    /** Builds the example, with its contract tests unless told otherwise, and returns its site. */
    private static Path build(Path kit, String... options) throws IOException {
        String[] arguments = Stream.concat(
                        Stream.of("clean", "verify", "-Dpentad.site=" + Built.SITE.toUri()), Stream.of(options))
                .toArray(String[]::new);
        String log = Built.maven(kit, arguments).succeeds();
        assertEquals(options.length == 0, log.contains("Running org.example.dispatch.MostWorkRemainingTest"), log);
        return kit.resolve("org.example.dispatch.site/target/repository");
    }

    private static void makeNextVersion(Path kit) throws IOException {
        replace(
                kit.resolve("org.example.dispatch/src/org/example/dispatch/ShortestProcessingTime.java"),
                "shortest step",
                "briefest step");
        replace(kit.resolve("org.example.dispatch/META-INF/MANIFEST.MF"), "1.0.0.qualifier", "1.1.0.qualifier");
        replace(kit.resolve("org.example.dispatch.feature/feature.xml"), "1.0.0.qualifier", "1.1.0.qualifier");
    }

    private static void replace(Path file, String text, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replace(text, replacement));
    }
}
