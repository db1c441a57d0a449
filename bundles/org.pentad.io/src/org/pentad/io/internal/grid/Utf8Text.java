package org.pentad.io.internal.grid;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.pentad.io.grid.CsvText;

/** Bytes read as UTF-8, with those that are not UTF-8 read in a one-byte code page. */
final class Utf8Text {
    private final String text;
    private int strayBytes;
    private int firstStray;

    Utf8Text(byte[] bytes, Charset fallback) {
        String whole = new String(bytes, StandardCharsets.UTF_8);
        text = whole.indexOf('\uFFFD') < 0 ? whole : decodeMixed(bytes, fallback);
    }

    private String decodeMixed(byte[] bytes, Charset fallback) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        while (decoder.decode(input, output, true).isError()) {
            if (strayBytes++ == 0) {
                firstStray = output.position();
            }
            output.put(new String(new byte[] {input.get()}, fallback));
        }
        return output.flip().toString();
    }

    String text() {
        return text;
    }

    int strayBytes() {
        return strayBytes;
    }

    int firstStrayLine() {
        return 1
                + (int) text.chars()
                        .limit(firstStray)
                        .filter(letter -> letter == '\n')
                        .count();
    }

    /** Two-byte code pages form valid UTF-8 now and then by chance, but not most of the time. */
    boolean isMostlyValid() {
        long valid = text.chars().filter(letter -> letter > Byte.MAX_VALUE).count() - strayBytes;
        return valid >= 2L * strayBytes || text.startsWith(CsvText.BYTE_ORDER_MARK);
    }
}
