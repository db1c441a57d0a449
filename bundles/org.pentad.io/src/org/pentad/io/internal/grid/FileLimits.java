package org.pentad.io.internal.grid;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Limits;
import org.pentad.core.input.Place;
import org.pentad.io.internal.text.Messages;

/** How large an input may be. Together these keep reading within a heap of 1 GB. */
public final class FileLimits {
    public static final int MEGABYTE = 1 << 20;
    public static final long TEXT_BYTES = 128L * MEGABYTE;
    public static final long UNPACKED_BYTES = Limits.FILE_BYTES;
    public static final long SHARED_STRING_BYTES = 64L * MEGABYTE;
    public static final long STYLE_BYTES = 32L * MEGABYTE;
    public static final int ROWS = 3_000_000;
    public static final int COLUMNS = 16_384;
    public static final int CELLS = 30_000_000;
    public static final int DIFFERENT_VALUES = 2_500_000;
    public static final long CHARACTERS = 64_000_000;
    public static final int CELL_CHARACTERS = 32_767;
    public static final int SHEETS = 1_000;

    private FileLimits() {}

    /** The refusal of a whole file. */
    public static InputException refusal(Path file, String key, @Nullable Object... arguments) {
        return refusalAt(file, 0, key, arguments);
    }

    /** The refusal of a file because of one line, counted from 1. */
    public static InputException refusalAt(Path file, int line, String key, @Nullable Object... arguments) {
        return new InputException(Place.line(file.toString(), line), Messages.text(key, arguments));
    }

    /** Refuses the file if it has more than the limit of what the key names. */
    public static void check(Path file, long amount, long limit, String key) throws InputException {
        if (amount > limit) {
            throw refusal(file, "limit", Messages.text(key, Messages.count(limit)));
        }
    }

    /** Refuses the file if it has more bytes than the limit. */
    public static void checkBytes(Path file, long bytes, long limit, String key) throws InputException {
        if (bytes > limit) {
            throw refusal(file, "limit", Messages.text(key, limit / MEGABYTE));
        }
    }
}
