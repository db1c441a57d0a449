package org.pentad.io.internal.grid;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.pentad.core.input.InputException;

/**
 * A first pass over an xlsx workbook's parts. It holds them to the limits before a parser sees them, and finds what the
 * parser does not tell: merged cells, and formulas that were never computed.
 */
final class WorkbookScan {
    private static final Pattern MERGE = Pattern.compile("<(?:\\w+:)?mergeCell\\s[^>]*?ref=[\"']([^\"']+)");
    private static final Pattern RELATION = Pattern.compile("<(?:\\w+:)?Relationship\\s[^>]*");
    private static final Pattern COMPUTED = Pattern.compile("</f><v>(?!0<)[^<]");

    private final Path file;
    private final Map<String, List<String>> mergesByPart = new HashMap<>();
    private final Map<String, String> partsById = new HashMap<>();
    private long unpacked;
    private int mergeCount;
    private boolean hasStyles;
    private boolean needsRespelling;
    private boolean computesOnLoad;
    private boolean hasComputedFormula;

    WorkbookScan(Path file) throws IOException, InputException {
        this.file = file;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            checkClaimedSize(zip);
            for (ZipEntry part : xmlParts(zip)) {
                long start = unpacked;
                forEachChunk(zip, part, chunk -> {
                    unpacked += chunk.length();
                    checkSize(part.getName(), unpacked - start);
                    inspect(part.getName(), chunk);
                });
            }
        }
    }

    private void checkClaimedSize(ZipFile zip) throws InputException {
        long claimed = xmlParts(zip).stream()
                .mapToLong(part -> Math.min(part.getSize(), Integer.MAX_VALUE))
                .sum();
        FileLimits.checkBytes(file, claimed, FileLimits.UNPACKED_BYTES, "limit.unpacked");
    }

    private void checkSize(String part, long bytes) throws InputException {
        FileLimits.checkBytes(file, unpacked, FileLimits.UNPACKED_BYTES, "limit.unpacked");
        if (part.toLowerCase(Locale.ROOT).contains("sharedstrings")) {
            FileLimits.checkBytes(file, bytes, FileLimits.SHARED_STRING_BYTES, "limit.sharedStrings");
        } else if (!part.contains("sheet") && !part.contains("pivot") && !part.contains("calcChain")) {
            FileLimits.checkBytes(file, bytes, FileLimits.STYLE_BYTES, "limit.otherPart");
        }
    }

    private void inspect(String part, String chunk) throws InputException {
        if (!part.contains("sheets/")) {
            hasStyles |= chunk.contains("spreadsheetml.styles+xml");
            computesOnLoad |= chunk.contains("fullCalcOnLoad=\"1\"");
        }
        hasComputedFormula = hasComputedFormula
                || chunk.contains("f><v>") && COMPUTED.matcher(chunk).find();
        needsRespelling |= XlsxRespelling.isNeeded(part, chunk);
        if (chunk.contains("mergeCell")) {
            for (Matcher merge = MERGE.matcher(chunk); merge.find(); ) {
                FileLimits.check(file, ++mergeCount, FileLimits.ROWS, "limit.merges");
                mergesByPart
                        .computeIfAbsent(lastName(part), unused -> new ArrayList<>())
                        .add(merge.group(1));
            }
        }
        if (part.endsWith("workbook.xml.rels")) {
            RELATION.matcher(chunk)
                    .results()
                    .forEach(tag ->
                            partsById.put(attribute(tag.group(), "Id"), lastName(attribute(tag.group(), "Target"))));
        }
    }

    /** The merged ranges of a sheet, such as {@code A2:A5}. */
    List<String> merges(String relationId) {
        return mergesByPart.getOrDefault(partsById.get(relationId), List.of());
    }

    /** Whether a program wrote 0 for every formula, and left the computing to the spreadsheet. */
    boolean hasPlaceholderValues() {
        return computesOnLoad && !hasComputedFormula;
    }

    ReadableWorkbook open() throws IOException, InputException {
        ReadingOptions options = new ReadingOptions(hasStyles, true);
        if (!needsRespelling && Files.size(file) > FileLimits.TEXT_BYTES) {
            return new ReadableWorkbook(file.toFile(), options);
        }
        // Given a damaged file, the library leaves it open, and on Windows Excel could then not save a repair.
        return new ReadableWorkbook(
                new ByteArrayInputStream(needsRespelling ? respelled() : Files.readAllBytes(file)), options);
    }

    private byte[] respelled() throws IOException, InputException {
        FileLimits.checkBytes(file, Files.size(file), FileLimits.TEXT_BYTES, "limit.textBytes");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : xmlParts(zip)) {
                copy.putNextEntry(new ZipEntry(part.getName()));
                XlsxRespelling respelling = new XlsxRespelling();
                forEachChunk(
                        zip, part, chunk -> copy.write(respelling.apply(chunk).getBytes(StandardCharsets.ISO_8859_1)));
            }
        }
        return bytes.toByteArray();
    }

    private void forEachChunk(ZipFile zip, ZipEntry part, XmlChunks.Handler handler)
            throws IOException, InputException {
        try (InputStream stream = zip.getInputStream(part)) {
            XmlChunks.forEach(file, stream, handler);
        }
    }

    private static List<ZipEntry> xmlParts(ZipFile zip) {
        return zip.stream()
                .map(ZipEntry.class::cast)
                .filter(part -> part.getName().toLowerCase(Locale.ROOT).matches(".*(\\.xml|\\.rels|sheets/[^/]+)"))
                .toList();
    }

    private static String attribute(String tag, String name) {
        Matcher value = Pattern.compile("\\s" + name + "=[\"']([^\"']*)").matcher(tag);
        return value.find() ? value.group(1) : "";
    }

    private static String lastName(String part) {
        return part.substring(part.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }
}
