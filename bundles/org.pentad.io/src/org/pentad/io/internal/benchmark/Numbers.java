package org.pentad.io.internal.benchmark;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Spelling;

/** A cursor over the numbers of a benchmark file, which passes over spaces and comments. */
final class Numbers {
    /** What is wrong at a position of the text. */
    static final class Fault extends Exception {
        private static final long serialVersionUID = 1L;

        private final int line;
        private final int offset;

        Fault(int line, int offset, String message) {
            super(message, null, false, false);
            this.line = line;
            this.offset = offset;
        }

        int line() {
            return line;
        }

        int offset() {
            return offset;
        }
    }

    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}(\\.0*)?");
    private static final int SAFE_DIGITS = 18;

    private final String text;
    private int offset;
    private int line = 1;
    private int lastLine = 1;

    Numbers(String text) {
        this.text = text;
        skipGap();
    }

    boolean atEnd() {
        return offset >= text.length();
    }

    /** Whether the next word is on the line of the last one. */
    boolean hasMoreOnLine() {
        return !atEnd() && line == lastLine;
    }

    /** The line of the last word. */
    int line() {
        return lastLine;
    }

    boolean atNumber() {
        return !atEnd() && Character.isDigit(text.charAt(offset));
    }

    /** Whether the text ends without a line end, as one that was cut off does. */
    boolean endsAbruptly() {
        return !text.endsWith("\n") && !text.endsWith("\r");
    }

    String word() {
        int start = offset;
        while (offset < text.length() && !isGap(text.charAt(offset))) {
            offset++;
        }
        String word = text.substring(start, offset);
        lastLine = line;
        skipGap();
        return word;
    }

    void skipLine() {
        do {
            word();
        } while (hasMoreOnLine());
    }

    /**
     * The next whole number.
     *
     * @param what the message key of its role, for the task that is being read
     */
    long next(String what, int task) throws Fault {
        if (atEnd()) {
            throw fault("benchmark.ends", Messages.text(what, task));
        }
        long value = 0;
        int end = offset;
        while (end < text.length()
                && end - offset < SAFE_DIGITS
                && text.charAt(end) >= '0'
                && text.charAt(end) <= '9') {
            value = value * 10 + text.charAt(end++) - '0';
        }
        if (end == text.length() || isGap(text.charAt(end))) {
            offset = end;
            lastLine = line;
            skipGap();
            return value;
        }
        String word = word();
        if (!WHOLE.matcher(Spelling.fold(word)).matches()) {
            throw fault("benchmark.notWhole", Messages.excerpt(word), Messages.text(what, task));
        }
        return new BigDecimal(Spelling.fold(word)).longValue();
    }

    /** The next whole number, which must lie in a range. */
    int next(String what, int task, long least, long most) throws Fault {
        return within(next(what, task), what, task, least, most);
    }

    int within(long value, String what, int task, long least, long most) throws Fault {
        if (value < least || value > most) {
            throw fault("benchmark.range", Messages.text(what, task), value, least, Messages.count(most));
        }
        return (int) value;
    }

    Fault fault(String key, @Nullable Object... arguments) {
        return new Fault(lastLine, offset, Messages.text(key, arguments));
    }

    private void skipGap() {
        boolean comment = false;
        while (offset < text.length()) {
            char next = text.charAt(offset);
            if (next == '\n' || next == '\r' && !text.startsWith("\n", offset + 1)) {
                line++;
                comment = false;
            }
            comment |= next == '#' || next == '`' || next == '%';
            if (!comment && !isGap(next)) {
                return;
            }
            offset++;
        }
    }

    private static boolean isGap(char character) {
        return character <= ' ' || character == '#' || character == '\u00A0' || character == '\u3000';
    }
}
