package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.acceptance.Results.makespanOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive with its own Java, for a user who cannot write to it. */
@EnabledOnOs(OS.LINUX)
class ReadOnlyInstallationTest {
    private static Unpacked installation;

    @BeforeAll
    static void unpack(@TempDir Path sandbox) throws IOException {
        installation = Unpacked.readOnly(sandbox, Built.THIS_SYSTEM + "-with-java");
    }

    @Test
    void runsSeveralCommandsAtOnce() throws IOException {
        List<Run> runs = new ArrayList<>();
        for (int number = 0; number < 3; number++) {
            runs.add(installation.solve("ffa-tuned", "--iterations", "200", "--out", "计划 " + number + ".csv"));
        }
        for (int number = 0; number < runs.size(); number++) {
            assertEquals(5, makespanOf(runs.get(number)));
            assertTrue(Files.exists(installation.home().resolve("计划 " + number + ".csv")));
        }
    }

    @Test
    void runsTwoWorkbenchesAtOnce() throws IOException {
        try (Run first = installation.pentad(Screen.variables());
                Run second = installation.pentad(Screen.variables(), "订单 1.fjs")) {
            Screen.awaitWindow(first, "Pentad");
            Screen.awaitWindow(second, "Pentad");
        }
    }

    @Test
    void usesItsOwnJava() throws IOException {
        Run run = installation.pentad(Map.of("JAVA_OPTS", "-XshowSettings:properties"), "--version");
        assertTrue(run.succeeds().contains("Pentad"), run::toString);
        assertTrue(
                run.toString().contains("java.home = " + installation.product().resolve("runtime")), run::toString);
    }

    @Test
    void runsCommandsForAUserWithoutAHome() throws IOException {
        Map<String, String> homeless = Map.of("HOME", installation.product().toString());
        assertTrue(installation.pentad(homeless, "schedulers").succeeds().contains("ffa"));
    }

    @Test
    void keepsArgumentsFromEquinox() throws IOException {
        installation.pentad("schedulers", "-clean").failsWith(2, "-clean");
        installation.pentad("uninstall", "cpsat", "-debug").failsWith(2, "-debug");
    }

    @Test
    void saysThatTheWorkbenchNeedsADisplay() throws IOException {
        installation.pentad().failsWith(2, "needs a display");
    }
}
