package org.pentad.planning.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Changes;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.planning.Plan;

/**
 * What a new plan changes.
 *
 * @param tasks the tasks that are new or complete at another time, the one that slips most first
 * @param changes how many steps move
 */
public record Impact(List<TaskShift> tasks, Changes changes) {
    /** Compares a plan with the schedule before it, which is in the same numbers and may lack steps. */
    public static Impact of(Schedule before, Plan after) {
        Problem problem = after.problem();
        Measures former = new Measures(problem, before);
        List<TaskShift> shifts = new ArrayList<>();
        for (int task = 0; task < problem.taskCount(); task++) {
            boolean wasPlanned = IntStream.range(problem.firstStep(task), problem.endStep(task))
                    .anyMatch(before::isPlaced);
            long completion = after.measures().completion(task);
            if (!wasPlanned || former.completion(task) != completion) {
                OptionalLong was = wasPlanned ? OptionalLong.of(former.completion(task)) : OptionalLong.empty();
                shifts.add(
                        new TaskShift(task, was, completion, problem.task(task).due()));
            }
        }
        shifts.sort(Comparator.comparingLong(TaskShift::slip).reversed());
        return new Impact(List.copyOf(shifts), Changes.between(problem, before, after.schedule()));
    }

    /** The tasks that are complete later than before. */
    public List<TaskShift> slipping() {
        return tasks.stream().filter(shift -> shift.slip() > 0).toList();
    }

    /** The tasks that are late, and were not. */
    public List<TaskShift> becomingLate() {
        return tasks.stream().filter(TaskShift::becomesLate).toList();
    }

    /**
     * How one task's completion changes.
     *
     * @param task the task
     * @param before its former completion; empty if it is new
     * @param after its completion now
     * @param due its due date, or {@link TimeScale#NEVER}
     */
    public record TaskShift(int task, OptionalLong before, long after, long due) {
        /** By how many ticks it is later; negative if it is earlier, and 0 if it is new. */
        public long slip() {
            return after - before.orElse(after);
        }

        /** Whether it is late now. */
        public boolean isLate() {
            return after > due;
        }

        /** Whether it is late now, and was on time or is new. */
        public boolean becomesLate() {
            return isLate() && before.orElse(due) <= due;
        }
    }
}
