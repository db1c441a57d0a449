package org.pentad.planning.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pentad.core.forecast.Forecast;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.core.solver.SolveListener;
import org.pentad.core.solver.Solver;
import org.pentad.core.timing.Timing;
import org.pentad.core.verify.Verifier;
import org.pentad.planning.Plan;
import org.pentad.planning.daily.RemedyTrial;
import org.pentad.planning.explain.WhatIfs.WhatIf;
import org.pentad.planning.internal.Stability;

/** Tries changes to the shop that might bring an explained task forward, each by really replanning. */
public final class Remedies {
    /** The time for each trial, unless the request has a limit or iterations. There are at most eight trials. */
    public static final Duration DEFAULT_TIME_EACH = Duration.ofSeconds(1);

    /** A remedy is to be judged, and taken, for itself: not with a new plan for the whole shop. */
    private static final double STABILITY = 4;

    private static final Comparator<Remedy> BEST_FIRST = Comparator.comparingLong(Remedy::gain)
            .thenComparingDouble(Remedy::objectiveGain)
            .reversed();

    private Remedies() {}

    /**
     * The remedies, the one that gains most first. When it is cancelled, those that have been tried.
     *
     * @param request the objective, limits and parameters of each trial; its problem is replaced
     */
    public static List<Remedy> rank(
            Explanation explanation, Scheduler scheduler, SolveRequest request, BooleanSupplier cancelled)
            throws SolveException {
        return trials(explanation, scheduler, request, cancelled).stream()
                .map(RemedyTrial::remedy)
                .toList();
    }

    /** As {@link #rank}, with each remedy's schedule and its change to the shop. */
    public static List<RemedyTrial> trials(
            Explanation explanation, Scheduler scheduler, SolveRequest request, BooleanSupplier cancelled)
            throws SolveException {
        return trials(explanation, scheduler, request, cancelled, soFar -> {});
    }

    /** The same, which tells a listener of the ranking so far after each trial. */
    public static List<RemedyTrial> trials(
            Explanation explanation,
            Scheduler scheduler,
            SolveRequest request,
            BooleanSupplier cancelled,
            Consumer<List<RemedyTrial>> listener)
            throws SolveException {
        boolean limited =
                request.timeLimit().isPresent() || request.iterations().isPresent();
        SolveRequest each = limited ? request : request.withTimeLimit(DEFAULT_TIME_EACH);
        Plan plan = explanation.plan();
        List<RemedyTrial> remedies = new ArrayList<>();
        Map<Objective, Baseline> baselines = new EnumMap<>(Objective.class);
        for (WhatIf whatIf : new WhatIfs(explanation).all(request.objective())) {
            if (cancelled.getAsBoolean()) {
                break;
            }
            // Measured with the plan's own weights, so that a higher one does not hide what it costs the others.
            Problem measured = whatIf.problem().withTasks(plan.problem().tasks());
            SolveRequest trial = each.withProblem(whatIf.problem())
                    .withObjective(whatIf.objective())
                    .withBaseline(baselines.computeIfAbsent(whatIf.objective(), objective -> new Stability(
                                    plan.problem(), objective, plan.schedule(), plan.schedule())
                            .baseline(STABILITY)));
            Schedule schedule = replan(trial, RemedyStart.of(explanation, whatIf.kind(), trial), scheduler, cancelled);
            Remedy remedy = judge(explanation, whatIf, measured, schedule, request.objective());
            remedies.add(new RemedyTrial(remedy, schedule, whatIf.change()));
            remedies.sort(Comparator.comparing(RemedyTrial::remedy, BEST_FIRST));
            listener.accept(List.copyOf(remedies));
        }
        return List.copyOf(remedies);
    }

    /** With a spread, it is the safe date and the expected objective that a remedy has to improve. */
    private static Remedy judge(
            Explanation explanation, WhatIf whatIf, Problem measured, Schedule schedule, Objective objective) {
        Measures measures = new Measures(measured, schedule);
        long completion = measures.completion(explanation.task());
        double value = measures.of(objective);
        if (measured.hasSpread()) {
            Forecast forecast = Forecast.of(new Timing(measured), schedule);
            completion = Math.max(completion, forecast.safeCompletion(explanation.task()));
            value = forecast.expected(objective);
        }
        Plan plan = explanation.plan();
        return new Remedy(
                whatIf.kind(),
                whatIf.subject(),
                completion,
                plan.safeCompletion(explanation.task()) - completion,
                plan.valueOf(objective) - value,
                whatIf.days());
    }

    private static Schedule replan(SolveRequest trial, Schedule start, Scheduler scheduler, BooleanSupplier cancelled)
            throws SolveException {
        Schedule found = Solver.solve(scheduler, trial.withStart(start), new SolveListener() {
                    @Override
                    public boolean isCancelled() {
                        return cancelled.getAsBoolean();
                    }
                })
                .solution()
                .schedule();
        // A scheduler that ignores its start may do worse than the plan's own order.
        boolean startIsBetter = Score.of(trial, start).isBetterThan(Score.of(trial, found));
        return startIsBetter && Verifier.verify(trial.problem(), start).isEmpty() ? start : found;
    }
}
