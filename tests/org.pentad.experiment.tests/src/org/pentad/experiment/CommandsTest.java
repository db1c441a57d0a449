package org.pentad.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.cli.Console;
import org.pentad.cli.Pentad;

class CommandsTest {
    private static final String TINY =
            "experiment --scheduler ffa --instances 1 --generations 1 --table 1 --time-limit 1ms --ga-param population=3";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aGeneratedInstanceCanBeSolved(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("made.fjs");
        assertEquals(0, run("generate --tasks 4 --machines 3 --machines-per-step 2 --mean-time 1 --out", file));
        assertEquals("4 3 2.00", Files.readAllLines(file).get(0));
        assertEquals(0, run("solve --scheduler ga --iterations 20 --json", file));
        assertTrue(out.toString().matches("(?s).*\"makespan\" ?: 4\\b.*"), out.toString());
    }

    @Test
    void theSeedAloneDecidesTheInstance() {
        List<String> texts = new ArrayList<>();
        for (int seed : new int[] {1, 1, 2}) {
            out.getBuffer().setLength(0);
            assertEquals(0, run("generate --seed " + seed));
            texts.add(out.toString());
        }
        assertEquals(texts.get(0), texts.get(1));
        assertNotEquals(texts.get(0), texts.get(2));
    }

    @Test
    void theExperimentWritesBothReportsAndReplacesNone(@TempDir Path folder) throws IOException {
        Path earlier = Files.writeString(folder.resolve("experiment.csv"), "earlier");
        assertEquals(0, run(TINY + " --json --out", folder), err::toString);
        assertTrue(out.toString().contains("\"paperV1\""));
        assertEquals("earlier", Files.readString(earlier));
        assertEquals(
                1 + 9 + 9 + 1,
                Files.readAllLines(folder.resolve("experiment-2.csv")).size());
        assertTrue(Files.readString(folder.resolve("experiment-2.html")).contains("<svg"));
    }

    @Test
    void badOptionsAreNamed(@TempDir Path folder) {
        Map<String, String> named = Map.of(
                "generate --tasks 0 --out", "--tasks cannot be 0",
                "generate --machines 3 --machines-per-step 2-4 --out", "within 1-3",
                "generate --tasks 1000000 --machines 100000 --out", "too many",
                "experiment --scheduler nobody --out", "nobody",
                "experiment --instances 0 --out", "--instances cannot be 0",
                "experiment --table 3 --out", "Give 1 to 2",
                "experiment --ga-param colour=red --out", "colour");
        named.forEach((command, expected) -> {
            assertEquals(2, run(command, folder), command);
            assertTrue(err.toString().contains(expected), err::toString);
        });
        assertEquals(2, run("experiment --out", folder.resolve("results.pdf")));
        assertEquals(0, folder.toFile().list().length);
    }

    private int run(String command, Path... files) {
        String[] arguments = Stream.concat(
                        Arrays.stream(command.split(" ")), Arrays.stream(files).map(Path::toString))
                .toArray(String[]::new);
        return Pentad.run(new Console(out, err), arguments).code();
    }
}
