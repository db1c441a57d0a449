package org.example.dispatch;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Rule;
import org.pentad.core.scheduler.Parameter;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;

/** A scheduler that, of the steps that could start next, always takes the one that its rule likes best. */
abstract class DispatchRule implements Scheduler {
    static final Parameter.Decimal LOOKAHEAD = new Parameter.Decimal(
            "lookahead",
            "Lookahead",
            "How long a machine may wait for a better step: from 0, never, to 1, as long as another step would take.",
            0,
            0,
            1);

    /** Listed one by one, so that a rule that Pentad adds later is not claimed untested. */
    private static final Set<Rule> RULES = EnumSet.of(
            Rule.CALENDARS,
            Rule.OUTSOURCING,
            Rule.CHANGEOVERS,
            Rule.WAITS,
            Rule.RELEASES,
            Rule.GRAPHS,
            Rule.INSTANT_STEPS,
            Rule.PINS,
            Rule.WORK_IN_PROGRESS);

    private final SchedulerInfo info;

    DispatchRule(String id, String name, String description, Objective objective) {
        info = new SchedulerInfo(id, name, description)
                .withRules(RULES)
                .withObjectives(Set.of(objective))
                .withParameters(List.of(LOOKAHEAD));
    }

    /** A number for each step. The lowest goes first. */
    abstract long[] priorities(Problem problem);

    @Override
    public SchedulerInfo info() {
        return info;
    }

    @Override
    public SolveResult solve(SolveRequest request, SolveMonitor monitor) {
        Dispatcher dispatcher = new Dispatcher(request, priorities(request.problem()), LOOKAHEAD.valueIn(request));
        return SolveResult.of(dispatcher.run(monitor));
    }

    /** A step's setup and run on its fastest machine. */
    static long leastWork(Problem problem, int step) {
        long least = Long.MAX_VALUE;
        for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
            least = Math.min(least, problem.work(option));
        }
        return least;
    }
}
