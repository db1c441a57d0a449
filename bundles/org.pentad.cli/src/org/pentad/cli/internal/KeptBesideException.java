package org.pentad.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** Results that are safe, but not under the names that were asked for, since another program has those files open. */
public final class KeptBesideException extends IOException {
    private static final long serialVersionUID = 1;

    /** @param kept for each file that is in use, the one that has its new content */
    public KeptBesideException(Map<Path, Path> kept) {
        super(kept.entrySet().stream()
                        .map(file -> file.getKey() + " is open in another program, such as Excel, so the result is in "
                                + file.getValue() + ". ")
                        .collect(Collectors.joining())
                + "Close the old file, and rename the new one.");
    }
}
