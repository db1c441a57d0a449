package org.pentad.launcher;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Turns UTF-8 back into text. A character that is cut between two writes waits for its rest. */
@NonNullByDefault({})
final class DecodingStream extends OutputStream {
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final Consumer<String> receiver;
    private ByteBuffer rest = ByteBuffer.allocate(0);

    DecodingStream(Consumer<String> receiver) {
        this.receiver = receiver;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        rest = ByteBuffer.allocate(rest.remaining() + length)
                .put(rest)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(rest.remaining());
        decoder.decode(rest, text, false);
        receiver.accept(text.flip().toString());
    }
}
