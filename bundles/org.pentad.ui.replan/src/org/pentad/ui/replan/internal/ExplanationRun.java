package org.pentad.ui.replan.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.RestoredSchedule;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.Schedulers;
import org.pentad.planning.daily.RemedyTrial;
import org.pentad.planning.explain.Explanation;
import org.pentad.planning.explain.Remedies;
import org.pentad.planning.replan.FollowedPlan;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;
import org.pentad.ui.ShopSession;
import org.pentad.ui.UiJobs;

/** Why a task ends when it does, and what would help. Its job reports to it on the UI thread, where it lives. */
final class ExplanationRun {
    private final ShopSession session;
    private final Plan plan;
    private final int task;
    private final ReplanOptions options;
    private final Runnable changed;
    private Optional<Explanation> explanation = Optional.empty();
    private List<RemedyTrial> remedies = List.of();
    private boolean trying = true;
    private Optional<String> failure = Optional.empty();
    private volatile boolean stopped;

    ExplanationRun(ShopSession session, Plan plan, int task, ReplanOptions options, Runnable changed) {
        this.session = session;
        this.plan = plan;
        this.task = task;
        // A remedy's schedule knows of no freeze.
        this.options = ReplanOptions.at(options.now()).withStability(options.stability());
        this.changed = changed;
    }

    Optional<Explanation> explanation() {
        return explanation;
    }

    /** The remedies that have been tried so far, the best first. */
    List<RemedyTrial> remedies() {
        return remedies;
    }

    boolean isTrying() {
        return trying;
    }

    /** Why the remedies could not be tried. */
    Optional<String> failure() {
        return failure;
    }

    Objective objective() {
        return plan.provenance().objective();
    }

    void stop() {
        stopped = true;
    }

    /** The request that proposes one of the remedies. */
    ReplanRequest requestFor(RemedyTrial trial) {
        return new ReplanRequest(
                trial.remedy().label(),
                ReplanRequest.Purpose.IMPROVE,
                trial.change().apply(session.shop()),
                options,
                Optional.of(explained()),
                Optional.of(trial.schedule()));
    }

    void start() {
        SavedSchedule followed = session.shop().getCurrentSchedule();
        UiJobs.run(ReplanTexts.get("job.explain"), monitor -> {
            Explanation found = new Explanation(plan, task);
            // With a spread the headline takes a forecast, which the UI thread must not have to make.
            plan.safeCompletion(task);
            report(() -> {
                explanation = Optional.of(found);
                session.highlight(found.chain());
            });
            try {
                tryRemedies(followed, () -> stopped || monitor.isCanceled());
                report(() -> trying = false);
            } catch (SolveException | InputException e) {
                report(() -> failure = Optional.of(String.valueOf(e.getMessage())));
            }
        });
    }

    /** They are tried on the shop as it is now, so that none of them changes the past. */
    private void tryRemedies(SavedSchedule followed, BooleanSupplier cancelled) throws InputException, SolveException {
        RestoredSchedule restored = session.read(shop -> SavedSchedules.restore(shop, followed));
        Plan present = Replanner.rightShift(ShopNow.of(restored.shop(), FollowedPlan.of(restored), options));
        int number = present.shop().index().task(explained());
        if (number == Problem.NONE
                || present.measures().completion(number) <= present.problem().now()) {
            return;
        }
        Remedies.trials(
                new Explanation(present, number),
                Schedulers.installed().preferred().scheduler(),
                SolveRequest.of(present.problem()).withObjective(objective()),
                cancelled,
                soFar -> report(() -> remedies = soFar));
    }

    private Task explained() {
        return plan.shop().index().taskAt(task);
    }

    private void report(Runnable update) {
        UiJobs.later(() -> {
            if (!stopped) {
                update.run();
                changed.run();
            }
        });
    }
}
