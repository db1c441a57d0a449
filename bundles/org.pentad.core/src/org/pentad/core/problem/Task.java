package org.pentad.core.problem;

/**
 * An order or a part.
 *
 * @param name its name
 * @param release the earliest start of its steps
 * @param due when it should be complete, or {@link TimeScale#NEVER}; negative if it is already overdue
 * @param weight what a tick of lateness costs
 * @param completionFloor when its work that has already begun is complete
 */
public record Task(String name, long release, long due, double weight, long completionFloor) {
    /** Refuses a weight that is negative or no number. */
    public Task {
        if (!Double.isFinite(weight) || weight < 0) {
            throw new IllegalArgumentException("Task " + name + " cannot have the weight " + weight);
        }
    }

    /** A task that can start at once, and has no due date. */
    public static Task named(String name) {
        return new Task(name, 0, TimeScale.NEVER, 1, 0);
    }

    /** This task with another release. */
    public Task withRelease(long other) {
        return new Task(name, other, due, weight, completionFloor);
    }

    /** This task with another due date and weight. */
    public Task withDue(long otherDue, double otherWeight) {
        return new Task(name, release, otherDue, otherWeight, completionFloor);
    }

    /** This task, complete no earlier than a time. */
    public Task withCompletionFloor(long other) {
        return new Task(name, release, due, weight, other);
    }

    /** Whether it has a due date. */
    public boolean hasDue() {
        return due < TimeScale.NEVER;
    }

    /** By how much a completion is past the due date, or 0. */
    public long tardiness(long completion) {
        return Math.max(0, completion - due);
    }
}
