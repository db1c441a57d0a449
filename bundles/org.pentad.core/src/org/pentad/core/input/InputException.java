package org.pentad.core.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** An input cannot be used. It carries every finding, so that the user can mend them all at once. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Finding[] findings;

    /** For findings of which at least one is an error. */
    public InputException(List<Finding> findings) {
        this.findings = findings.toArray(Finding[]::new);
    }

    /** For a single error. */
    public InputException(Place place, String message) {
        this(List.of(Finding.error(place, message)));
    }

    /** The errors, with any warnings and notes that were found beside them. */
    public List<Finding> findings() {
        return List.of(findings);
    }

    /** The errors, one a line. */
    @Override
    public String getMessage() {
        return Arrays.stream(findings)
                .filter(Finding::isError)
                .map(Finding::toString)
                .collect(Collectors.joining("\n"));
    }
}
