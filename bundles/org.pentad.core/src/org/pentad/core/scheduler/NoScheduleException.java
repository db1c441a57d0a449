package org.pentad.core.scheduler;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.text.Texts;

/** There is no schedule, or none was found. The message says why, and what a user can do about it. */
public final class NoScheduleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** With a message for a user. */
    public NoScheduleException(String message) {
        super(message);
    }

    /** For a step whose machines are all closed or down before it can end. */
    public static NoScheduleException noTimeFor(Problem problem, int step) {
        String machines = IntStream.range(problem.firstOption(step), problem.endOption(step))
                .mapToObj(option -> problem.machine(problem.machineOf(option)).name())
                .collect(Collectors.joining(", "));
        return new NoScheduleException(
                Texts.of(NoScheduleException.class).get("noTime", problem.describe(step), machines));
    }
}
