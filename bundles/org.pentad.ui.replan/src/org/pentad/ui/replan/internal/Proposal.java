package org.pentad.ui.replan.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.input.Finding;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Place;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.RestoredSchedule;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.Schedulers;
import org.pentad.planning.replan.FollowedPlan;
import org.pentad.planning.replan.Promise;
import org.pentad.planning.replan.Promiser;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;
import org.pentad.ui.ShopSession;
import org.pentad.ui.UiJobs;
import org.pentad.ui.scheduling.Scheduling;

/** A new plan in the making, after some news. Its jobs report to it on the UI thread, where it lives. */
final class Proposal {
    /** A plan that improves many times a second would only flicker. */
    private static final long NANOS_BETWEEN_NEWS = 300_000_000;

    private final ShopSession session;
    private final News news;
    private final Optional<Plan> former;
    private final Runnable changed;
    private final Map<Variant.Kind, Variant> variants = new EnumMap<>(Variant.Kind.class);
    private Variant.Kind chosen = Variant.Kind.BALANCED;
    private List<Finding> failure = List.of();
    private int jobsAtWork;
    private volatile boolean stopped;

    private interface Work {
        void run(BooleanSupplier cancelled) throws InputException, SolveException;
    }

    Proposal(ShopSession session, News news, Optional<Plan> former, Runnable changed) {
        this.session = session;
        this.news = news;
        this.former = former;
        this.changed = changed;
    }

    News news() {
        return news;
    }

    /** The plan before the news, unless the shop was opened with a schedule that did not fit. */
    Optional<Plan> former() {
        return former;
    }

    Optional<Variant> variant(Variant.Kind kind) {
        return Optional.ofNullable(variants.get(kind));
    }

    Variant.Kind chosen() {
        return chosen;
    }

    Optional<Variant> shown() {
        return variant(chosen);
    }

    void choose(Variant.Kind kind) {
        chosen = kind;
        changed.run();
    }

    /** Why there is no plan, or no better one. */
    List<Finding> failure() {
        return failure;
    }

    boolean isAtWork() {
        return jobsAtWork > 0;
    }

    void stop() {
        stopped = true;
    }

    void start() {
        SavedSchedule followed = session.shop().getCurrentSchedule();
        Scheduling scheduling = Scheduling.chosenFor(session);
        launch(cancelled -> {
            RestoredSchedule restored = session.read(shop -> SavedSchedules.restore(shop, followed));
            ShopNow now = ShopNow.of(restored.shop(), FollowedPlan.of(restored), news.options());
            Schedulers.Entry scheduler = scheduling.scheduler();
            SolveRequest request = scheduling.request(now.problem(), scheduler.info());
            Runnable startPromise = () ->
                    news.promised().ifPresent(task -> launch(stop -> promise(now, task, request.objective(), stop)));
            Plan best =
                    Replanner.replan(now, scheduler.scheduler(), request, new Follower(now, cancelled, startPromise));
            offer(Variant.Kind.BALANCED, Variant.of(now, best));
        });
    }

    /** A promise is wanted within seconds, so it takes the best scheduler and its own time, whatever is chosen. */
    private void promise(ShopNow now, Task task, Objective objective, BooleanSupplier cancelled) throws SolveException {
        int promised = now.shop().index().task(task);
        if (promised == Problem.NONE) {
            // An undo has taken it out, and has dropped this proposal.
            return;
        }
        Promise promise = Promiser.promise(
                now,
                promised,
                Schedulers.installed().preferred().scheduler(),
                SolveRequest.of(now.problem()).withObjective(objective),
                cancelled);
        offer(Variant.Kind.WITHOUT_DELAY, Variant.of(now, promise.withoutDelay()));
        offer(Variant.Kind.WITH_PRIORITY, Variant.of(now, promise.withPriority()));
    }

    private void launch(Work work) {
        jobsAtWork++;
        Job job = UiJobs.create(Words.get("job.replan"), monitor -> {
            try {
                work.run(() -> stopped || monitor.isCanceled());
            } catch (InputException e) {
                report(() ->
                        failure = e.findings().stream().filter(Finding::isError).toList());
            } catch (SolveException e) {
                report(() -> failure = List.of(Finding.error(Place.NOWHERE, e.getMessage())));
            }
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> report(() -> jobsAtWork--)));
        job.schedule();
    }

    private void offer(Variant.Kind kind, Variant variant) {
        report(() -> variants.put(kind, variant));
    }

    private void report(Runnable update) {
        UiJobs.later(() -> {
            update.run();
            changed.run();
        });
    }

    private final class Follower implements PlanListener {
        private final ShopNow now;
        private final BooleanSupplier cancelled;
        private final Runnable afterFirstRepair;
        private boolean repaired;
        private long nextNews = System.nanoTime();
        private @Nullable Plan unreported;

        Follower(ShopNow now, BooleanSupplier cancelled, Runnable afterFirstRepair) {
            this.now = now;
            this.cancelled = cancelled;
            this.afterFirstRepair = afterFirstRepair;
        }

        @Override
        public boolean isCancelled() {
            return cancelled.getAsBoolean();
        }

        @Override
        public void improved(Plan plan) {
            unreported = plan;
            progress(0);
            if (!repaired) {
                repaired = true;
                report(afterFirstRepair);
            }
        }

        @Override
        public void progress(double fraction) {
            Plan plan = unreported;
            if (plan != null && System.nanoTime() - nextNews >= 0) {
                unreported = null;
                offer(Variant.Kind.BALANCED, Variant.of(now, plan));
                nextNews = System.nanoTime() + NANOS_BETWEEN_NEWS;
            }
        }
    }
}
