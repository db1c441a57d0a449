package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A planner's way from the installer through the workbench to the uninstaller, under Wine. */
@Tag("windows")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WindowsInstallerTest {
    private static final String USER = "C:\\users\\" + Wine.USER;
    private static final String HOME = USER + "\\AppData\\Local\\Programs\\Pentad";
    private static final String SHORTCUT =
            USER + "\\AppData\\Roaming\\Microsoft\\Windows\\Start Menu\\Programs\\Pentad.lnk";
    private static final String ENTRY = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\Pentad";
    private static final String FILE_TYPE = "HKCU\\Software\\Classes\\.pentad";
    private static final String SHOP = "我的 车间.pentad";
    private static final String TITLE = SHOP + " – Pentad";

    private static Wine windows;

    @BeforeAll
    static void install(@TempDir Path sandbox) throws IOException {
        windows = new Wine(sandbox, Screen.variables());
        windows.boot();
        Path installer = Built.find(Built.archive("windows-x86_64").getParent(), "pentad-*-setup.exe");
        Files.copy(installer, windows.desk().resolve("安装.exe"));
        setUp().succeeds();
    }

    @AfterAll
    static void shutDown() throws IOException {
        windows.close();
    }

    /** A test that fails may leave it open. */
    @AfterEach
    void endTheWorkbench() throws IOException {
        windows.run("taskkill", "/f", "/im", "pentad-workbench.exe").status();
    }

    @Test
    @Order(1)
    void opensAShopByItsFileTypeAndSchedulesAndSavesIt() throws IOException {
        pentad("convert", HOME + "\\examples\\mould-shop", SHOP).succeeds();
        assertFalse(Files.readString(windows.desk().resolve(SHOP)).contains("<schedules"));
        // Wine 8 does not lay a user's file types over the machine's, as Windows does.
        for (String key : List.of(".pentad", "Pentad.Shop")) {
            windows.run("reg", "copy", "HKCU\\Software\\Classes\\" + key, "HKLM\\Software\\Classes\\" + key, "/s", "/f")
                    .succeeds();
        }
        try (Run workbench = windows.run("start", "/wait", Wine.DESK + "\\" + SHOP)) {
            Wine.await("the workbench", () -> !windowOf(TITLE).isEmpty());
            pressUntil("F5", TITLE, () -> !windowOf("*" + TITLE).isEmpty());
            pressUntil("ctrl+s", "*" + TITLE, () -> !windowOf(TITLE).isEmpty());

            String mainToolbar = windows.contentOf(TITLE)
                    .lines()
                    .filter(line -> line.startsWith("toolbar "))
                    .max(Comparator.comparing(String::length))
                    .orElseThrow();
            assertTrue(mainToolbar.matches("toolbar( \\d+){12,}"), mainToolbar);
            assertEquals(2, setUp().status(), "Setup leaves a running Pentad alone");

            pressUntil("ctrl+q", TITLE, () -> windowOf(TITLE).isEmpty());
            workbench.succeeds();
        }
        assertTrue(Files.readString(windows.desk().resolve(SHOP)).contains("<schedules"));
        pentad("check", SHOP).succeeds();
    }

    @Test
    @Order(2)
    void saysInADialogWhyItCannotStart() throws IOException {
        try (Run workbench = windows.run(Map.of("JAVA_OPTS", "-Xnonsense"), HOME + "\\pentad-workbench.exe")) {
            Wine.await("the dialog", () -> !windowOf("Pentad").isEmpty());
            String dialog = windows.contentOf("Pentad");
            assertTrue(dialog.contains("-Xnonsense") && dialog.contains("JAVA_OPTS"), dialog);
            pressUntil("Return", "Pentad", () -> windowOf("Pentad").isEmpty());
            assertEquals(3, workbench.status());
        }
    }

    @Test
    @Order(3)
    void installsNowhereThatItWouldHaveToDeleteFrom() throws IOException {
        Path own = Files.createDirectories(windows.file("C:\\tools\\plugins"));
        assertEquals(2, setUp("/D=C:\\tools").status());
        assertEquals(List.of(own), filesIn(own.getParent()));
    }

    @Test
    @Order(4)
    void upgradesInPlaceAndUninstallsWithoutTouchingTheUsersFiles() throws IOException {
        Path home = windows.file(HOME);
        Path outdated = Files.writeString(home.resolve("plugins/org.pentad.launcher_9.jar"), "of another version");
        Path own = Files.writeString(home.resolve("计划.pentad"), "mine");
        Path edited = Files.writeString(home.resolve("examples/small.fjs"), "mine");
        Path settings = windows.file(USER + "\\AppData\\Local\\Pentad");
        Path language = Files.writeString(Files.createDirectories(settings).resolve("language"), "zh");

        setUp().succeeds();
        assertFalse(Files.exists(outdated));
        assertTrue(pentad("--version").succeeds().startsWith("Pentad "));
        assertTrue(Files.exists(windows.file(SHORTCUT)));
        assertTrue(isRegistered(ENTRY) && isRegistered(FILE_TYPE));

        // It hands over to a copy of itself, and returns at once.
        windows.run(HOME + "\\uninstall.exe", "/S").succeeds();
        Wine.await("the uninstaller", () -> !isRegistered(ENTRY));
        assertEquals(List.of(edited.getParent(), edited, own), filesIn(home));
        assertEquals("mine", Files.readString(edited));
        assertTrue(Files.exists(language));
        assertFalse(Files.exists(windows.file(SHORTCUT)) || isRegistered(FILE_TYPE));
    }

    /** A key that comes while the window is being built may be lost, so it is pressed again after a while. */
    private static void pressUntil(String key, String title, Wine.Condition done) throws IOException {
        Wine.await("the effect of " + key, () -> {
            Run.of("xdotool", "windowfocus", windowOf(title), "key", key).status();
            return Wine.happens(Duration.ofSeconds(30), done);
        });
    }

    /** The X window's number, or nothing. */
    private static String windowOf(String title) throws IOException {
        return Run.of(
                        "xdotool",
                        "search",
                        "--limit",
                        "1",
                        "--onlyvisible",
                        "--name",
                        "^" + title.replace("*", "\\*") + "$")
                .output()
                .strip();
    }

    private static boolean isRegistered(String key) throws IOException {
        return windows.run("reg", "query", key).status() == 0;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.skip(1).sorted().toList();
        }
    }

    private static Run setUp(String... options) throws IOException {
        return windows.run(
                Wine.DESK + "\\安装.exe",
                Stream.concat(Stream.of("/S"), Stream.of(options)).toArray(String[]::new));
    }

    private static Run pentad(String... arguments) throws IOException {
        return windows.run(HOME + "\\pentad.exe", arguments);
    }
}
