package org.pentad.ui.analysis.internal.ffa;

import java.util.BitSet;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.pentad.analysis.decisions.DecisionLog;
import org.pentad.core.input.InputException;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.Planner;
import org.pentad.planning.Schedulers;
import org.pentad.planning.ShopProblem;
import org.pentad.ui.ShopSession;

/** A run of a scheduler, with the decisions that made its plan. */
record Recording(SchedulerInfo scheduler, Plan plan, DecisionLog log) {
    /**
     * Runs a scheduler on a shop, with the parameters of the current schedule if it made that. For a job.
     *
     * @param progress hears of the share that is done
     */
    static Recording of(
            ShopSession session, Schedulers.Entry scheduler, IProgressMonitor monitor, DoubleConsumer progress)
            throws InputException, SolveException {
        ShopProblem shop = session.problem();
        int steps = shop.problem().stepCount();
        DecisionLog log = new DecisionLog(steps);
        SolveRequest request = session.plan()
                .map(Plan::provenance)
                .filter(made -> made.scheduler().equals(scheduler.info().id()))
                .map(made -> SolveRequest.of(shop.problem())
                        .withObjective(made.objective())
                        .withParameters(made.parameters()))
                .orElse(SolveRequest.of(shop.problem()));
        Plan plan = Planner.solve(shop, scheduler.scheduler(), request.withDecisions(log), new PlanListener() {
            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }

            @Override
            public void progress(double fraction) {
                progress.accept(log.size() / (double) Math.max(1, steps));
            }
        });
        return new Recording(scheduler.info(), plan, log);
    }

    /** The steps that stand in the chart before a decision. Work that has begun is there from the start. */
    BitSet placedBefore(int decision) {
        BitSet placed = new BitSet();
        placed.set(0, plan.problem().stepCount());
        IntStream.range(decision, log.size()).forEach(later -> placed.clear(log.placedStep(later)));
        return placed;
    }
}
