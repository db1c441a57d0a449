package org.pentad.scheduler.cpsat.internal;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Rule;
import org.pentad.core.scheduler.Parameter;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.core.text.Texts;

/** Constraint programming with OR-Tools: slower than a local search on large shops, but it can prove a plan the best. */
@Component(service = Scheduler.class)
public final class CpSatScheduler implements Scheduler {
    static final Texts TEXTS = Texts.of(CpSatScheduler.class);

    private static final int RANK = 60;
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    static Parameter.Decimal gap() {
        return new Parameter.Decimal("gap", TEXTS.get("gap.label"), TEXTS.get("gap.description"), 0, 0, 100);
    }

    static Parameter.Flag hint() {
        return new Parameter.Flag("hint", TEXTS.get("hint.label"), TEXTS.get("hint.description"), true);
    }

    @Override
    public SchedulerInfo info() {
        return new SchedulerInfo("cpsat", TEXTS.get("name"), TEXTS.get("description"))
                .withRank(RANK)
                .withRules(Rule.original())
                .withRule(Rule.OVERTIME)
                .withRule(Rule.OPERATORS)
                .withRule(Rule.TOOLS)
                .withRule(Rule.BATCHES)
                .withObjectives(Set.of(Objective.MAKESPAN, Objective.TARDINESS))
                .withParameters(List.of(gap(), hint()))
                .withDefaultTimeLimit(DEFAULT_TIME);
    }

    @Override
    public SolveResult solve(SolveRequest request, SolveMonitor monitor) {
        SolverBudget allowance = new SolverBudget(request, info(), monitor);
        NativeLibraries.load();
        return new RegionRounds(request, monitor, allowance).run();
    }
}
