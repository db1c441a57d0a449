package org.pentad.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, on files in a folder of the test's own. */
abstract class CommandTestBase {
    /** The optimum is 7. */
    static final String TINY = "2 2\n2 1 1 3 1 2 2\n2 2 1 4 2 2 1 1 4\n";

    @TempDir
    Path folder;

    record Result(int status, String out, String err) {
        Result expect(int expected) {
            assertEquals(expected, status, out + err);
            assertFalse(err.contains("\tat "), err);
            return this;
        }

        Result says(String... parts) {
            Arrays.stream(parts).forEach(part -> assertTrue(out.contains(part), part + " in " + out));
            return this;
        }

        Result complains(String... parts) {
            Arrays.stream(parts).forEach(part -> assertTrue(err.contains(part), part + " in " + err));
            return this;
        }

        /** Follows keys and positions. Standard output must be one object and nothing else. */
        Object json(Object... path) {
            try (JsonParser parser = new JsonFactory().createParser(out)) {
                assertEquals(JsonToken.START_OBJECT, parser.nextToken());
                Object value = read(parser);
                assertEquals(null, parser.nextToken());
                for (Object key : path) {
                    value = key instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(key);
                }
                return value;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        double number(Object... path) {
            return (Double) json(path);
        }

        /** One key of each object in an array. */
        List<Object> each(String array, String key) {
            return ((List<?>) json(array))
                    .stream().<Object>map(item -> ((Map<?, ?>) item).get(key)).toList();
        }

        private static Object read(JsonParser parser) throws IOException {
            JsonToken token = parser.currentToken();
            if (token == JsonToken.START_OBJECT) {
                Map<String, Object> object = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String key = parser.currentName();
                    parser.nextToken();
                    object.put(key, read(parser));
                }
                return object;
            } else if (token == JsonToken.START_ARRAY) {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
                return items;
            } else if (token.isNumeric()) {
                return parser.getDoubleValue();
            } else if (token.isBoolean()) {
                return parser.getBooleanValue();
            }
            return token == JsonToken.VALUE_NULL ? null : parser.getText();
        }
    }

    /** Splits a line at its spaces. A word that begins with ~ is a file in the folder, and each ? is the next value. */
    Result pentad(String line, Object... values) {
        return pentad(console -> {}, line, values);
    }

    Result pentad(Consumer<Console> onConsole, String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        String[] arguments = Arrays.stream(line.split(" "))
                .map(word -> word.equals("?")
                        ? next.next().toString()
                        : word.startsWith("~") ? file(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(out, err);
        onConsole.accept(console);
        return new Result(Pentad.run(console, arguments).code(), out.toString(), err.toString());
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    void edit(String name, String from, String to) throws IOException {
        assertTrue(read(name).contains(from), from + " in " + read(name));
        write(name, read(name).replace(from, to));
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    /** Two mills and a grinder on a day shift, from Monday 1 March. */
    void writeShop() throws IOException {
        write("shop/settings.csv", "Setting,Value\nStart,2027-03-01 08:00\nTime zone,Europe/Berlin\n");
        write("shop/machines.csv", "Machine,Group,Calendar\nMill 1,Mill,Day\nMill 2,Mill,Day\nGrinder,,Day\n");
        write("shop/shifts.csv", "Calendar,Days,From,To\nDay,Mon-Fri,08:00,16:00\n");
        write(
                "shop/processes.csv",
                "Process,Step,Machines,Setup,Time\nPlate,10,Mill,1,11\nPlate,20,Grinder,,4\nPin,10,Grinder,,2\n");
        write("shop/tasks.csv", "Task,Process,Due\nA,Plate,2027-03-02 16:00\nB,Plate,2027-03-02 16:00\n");
        write("old.csv", """
                task,step,machine,start,end
                A,10,Mill 1,2027-03-01T08:00:00+01:00,2027-03-02T12:00:00+01:00
                B,10,Mill 2,2027-03-01T08:00:00+01:00,2027-03-02T12:00:00+01:00
                A,20,Grinder,2027-03-02T12:00:00+01:00,2027-03-02T16:00:00+01:00
                B,20,Grinder,2027-03-03T08:00:00+01:00,2027-03-03T12:00:00+01:00
                """);
    }

    static Path shared(String name) {
        Path path = Path.of(System.getenv().getOrDefault("PENTAD_SHARED", "")).resolve(name);
        assumeTrue(Files.exists(path), "the shared data is not at hand");
        return path;
    }
}
