package org.pentad.scheduler.search.internal.spread;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.pentad.core.forecast.PaddedTimes;
import org.pentad.core.problem.Machine;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.core.timing.Retiming;
import org.pentad.core.verify.Verifier;
import org.pentad.scheduler.search.internal.run.SearchRun;

/** Lowers the expected objective: a search on padded times decides the large matters, and trials then place the slack. */
public final class SpreadSearch {
    private static final double SHARE_OF_PADDED = 0.3;

    /** From so many steps on, a padded search needs a greater share, unless it is given a schedule. */
    private static final int MANY_STEPS = 2000;

    private static final double SHARE_OF_PADDED_IF_LARGE = 0.5;

    /** Judging the padded search's schedules takes at most one part in so many of its time. */
    private static final int JUDGING_SHARE = 20;

    private static final int JUDGING_SHARE_GROWTH = 4;

    private final Scheduler onPaper;
    private final SolveRequest request;
    private final SearchRun search;
    private final Optional<Duration> timeLimit;

    private SpreadSearch(Scheduler onPaper, SolveRequest request, SearchRun search) {
        this.onPaper = onPaper;
        this.request = request;
        this.search = search;
        timeLimit = request.timeLimitFor(onPaper.info());
    }

    /** Solves a request whose problem has a spread, with a scheduler for problems that have none. */
    public static SolveResult solve(Scheduler onPaper, SolveRequest request, SolveMonitor monitor) {
        boolean needsMore = request.start().isEmpty() && request.problem().stepCount() >= MANY_STEPS;
        double usual = needsMore ? SHARE_OF_PADDED_IF_LARGE : SHARE_OF_PADDED;
        double share = CellShop.knowsRulesOf(request.problem()) ? usual : 1;
        SolveRequest rest = request.withLowerBound(0);
        if (request.iterations().isPresent()) {
            rest = rest.withIterations(
                    (long) ((1 - share) * request.iterations().getAsLong()));
        }
        try (SearchRun search = new SearchRun(rest, onPaper.info(), monitor, false)) {
            return new SpreadSearch(onPaper, request, search).run(share);
        }
    }

    private SolveResult run(double shareOfPadded) {
        request.start()
                .filter(start -> Verifier.verify(request.problem(), start).isEmpty())
                .ifPresent(start -> search.offer(Retiming.earliest(search.timing(), start)));
        Map<String, Double> statistics = new TreeMap<>(planPaddedIfItFits(shareOfPadded));
        if (shareOfPadded < 1 && !search.isOver()) {
            long makespan = new Measures(request.problem(), search.best()).makespan();
            CellShop shop = new CellShop(search.timing(), request.objective(), makespan);
            if (shop.isFineEnough()) {
                new TrialRefinement(search, shop, search.best()).run();
            } else {
                planPaddedIfItFits(1 - shareOfPadded)
                        .forEach((key, count) -> statistics.merge(key, count, Double::sum));
            }
        }
        search.result().statistics().forEach((key, count) -> statistics.merge(key, count, Double::sum));
        return new SolveResult(search.best(), 0, statistics);
    }

    private Map<String, Double> planPaddedIfItFits(double share) {
        try {
            return planPadded(share, PaddedTimes.USUAL);
        } catch (NoScheduleException e) {
            if (request.problem().machines().stream().noneMatch(Machine::goesDownForGood)) {
                throw e;
            }
            // The time before a machine goes down for good may hold the stated runs alone.
            return planPadded(share, 0);
        }
    }

    private Map<String, Double> planPadded(double share, double padding) {
        SolveRequest part = search.hasSchedule() ? request.withStart(search.best()) : request;
        if (timeLimit.isPresent()) {
            part = part.withTimeLimit(Duration.ofNanos((long) (share * TimeUnit.NANOSECONDS.convert(timeLimit.get()))));
        }
        if (request.iterations().isPresent()) {
            part = part.withIterations((long) (share * request.iterations().getAsLong()));
        }
        PaddedTimes padded = new PaddedTimes(part, search.timing(), padding);
        SolveResult result = onPaper.solve(padded.request(), new PaddedOffers(padded));
        search.offer(padded.onStatedTimes(result.schedule()));
        return result.statistics();
    }

    /** Passes some of the padded search's schedules on. Which ones depends on the clock, so a counted run passes none. */
    private final class PaddedOffers implements SolveMonitor {
        private final PaddedTimes padded;
        private long nextOffer = System.nanoTime();

        /** The first judgings run before the code is compiled, and take many times as long as they soon will. */
        private int judged;

        PaddedOffers(PaddedTimes padded) {
            this.padded = padded;
        }

        @Override
        public boolean isCancelled() {
            return search.isPast(1);
        }

        @Override
        public synchronized void improved(Schedule schedule) {
            long began = System.nanoTime();
            if (timeLimit.isPresent() && began - nextOffer >= 0) {
                search.offer(padded.onStatedTimes(schedule));
                long share = Math.min(JUDGING_SHARE, 2L + JUDGING_SHARE_GROWTH * judged++);
                nextOffer = began + share * (System.nanoTime() - began);
            }
        }
    }
}
