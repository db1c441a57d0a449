package org.pentad.io.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pentad.core.input.InputException;
import org.pentad.io.value.Suggestions;

/** What a file is, told by its first bytes: exports often carry the wrong extension. */
public enum FileKind {
    FOLDER,
    WORKBOOK,
    MODEL,
    TEXT;

    private static final int HEAD_BYTES = 2048;
    private static final Pattern MARKUP = Pattern.compile("\\s*<(\\?xml|!doctype|html|table|meta|head|body)");

    /** Tells the kind, and refuses by name the kinds that are not read. */
    public static FileKind of(Path path) throws InputException {
        if (Files.isDirectory(path)) {
            return FOLDER;
        }
        if (extension(path).equals("pentad")) {
            return MODEL;
        }
        String head = head(path);
        if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return WORKBOOK;
        }
        if (head.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw FileLimits.refusal(path, extension(path).equals("xlsx") ? "file.protected" : "file.xls");
        }
        if (head.startsWith("%PDF") || head.startsWith("\u001F\u008B") || head.startsWith("\u0089PNG")) {
            throw FileLimits.refusal(path, "file.binary");
        }
        String text = head.replaceAll("[^\\s\\p{Graph}]", "").toLowerCase(Locale.ROOT);
        if (MARKUP.matcher(text).lookingAt()) {
            if (text.contains("xmlns:pentad")) {
                return MODEL;
            }
            throw FileLimits.refusal(path, "file.markup");
        }
        return TEXT;
    }

    /** The extension in lower case, without its dot. */
    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.lastIndexOf('.') <= 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The file's name without its extension. */
    public static String stem(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        return name.lastIndexOf('.') <= 0 || Files.isDirectory(path) ? name : name.substring(0, name.lastIndexOf('.'));
    }

    private static String head(Path path) throws InputException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A pipe can be read only once.
            return "";
        }
        try (InputStream stream = Files.newInputStream(path)) {
            return new String(stream.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException exception) {
            throw unreadable(path, exception);
        }
    }

    static InputException unreadable(Path path, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return FileLimits.refusal(path, "file.missing", similarFile(path));
        }
        return cause instanceof AccessDeniedException
                ? FileLimits.refusal(path, "file.denied")
                : FileLimits.refusal(path, "file.unreadable", String.valueOf(cause.getMessage()));
    }

    private static String similarFile(Path path) {
        try (Stream<Path> siblings = Files.list(path.toAbsolutePath().getParent())) {
            List<String> names = siblings.limit(FileLimits.SHEETS)
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
            return Suggestions.didYouMean(path.getFileName().toString(), names);
        } catch (IOException exception) {
            return "";
        }
    }
}
