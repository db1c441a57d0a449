package org.pentad.core.solver;

import java.util.List;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.verify.Verifier;
import org.pentad.core.verify.Violation;

/** A schedule that has passed the verifier, with its problem and measures. There is no other way to get one. */
public final class Solution {
    private final Problem problem;
    private final Schedule schedule;
    private final Measures measures;

    private Solution(Problem problem, Schedule schedule) {
        this.problem = problem;
        this.schedule = schedule;
        measures = new Measures(problem, schedule);
    }

    /**
     * Verifies a schedule.
     *
     * @throws InfeasibleException with every violation, if there are any
     */
    public static Solution verify(Problem problem, Schedule schedule) throws InfeasibleException {
        List<Violation> violations = Verifier.verify(problem, schedule);
        if (!violations.isEmpty()) {
            throw new InfeasibleException(violations);
        }
        return new Solution(problem, schedule);
    }

    /** The problem, without the pins that had to be given up. */
    public Problem problem() {
        return problem;
    }

    /** The schedule, with every step placed. */
    public Schedule schedule() {
        return schedule;
    }

    /** How good it is. */
    public Measures measures() {
        return measures;
    }
}
