package org.pentad.ui.analysis.internal.ffa;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.pentad.analysis.decisions.DecisionLog;
import org.pentad.core.files.AtomicFile;
import org.pentad.core.input.InputException;
import org.pentad.core.scheduler.Decision;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.core.text.Texts;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.Planner;
import org.pentad.planning.Schedulers;
import org.pentad.planning.ShopProblem;
import org.pentad.report.DecisionTrace;
import org.pentad.ui.Findings;
import org.pentad.ui.ShopSession;

/** A run of a scheduler, with the decisions that made its plan. */
record Recording(SchedulerInfo scheduler, Plan plan, DecisionLog log) {
    private static final int ITERATIONS_ON_LARGE_SHOPS = 2;

    /**
     * Runs a scheduler on a shop, with the parameters of the current schedule if it made that. For a job.
     *
     * @param progress hears of the share that is done
     */
    static Recording of(
            ShopSession session, Schedulers.Entry scheduler, IProgressMonitor monitor, DoubleConsumer progress)
            throws InputException, SolveException {
        ShopProblem shop = session.problem();

        DecisionLog log = new DecisionLog(shop.problem());
        SolveRequest request = session.plan()
                .map(Plan::provenance)
                .filter(made -> made.scheduler().equals(scheduler.info().id()))
                .map(made -> SolveRequest.of(shop.problem())
                        .withObjective(made.objective())
                        .withParameters(made.parameters()))
                .orElse(SolveRequest.of(shop.problem()));
        if (!log.isPartial()) {
            Plan plan = Planner.solve(
                    shop,
                    scheduler.scheduler(),
                    request.withDecisions(log),
                    listener(monitor::isCanceled, log, progress));
            return new Recording(scheduler.info(), plan, log);
        }
        // Counted iterations make a run repeatable: one gives the plan, and a second is stopped after its first
        // decisions.
        SolveRequest repeatable = request.withIterations(ITERATIONS_ON_LARGE_SHOPS);
        Plan plan =
                Planner.solve(shop, scheduler.scheduler(), repeatable, listener(monitor::isCanceled, log, progress));
        try {
            Planner.solve(
                    shop,
                    scheduler.scheduler(),
                    repeatable.withDecisions(log),
                    listener(() -> monitor.isCanceled() || log.filled() == 1, log, progress));
        } catch (SolveException e) {
            if (log.filled() < 1) {
                throw e;
            }
        }
        return new Recording(scheduler.info(), plan, log);
    }

    private static PlanListener listener(BooleanSupplier cancelled, DecisionLog log, DoubleConsumer progress) {
        return new PlanListener() {
            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }

            @Override
            public void progress(double fraction) {
                progress.accept(log.filled());
            }
        };
    }

    /** Writes the kept candidates as the command line's trace. For a job. */
    void save(Path file) {
        try {
            AtomicFile.write(file, out -> {
                DecisionTrace trace = new DecisionTrace(
                        plan.problem(), new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
                for (int decision = 0; decision < log.size(); decision++) {
                    trace.add(new Decision(log.candidates(decision), 0));
                }
                trace.finish();
            });
        } catch (IOException e) {
            Findings.showError(
                    Texts.of(Recording.class).get("save.failed", file.getFileName()), String.valueOf(e.getMessage()));
        }
    }

    /** The steps that stand in the chart before a decision. Begun and pinned work is there from the start. */
    BitSet placedBefore(int decision) {
        BitSet placed = new BitSet();
        if (decision >= log.size()) {
            placed.set(0, plan.problem().stepCount());
            return placed;
        }
        plan.problem().facts().keySet().forEach(placed::set);
        plan.problem().pins().keySet().forEach(placed::set);
        IntStream.range(0, log.size()).forEach(other -> placed.set(log.placedStep(other), other < decision));
        return placed;
    }
}
