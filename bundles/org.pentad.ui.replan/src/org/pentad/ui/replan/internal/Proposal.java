package org.pentad.ui.replan.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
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
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.InfeasibleException;
import org.pentad.core.solver.SolveException;
import org.pentad.core.verify.Violation;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Task;
import org.pentad.planning.ModelIndex;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.RestoredSchedule;
import org.pentad.planning.Schedulers;
import org.pentad.planning.daily.ShopChange;
import org.pentad.planning.replan.FollowedPlan;
import org.pentad.planning.replan.Promise;
import org.pentad.planning.replan.Promiser;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;
import org.pentad.ui.ShopSession;
import org.pentad.ui.UiJobs;
import org.pentad.ui.scheduling.Scheduling;

/**
 * New plans in the making, for a change that the shop does not have yet. Its job reports to it on the UI thread, where
 * it lives.
 */
final class Proposal {
    /** A plan that improves many times a second would only flicker. */
    private static final long NANOS_BETWEEN_UPDATES = 300_000_000;
    /** The better plan takes the calm repair's place on show once its objective is at most this share of the repair's. */
    private static final double MUCH_BETTER = 0.8;

    private final ShopSession session;
    private final ReplanRequest request;
    private final Runnable changed;
    private final Map<ProposedPlan.Kind, ProposedPlan> plans = new EnumMap<>(ProposedPlan.Kind.class);
    /** A rush order without a date of its own. It would count as late for good. */
    private final Optional<Task> dueAtOnce;

    /** The weights that the change replaces. Under a higher one, the others' lateness would seem to count for less. */
    private final Map<Task, Double> formerWeights = new HashMap<>();

    private final Optional<Plan> current;

    private ProposedPlan.Kind chosen;
    private boolean chosenByPlanner;
    private List<Finding> failure = List.of();
    private boolean setsDue;
    private boolean atWork = true;
    private volatile boolean stopped;

    Proposal(ShopSession session, ReplanRequest request, Runnable changed) {
        this.session = session;
        this.request = request;
        this.changed = changed;
        chosen = request.purpose().first();
        // The forecast of a schedule that breaks a rule is nothing to go by.
        current = session.plan().filter(plan -> session.violations().stream()
                .allMatch(violation -> violation.kind() == Violation.Kind.MISSING));
        for (ShopChange.Entry entry : request.change().entries()) {
            if (entry.feature() == Literals.TASK__WEIGHT && entry.owner() instanceof Task task) {
                formerWeights.put(task, task.getWeight());
            }
        }
        dueAtOnce = request.order()
                .filter(order -> request.purpose() == ReplanRequest.Purpose.RUSH
                        && request.options().now().equals(order.getDue()));
        setsDue = dueAtOnce.isPresent()
                || request.purpose().promises()
                        && request.order()
                                .filter(order -> order.getDue() == null)
                                .isPresent();
    }

    ReplanRequest request() {
        return request;
    }

    Optional<ProposedPlan> plan(ProposedPlan.Kind kind) {
        return Optional.ofNullable(plans.get(kind));
    }

    ProposedPlan.Kind chosen() {
        return chosen;
    }

    Optional<ProposedPlan> shown() {
        return plan(chosen);
    }

    void choose(ProposedPlan.Kind kind) {
        chosenByPlanner = true;
        chosen = kind;
        changed.run();
    }

    /** Whether accepting makes the promised date the order's due date. */
    boolean setsDue() {
        return setsDue;
    }

    void setDue(boolean wanted) {
        setsDue = wanted;
    }

    /** What accepting a plan changes in the shop. */
    ShopChange changeFor(ProposedPlan accepted) {
        TimeScale scale = accepted.plan().problem().scale();
        return request.order()
                .filter(order -> setsDue)
                .map(order ->
                        request.change().plus(order, Literals.TASK__DUE, scale.instant(accepted.promisedDue(order))))
                .orElse(request.change());
    }

    /** Why there is no plan, or no better one. */
    List<Finding> failure() {
        return failure;
    }

    boolean isAtWork() {
        return atWork;
    }

    void stop() {
        stopped = true;
    }

    void start() {
        SavedSchedule followed = session.shop().getCurrentSchedule();
        Scheduling scheduling = Scheduling.chosenFor(session);
        long revision = session.revision();
        Job job = UiJobs.create(ReplanTexts.get("job.replan"), monitor -> {
            try {
                // After an edit the change may name items that are gone, and the proposal has been dropped.
                Optional<RestoredSchedule> restored = session.read(shop -> session.revision() == revision
                        ? Optional.of(request.change().restore(shop, followed))
                        : Optional.empty());
                if (restored.isPresent()) {
                    ShopNow now = ShopNow.of(restored.get().shop(), FollowedPlan.of(restored.get()), request.options());
                    work(now, scheduling, () -> stopped || monitor.isCanceled());
                }
            } catch (InputException e) {
                report(() ->
                        failure = e.findings().stream().filter(Finding::isError).toList());
            } catch (SolveException e) {
                report(() -> failure = List.of(Finding.error(Place.NOWHERE, e.getMessage())));
            }
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> report(() -> atWork = false)));
        job.schedule();
    }

    private void work(ShopNow now, Scheduling scheduling, BooleanSupplier cancelled) throws SolveException {
        Schedulers.Entry scheduler = scheduling.scheduler();
        SolveRequest search = scheduling.request(now.problem(), scheduler.info());
        Offers offers = new Offers(now, search.objective(), cancelled);
        if (request.purpose().promises()) {
            // A promise is wanted within seconds, so it takes the best scheduler and its own time, whatever is chosen.
            Promise promise = Promiser.promise(
                    now,
                    now.shop().index().task(request.order().orElseThrow()),
                    Schedulers.installed().preferred().scheduler(),
                    SolveRequest.of(now.problem()).withObjective(search.objective()),
                    cancelled);
            offers.offer(ProposedPlan.Kind.WITHOUT_DELAY, promise.withoutDelay().plan());
            offers.offer(ProposedPlan.Kind.WITH_PRIORITY, promise.withPriority().plan());
        }
        if (request.purpose().kinds().contains(ProposedPlan.Kind.BETTER)) {
            Plan best = Replanner.replan(now, scheduler.scheduler(), search, offers);
            offers.offer(ProposedPlan.Kind.BETTER, offers.tried.orElse(best));
        }
    }

    private void add(ProposedPlan.Kind kind, ProposedPlan offer) {
        plans.put(kind, offer);
        if (!chosenByPlanner
                && kind == ProposedPlan.Kind.BETTER
                && chosen == ProposedPlan.Kind.CALM
                && shown().filter(calm -> offer.value() < MUCH_BETTER * calm.value())
                        .isPresent()) {
            chosen = kind;
        }
    }

    private void report(Runnable update) {
        UiJobs.later(() -> {
            update.run();
            changed.run();
        });
    }

    /** Passes the replanner's plans on. A remedy's own schedule takes the search's place, so that its date holds. */
    private final class Offers implements PlanListener {
        private final ShopNow now;
        private final Objective objective;
        private final BooleanSupplier cancelled;
        private final Optional<Plan> tried;
        private boolean begun;
        private boolean repaired;
        private long nextUpdate = System.nanoTime();
        private @Nullable Plan unreported;
        private @Nullable ProposedPlan latest;

        Offers(ShopNow now, Objective objective, BooleanSupplier cancelled) {
            this.now = now;
            this.objective = objective;
            this.cancelled = cancelled;
            tried = request.tried().flatMap(this::verified);
        }

        @Override
        public boolean isCancelled() {
            return tried.isPresent() || cancelled.getAsBoolean();
        }

        @Override
        public void improved(Plan plan) {
            if (repaired) {
                unreported = plan;
                progress(0);
            } else if (!begun) {
                begun = true;
                offer(ProposedPlan.Kind.CALM, plan);
            }
        }

        @Override
        public void repaired(Plan calm) {
            repaired = true;
            offer(ProposedPlan.Kind.CALM, calm);
            offer(ProposedPlan.Kind.BETTER, tried.orElse(calm));
        }

        @Override
        public void progress(double fraction) {
            Plan plan = unreported;
            if (plan != null && System.nanoTime() - nextUpdate >= 0) {
                unreported = null;
                offer(ProposedPlan.Kind.BETTER, plan);
                nextUpdate = System.nanoTime() + NANOS_BETWEEN_UPDATES;
            }
        }

        void offer(ProposedPlan.Kind kind, Plan plan) {
            ProposedPlan known = latest;
            ProposedPlan offer = known != null && known.plan() == plan
                    ? known
                    : ProposedPlan.of(plan, onFairTerms(plan), now.followed(), objective, current);
            latest = offer;
            report(() -> add(kind, offer));
        }

        private Plan onFairTerms(Plan plan) {
            if (dueAtOnce.isEmpty() && formerWeights.isEmpty()) {
                return plan;
            }
            var tasks = new ArrayList<>(plan.problem().tasks());
            ModelIndex index = now.shop().index();
            formerWeights.forEach((task, weight) -> {
                var raised = tasks.get(index.task(task));
                tasks.set(index.task(task), raised.withDue(raised.due(), weight));
            });
            dueAtOnce
                    .map(index::task)
                    .ifPresent(rush -> tasks.set(
                            rush,
                            tasks.get(rush)
                                    .withDue(TimeScale.NEVER, tasks.get(rush).weight())));
            return plan.withTerms(tasks);
        }

        private Optional<Plan> verified(Schedule schedule) {
            try {
                return Optional.of(now.check(schedule));
            } catch (InfeasibleException outdated) {
                return Optional.empty();
            }
        }
    }
}
