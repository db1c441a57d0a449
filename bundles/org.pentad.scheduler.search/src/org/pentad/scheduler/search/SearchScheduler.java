package org.pentad.scheduler.search;

import java.time.Duration;
import java.util.EnumSet;
import org.osgi.service.component.annotations.Component;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Rule;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.core.text.Texts;
import org.pentad.scheduler.ffa.TunedFfaScheduler;
import org.pentad.scheduler.search.internal.plain.PlainEngine;
import org.pentad.scheduler.search.internal.resource.ResourceEngine;
import org.pentad.scheduler.search.internal.run.SearchRun;
import org.pentad.scheduler.search.internal.shop.ShopEngine;
import org.pentad.scheduler.search.internal.spread.SpreadSearch;

/**
 * The default scheduler. It starts from a given schedule, or from those of another scheduler and its own, and improves
 * the best on all threads until it is stopped or meets the lower bound. An iteration is one move on any thread.
 */
@Component(service = Scheduler.class)
public final class SearchScheduler implements Scheduler {
    private static final Texts TEXTS = Texts.of(SearchScheduler.class);
    private static final SchedulerInfo INFO = new SchedulerInfo("search", TEXTS.get("name"), TEXTS.get("description"))
            .withRank(100)
            .withRules(Rule.original())
            .withRule(Rule.OVERTIME)
            .withRule(Rule.OPERATORS)
            .withRule(Rule.TOOLS)
            .withRule(Rule.BATCHES)
            .withRule(Rule.SETUP_AHEAD)
            .withRule(Rule.OVERLAP)
            .withObjectives(EnumSet.allOf(Objective.class))
            .withSpreadPlanning()
            .withDefaultTimeLimit(Duration.ofSeconds(10));

    private final Scheduler starter;

    /** Starts from the schedule of {@code ffa-tuned}. */
    public SearchScheduler() {
        this(new TunedFfaScheduler());
    }

    /** Starts from another scheduler's schedule. */
    public SearchScheduler(Scheduler starter) {
        this.starter = starter;
    }

    @Override
    public SchedulerInfo info() {
        return INFO;
    }

    @Override
    public SolveResult solve(SolveRequest request, SolveMonitor monitor) {
        return request.problem().hasSpread()
                ? SpreadSearch.solve(this, request, monitor)
                : solve(request, monitor, false);
    }

    /** An audited run compares its state with a full recomputation after every move and every undo. */
    SolveResult solve(SolveRequest request, SolveMonitor monitor, boolean audited) {
        try (SearchRun search = new SearchRun(request, INFO, monitor, audited)) {
            if (search.timing().hasResources()) {
                new ResourceEngine(search).run();
                return search.result();
            }
            ShopEngine engine = new ShopEngine(search);
            engine.begin(starter);
            if (search.isOver() || request.problem().stepCount() == 0) {
                return search.result();
            }
            if (PlainEngine.suits(search)) {
                engine.shortenPlain();
            } else {
                engine.improve();
            }
            return search.result();
        }
    }
}
