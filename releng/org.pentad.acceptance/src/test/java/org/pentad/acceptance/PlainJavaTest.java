package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlainJavaTest {
    private static final Path EXAMPLE = Built.ROOT.resolve("examples/plain-java/TwoTasks.java");

    @Test
    void theCoreAndASchedulerNeedNoOsgi() throws IOException {
        Path plugins = Built.SITE.resolve("plugins");
        String jars = Built.find(plugins, "org.pentad.core_*.jar")
                + File.pathSeparator
                + Built.find(plugins, "org.pentad.scheduler.ffa_*.jar");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertEquals(
                "makespan 5",
                Run.of(java, "-cp", jars, EXAMPLE.toString()).succeeds().strip());
    }

    @Test
    void theGuideShowsTheseVeryLines() throws IOException {
        List<String> body = Files.readAllLines(EXAMPLE).stream()
                .filter(line -> line.startsWith(" ".repeat(8)))
                .map(line -> line.substring(8))
                .toList();
        assertTrue(Files.readString(Built.ROOT.resolve("docs/plugins.md")).contains(String.join("\n", body)));
    }
}
