package org.pentad.planning.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.RemainingWork;
import org.pentad.core.timing.PinnedWork;
import org.pentad.core.timing.QueueReplay;
import org.pentad.core.timing.Timing;
import org.pentad.planning.Plan;
import org.pentad.planning.internal.Assemblies;
import org.pentad.planning.internal.RightShift;
import org.pentad.planning.internal.RightShift.Freedom;
import org.pentad.planning.internal.SlackInsertion;
import org.pentad.planning.internal.StepOrder;

/** Where a remedy's trial begins. A second of search neither moves a whole order nor fills a new machine. */
final class RemedyStart {

    private RemedyStart() {}

    static Schedule of(Explanation explanation, Remedy.Kind kind, SolveRequest trial) {
        Plan plan = explanation.plan();
        Problem problem = trial.problem();
        if (kind == Remedy.Kind.HIGHER_WEIGHT) {
            return closedUp(
                    problem,
                    plan.schedule(),
                    Assemblies.of(plan.shop(), Assemblies.root(plan.shop(), explanation.task())));
        }
        Schedule asItIs = closedUp(problem, plan.schedule(), new BitSet());
        if (kind != Remedy.Kind.EXTRA_MACHINE) {
            return asItIs;
        }
        Schedule shared = closedUp(problem, sharedWithLastMachine(problem, plan.schedule()), new BitSet());
        return Score.of(trial, shared).isBetterThan(Score.of(trial, asItIs)) ? shared : asItIs;
    }

    /** The last machine, which is the new one, gets its turn at the steps that it can do. The times only keep the order. */
    private static Schedule sharedWithLastMachine(Problem problem, Schedule present) {
        int added = problem.machineCount() - 1;
        int[] steps = Arrays.stream(QueueReplay.byStart(problem, present))
                .filter(step -> problem.optionOn(step, added) != Problem.NONE
                        && !problem.facts().containsKey(step)
                        && !problem.pins().containsKey(step))
                .toArray();
        int sharers =
                (int) Arrays.stream(steps).map(present::machine).distinct().count() + 1;
        Schedule.Draft shared = present.toDraft();
        for (int position = sharers - 1; position < steps.length; position += sharers) {
            int step = steps[position];
            shared.put(step, added, present.start(step), present.end(step));
        }
        return shared.build();
    }

    /** The present queues, in which some tasks go first. */
    private static Schedule closedUp(Problem problem, Schedule present, BitSet hurried) {
        RemainingWork remaining = new RemainingWork(problem);
        Timing timing = new Timing(remaining.problem());
        Schedule open = remaining.restrict(present);
        Schedule pinnedWork = PinnedWork.of(timing, Optional.of(open)).schedule();
        Schedule.Draft rest = open.toDraft();
        IntStream.range(0, open.stepCount())
                .filter(step -> hurried.get(remaining.problem().taskOf(step)))
                .forEach(step -> rest.put(step, Problem.NONE, 0, 0));
        Schedule others = new RightShift(timing, rest.build(), pinnedWork).shift(Freedom.CLOSE_UP);
        int[] lacking = Arrays.stream(StepOrder.longestFirst(timing))
                .filter(step -> !others.isPlaced(step))
                .toArray();
        return remaining.expand(
                lacking.length == 0
                        ? others
                        : SlackInsertion.insert(
                                timing, others, lacking, SlackInsertion.noDeadlines(remaining.problem(), others)));
    }
}
