package org.pentad.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pentad.core.input.Finding;
import org.pentad.core.input.Finding.Severity;
import org.pentad.core.input.InputException;
import org.pentad.model.Shop;

/** FJSP and JSP text. */
class BenchmarkFilesTest extends TablesTestCase {
    private static final String[] FLEXIBLE = {"J1 1: M1=3 M2=5", "J1 2: M3=4", "J2 1: M2=6"};

    private ReadResult instance(String text) throws Exception {
        return ShopFiles.read(file("instance", text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 3/2 2 1 3 2 5 1 3 4/1 1 2 6/|1",
                "2 3 1.33/2 2 1 3 2 5 1 3 4/1 1 2 6|1",
                "2 3/2 2 0 3 1 5 1 2 4/1 1 1 6/|0",
                "2 3 1/2 2 0 3 1 5 1 2 4/1 1 1 6/|0",
                "# by hand/2 3 # size//2/2 1 3 2 5/1 3 4/1/1 2 6/|1"
            })
    void baseAndHeaderAreToldByContent(String text, int base) throws Exception {
        ReadResult result = instance(text.replace("/", "\r\n").replace(' ', '\t'));
        assertSteps(result, FLEXIBLE);
        assertEquals("FJSP, " + base + "-based machine numbers", result.description());
        assertEquals(List.of("J1 1 M1 0 to 3", "J1 2 M3 3 to 7", "J2 1 M2 0 to 6"), schedule(result.shop()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 2\n0 3 1 4 0 1\n1 6\n",
                "2 2\n0 3 1 4 0 1 -1 -1\n1 6 -1 -1",
                "2 2\n1 3 2 4 1 1\n2 6\n",
                " instance tiny\n +++++\n A 2x2 instance\n 2 2\n 0 3 1 4 0 1\n 1 6\n +++++\n"
            })
    void jobShopLinesMayDifferAndRevisit(String text) throws Exception {
        assertSteps(instance(text), "J1 1: M1=3", "J1 2: M2=4", "J1 3: M1=1", "J2 1: M2=6");
    }

    @Test
    void formatAndBaseCanBeGiven() throws Exception {
        Path file = file("either.txt", "1 3\n1 1 1 2\n");
        assertWarns(ShopFiles.read(file), "both FJSP and JSP");
        assertSteps(
                ShopFiles.read(file, ReadOptions.DEFAULT.withFormat(BenchmarkFormat.JSP)), "J1 1: M2=1", "J1 2: M2=2");
        assertSteps(
                ShopFiles.read(
                        file,
                        ReadOptions.DEFAULT.withFormat(BenchmarkFormat.FJSP).withBase(0)),
                "J1 1: M2=2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 2/1 1 1 5/1 1 2 5/|3|2 of the 3",
                "2 2/1 1 1 5/2 1 2 5 1|3|cut off",
                "2 2 1/1 1 1 5/1 1 2 x|3|\"x\"",
                "2 2 1/1 1 7 5/1 1 2 5|2|is 7",
                "2 2 1/1 1 1 5/1 1 2 -5|3|is -5",
                "2 2 1/1 1 0 5/1 1 2 5|3|machine 0",
                "1 2 1/1 1 1 5/1 1 2 5|3|follows the last",
                "3 2 1/1 1 1 5/2 1 2 5/2 1 1 4 1 2 4|3|task 2",
                "2 2/0 5 1 5/1 5 0|3|no time",
                "3 2/0 5 1 5/1 5 0 4/0 5|4|cut off",
                "2 2 1/1 1 1 5/1 1 2 2.5|3|2.5",
                "4000000000 10/1 1 1 1|1|1,000,000",
                "5 4000000000/1 1 1 1|1|100,000",
                "1 2 1/2000000000 1 1 1|2|1,000,000"
            })
    void faultsHaveTheirLineAndCause(String text, int line, String cause) throws Exception {
        List<Finding> errors = errors(file("bad.txt", text.replace('/', '\n')));
        assertEquals(List.of("bad.txt!" + line), cells(errors), errors::toString);
        assertSays(errors, cause);
    }

    @Test
    void writtenTextReadsBack() throws Exception {
        ShopFiles.write(instance("2 3\n2 2 0 3 1 5 1 2 4\n1 1 1 6\n").shop(), folder.resolve("a.fjs"));
        assertEquals("2 3 1.33\n2  2 1 3 2 5  1 3 4\n1  1 2 6\n", Files.readString(folder.resolve("a.fjs")));
        assertSteps(ShopFiles.read(folder.resolve("a.fjs")), FLEXIBLE);
    }

    @Test
    void textRefusesWhatItCannotHold() throws Exception {
        Shop dated = read("Process,Step,Machines,Time,Wait\nA,1,M,1,2").shop();
        assertSays(
                assertThrows(InputException.class, () -> ShopFiles.write(dated, folder.resolve("a.fjs")))
                        .findings(),
                "Wait");
        Shop fractional = read(HEADER + "A,1,M,1.5").shop();
        assertSays(
                assertThrows(InputException.class, () -> ShopFiles.write(fractional, folder.resolve("a.fjs")))
                        .findings(),
                "1.5");
        assertFalse(Files.exists(folder.resolve("a.fjs")));
    }

    @Test
    void everyPublicInstanceIsToldWithoutItsExtension() throws Exception {
        List<Path> files;
        try (Stream<Path> all = Files.walk(shared("benchmarks"))) {
            files = all.filter(path -> path.toString().matches(".*\\.(fjs|jsp)"))
                    .toList();
        }
        assertFalse(files.isEmpty());
        for (Path path : files) {
            ReadResult result =
                    ShopFiles.read(Files.copy(path, folder.resolve("instance"), StandardCopyOption.REPLACE_EXISTING));
            assertEquals(
                    path.toString().endsWith("fjs") ? "FJSP, 1-based machine numbers" : "JSP, 0-based machine numbers",
                    result.description(),
                    path::toString);
            assertTrue(
                    result.findings().stream().allMatch(finding -> finding.severity() == Severity.NOTE),
                    path::toString);
        }
        assertEquals(
                steps(ShopFiles.read(shared("benchmarks/brandimarte/mk01.fjs")).shop()),
                steps(ShopFiles.read(shared("benchmarks/zero-based/mk01.txt")).shop()));
    }

    @Test
    void noCutWithinTheNumbersOfAFlexibleInstancePasses() throws Exception {
        String whole =
                Files.readString(shared("benchmarks/zero-based/mk01.txt")).strip();
        for (int length = 1; length < whole.length(); length++) {
            assertFalse(errors(file("cut.txt", whole.substring(0, length))).isEmpty());
        }
    }
}
