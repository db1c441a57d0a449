package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.acceptance.Results.makespanOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What goes wrong leaves the product as it was. Here the user owns the installation. */
@EnabledOnOs(OS.LINUX)
class FailedInstallTest {
    private static Unpacked owner;
    private static List<String> builtIn;

    @BeforeAll
    static void unpack(@TempDir Path sandbox) throws IOException {
        owner = Unpacked.writable(sandbox);
        builtIn = owner.schedulers();
    }

    @Test
    void aDamagedSiteChangesNothing(@TempDir Path sandbox) throws IOException {
        // An installation that has had the feature before still has its files, and would not ask the site.
        Unpacked fresh = Unpacked.writable(sandbox);
        String site = fresh.receive(Built.SITE, "damaged");
        Files.writeString(Built.find(fresh.home().resolve("damaged/plugins"), "org.pentad.scheduler.cpsat_*"), "cut");
        fresh.pentad("install", site, "cpsat").failsWith(2, "Pentad is as it was");
        assertEquals(builtIn, fresh.schedulers());
    }

    @Test
    void aRemoteInstallNeedsConsentAndSurvivesBeingKilled() throws IOException {
        try (SiteServer server = new SiteServer()) {
            owner.pentad("install", server.url(), "cpsat").failsWith(2, "--trust");
            try (Run install = owner.pentad("install", server.url(), "cpsat", "--trust")) {
                install.onExit(() -> server.stalled().complete(false));
                assertTrue(server.stalled().orTimeout(5, TimeUnit.MINUTES).join(), install::toString);
            }
            assertEquals(builtIn, owner.schedulers());
            owner.pentad("install", server.url(), "cpsat", "--trust").succeeds();
        }
        assertEquals(5, makespanOf(owner.solve("cpsat")));
        owner.pentad("uninstall", "cpsat").succeeds();
    }

    @Test
    void mistakesAreExplained() throws IOException {
        owner.pentad("install", "nowhere", "cpsat").failsWith(2, "no site at nowhere");
        owner.pentad("install", Built.SITE.toString(), "cpsatt").failsWith(2, "org.pentad.scheduler.cpsat.feature");
        owner.pentad("uninstall", "ffa").failsWith(2, "built in");
    }

    @Test
    void theLauncherSaysHowToGetJava(@TempDir Path tools) throws IOException {
        Run.of("sh", "-c", "cp \"$(command -v dirname)\" \"$0\"", tools.toString())
                .succeeds();
        owner.pentad(Map.of("PATH", tools.toString(), "JAVA_HOME", ""), "--version")
                .failsWith(3, "needs Java 17");
    }
}
