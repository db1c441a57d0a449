package org.pentad.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Writes maps, lists, streams, numbers, truth values and texts as JSON. An empty optional is {@code null}. */
public final class Json {
    private static final int DECIMALS = 6;

    private Json() {}

    /**
     * Writes one object and a line end, and leaves the writer open.
     *
     * @param asciiOnly whether to escape other characters, for a writer that may not be able to encode them
     */
    public static void write(Map<String, ?> object, Writer out, boolean asciiOnly) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .configure(JsonWriteFeature.ESCAPE_NON_ASCII, asciiOnly)
                .build();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(object, json);
            json.writeRaw('\n');
        }
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            writeArray(items.iterator(), json);
        } else if (value instanceof Stream<?> items) {
            writeArray(items.iterator(), json);
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            write(optional.get(), json);
        } else if (value instanceof Number number) {
            writeNumber(number, json);
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value == null || value instanceof Optional<?>) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }

    private static void writeArray(Iterator<?> items, JsonGenerator json) throws IOException {
        json.writeStartArray();
        while (items.hasNext()) {
            write(items.next(), json);
        }
        json.writeEndArray();
    }

    /** A whole number has no decimal point, so that a script can compare it as it is. */
    private static void writeNumber(Number number, JsonGenerator json) throws IOException {
        if (number instanceof Long || number instanceof Integer) {
            json.writeNumber(number.longValue());
        } else if (Double.isFinite(number.doubleValue())) {
            BigDecimal rounded = BigDecimal.valueOf(number.doubleValue()).setScale(DECIMALS, RoundingMode.HALF_UP);
            json.writeNumber(rounded.stripTrailingZeros().toPlainString());
        } else {
            json.writeNull();
        }
    }
}
