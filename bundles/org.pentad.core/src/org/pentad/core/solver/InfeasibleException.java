package org.pentad.core.solver;

import java.util.List;
import org.pentad.core.verify.Violation;

/** A schedule breaks rules. The message is that of the first violation. */
public final class InfeasibleException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Violation> violations;

    InfeasibleException(List<Violation> violations) {
        super(violations.get(0).message());
        this.violations = violations;
    }

    /** Every violation. */
    public List<Violation> violations() {
        return violations;
    }
}
