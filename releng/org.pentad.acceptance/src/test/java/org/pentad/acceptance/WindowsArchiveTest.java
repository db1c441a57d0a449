package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.acceptance.Results.makespanOf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands from the Windows archives, under Wine. */
@Tag("windows")
class WindowsArchiveTest {
    private static final String PENTAD = Wine.DESK + "\\pentad\\pentad.exe";
    private static final String SHOP = "订单 表.xlsx";
    private static final String IN_USE = " is open in another program, such as Excel";

    private static Wine windows;

    @BeforeAll
    static void unpack(@TempDir Path sandbox) throws IOException {
        windows = new Wine(sandbox, Map.of());
        windows.boot();
        unzip("windows-x86_64-with-java", windows.desk());
        Files.writeString(file("小.fjs"), Unpacked.INSTANCE);
        pentad("convert", "pentad\\examples\\mould-shop", SHOP).succeeds();
    }

    @AfterAll
    static void shutDown() throws IOException {
        windows.close();
    }

    @Test
    void solvesAWorkbookWithAChineseNameThatExcelHasOpen() throws IOException {
        try (Run excel = windows.hold("excel", SHOP)) {
            String summary = pentad("solve", SHOP, "--scheduler", "ffa", "--out", "计划 1.xlsx", "--out", "计划 1.pdf")
                    .succeeds();
            assertTrue(summary.contains("计划 1.xlsx") && summary.contains("84 steps"), summary);
            pentad("check", SHOP, "计划 1.xlsx").succeeds();
        }
        assertTrue(
                Files.readString(file("计划 1.pdf"), StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    }

    @Test
    void showsChineseOnAConsoleWhoseCodePageHasNone() throws IOException {
        windows.onTerminal("wine pentad/pentad.exe solve 没有.xlsx").failsWith(2, "没有.xlsx");
    }

    @Test
    void aLauncherOutsideItsFolderSaysToUnpackInEitherLanguage() throws IOException {
        Path alone = Files.copy(file("pentad/pentad.exe"), file("pentad.exe"));
        windows.run(Wine.DESK + "\\pentad.exe", "--version").failsWith(3, "Unpack the whole archive");
        assertTrue(new String(Files.readAllBytes(alone), StandardCharsets.UTF_16LE).contains("请先解压整个压缩包"));
    }

    @Test
    void expandsWildcards() throws IOException {
        assertEquals(5, makespanOf(pentad("solve", "小*.fjs", "--iterations", "200", "--json")));
    }

    @Test
    void theScriptPassesOnArgumentsAndStatus() throws IOException {
        Run run = windows.run("cmd", "/c", "pentad\\pentad.cmd", "solve", "没有 这个.xlsx", "--json");
        assertEquals(2, run.status(), run::toString);
        assertEquals(
                "没有 这个.xlsx", Results.parse(run.output()).at("/errors/0/file").asText());
    }

    @Test
    void theArchiveWithoutJavaFindsOneOrSaysWhereToGetIt() throws IOException {
        unzip("windows-x86_64", windows.file("C:\\plain"));
        String[] line = {"/c", "C:\\plain\\pentad\\pentad.cmd", "--version"};
        windows.run("cmd", line).failsWith(3, "needs Java 17");
        Run.of(
                        "cp",
                        "-R",
                        file("pentad/runtime").toString(),
                        windows.file("C:\\a java").toString())
                .succeeds();
        String version =
                windows.run(Map.of("JAVA_HOME", "C:\\a java"), "cmd", line).succeeds();
        assertTrue(version.startsWith("Pentad "), version);
    }

    @Test
    void startsFromItsClassArchiveWithTheSettingsOfLinux(@TempDir Path sandbox) throws IOException {
        Map<String, String> verbose = Map.of("JAVA_OPTS", "-XX:+PrintVMOptions -Xlog:class+load");
        String log = windows.run(verbose, PENTAD, "--version").succeeds();
        assertTrue(log.contains("org.pentad.cli.Console source: shared objects file (top)"), "No class archive");
        List<String> onLinux = settingsIn(
                Unpacked.writable(sandbox).pentad(verbose, "--version").succeeds());
        assertTrue(onLinux.size() > 2, onLinux::toString);
        assertEquals(onLinux, settingsIn(log));
    }

    @Test
    void ctrlCKeepsTheBestPlanSoFar() throws IOException {
        try (Run solve = solveAtLength("中断.csv")) {
            interrupt(solve);
            solve.succeeds();
        }
        assertTrue(Files.readAllLines(file("中断.csv")).size() > 84);
    }

    @Test
    void saysWhichFileToCloseBeforeItPlans() throws IOException {
        Files.writeString(file("打开的.xlsx"), "old");
        try (Run excel = windows.hold("excel", "打开的.xlsx")) {
            pentad("solve", SHOP, "--time-limit", "3600", "--out", "打开的.xlsx").failsWith(2, "打开的.xlsx" + IN_USE);
        }
        assertEquals("old", Files.readString(file("打开的.xlsx")));
    }

    @Test
    void keepsTheResultIfItsFilesAreOpenedMeanwhile() throws IOException {
        Files.writeString(file("结果.csv"), "old");
        Files.writeString(file("结果.pentad"), "old");
        try (Run solve = solveAtLength("结果.csv", "结果.pentad", "结果.json");
                Run viewer = windows.hold("viewer", "结果.csv");
                Run excel = windows.hold("excel", "结果.pentad")) {
            interrupt(solve);
            solve.failsWith(2, "结果.csv" + IN_USE + ", so the result is in " + Wine.DESK + "\\结果 (2).csv");
        }
        assertEquals("old", Files.readString(file("结果.csv")));
        assertEquals("old", Files.readString(file("结果.pentad")));
        assertTrue(Results.parse(Files.readString(file("结果.json"))).has("makespan"));
        pentad("check", "结果 (2).pentad", "结果 (2).csv").succeeds();
    }

    @Test
    void replacesNoTableOfAFolderWhileExcelHasOneOpen() throws IOException {
        Path tables = file("表格");
        Run.of("cp", "-R", file("pentad/examples/mould-shop").toString(), tables.toString())
                .succeeds();
        byte[] machines = Files.readAllBytes(
                Files.writeString(tables.resolve("machines.csv"), "\n\n", StandardOpenOption.APPEND));
        Files.write(tables.resolve("~$tasks.xlsx"), new byte[165]);
        try (Run excel = windows.hold("excel", "表格\\tasks.csv");
                Run lock = windows.hold("excel", "表格\\~$tasks.xlsx")) {
            pentad("convert", SHOP, "表格").failsWith(2, "tasks.csv" + IN_USE);
            Run reading = pentad("convert", "表格", "表格.pentad");
            reading.succeeds();
            assertFalse(reading.printed().contains("~$"), reading::toString);
        }
        assertArrayEquals(machines, Files.readAllBytes(tables.resolve("machines.csv")));
    }

    @Test
    void installsCpSatAndSolvesWithItUnlessTheCppRuntimeIsOld() throws IOException {
        Files.copy(Built.siteZip(), file("更新 site.zip"));
        pentad("install", "更新 site.zip", "cpsat").succeeds();
        assertEquals(5, makespanOf(pentad("solve", "小.fjs", "--scheduler", "cpsat", "--json")));

        Path library = file("pentad/runtime/bin/msvcp140.dll");
        byte[] shipped = Files.readAllBytes(library);
        byte[] older = shipped.clone();
        int versionRecord = new String(older, StandardCharsets.ISO_8859_1).indexOf("\u00BD\u0004\u00EF\u00FE");
        older[versionRecord + 8] = 36;
        Files.write(library, older);
        try {
            pentad("solve", "小.fjs", "--scheduler", "cpsat").failsWith(2, "msvcp140.dll is version 14.36. Use");
        } finally {
            Files.write(library, shipped);
        }
    }

    /** Returns once it is planning. */
    private static Run solveAtLength(String... outputs) throws IOException {
        Run solve = pentad(Stream.concat(
                        Stream.of("solve", SHOP, "--time-limit", "3600", "--threads", "1"),
                        Stream.of(outputs).map(name -> "--out=" + name))
                .toArray(String[]::new));
        solve.awaitPrinted("Ctrl-C keeps it");
        return solve;
    }

    /** Wine turns the signal into Windows' Ctrl-C. */
    private static void interrupt(Run run) throws IOException {
        Run.of("sh", "-c", "kill -INT " + run.pid()).succeeds();
    }

    private static List<String> settingsIn(String log) {
        return log.lines()
                .filter(line -> line.startsWith("VM option") && !line.contains("SharedArchiveFile"))
                .sorted()
                .toList();
    }

    private static void unzip(String system, Path folder) throws IOException {
        String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
        Run.of(new ProcessBuilder(jar, "-xf", Built.archive(system).toString())
                        .directory(Files.createDirectories(folder).toFile()))
                .succeeds();
    }

    private static Run pentad(String... arguments) throws IOException {
        return windows.run(PENTAD, arguments);
    }

    private static Path file(String name) {
        return windows.desk().resolve(name);
    }
}
