package org.pentad.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.input.InputException;
import org.pentad.core.text.Texts;
import org.pentad.core.verify.Violation;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Task;
import org.pentad.model.validation.Flaw;
import org.pentad.model.validation.ShopValidator;
import org.pentad.planning.Plan;
import org.pentad.planning.RestoredSchedule;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.ShopProblem;
import org.pentad.planning.StalePlans;

/** Keeps a session's plan and flaws in step with its model. Validating and restoring run in the background. */
final class PlanTracker {
    private static final long QUIET_MILLIS = 150;
    /** Beyond this, copying the shop after each edit would keep the next one waiting. */
    private static final int MOST_STEPS_COPIED = 20_000;

    private final ShopSession session;
    private final GuardedCommandStack stack;
    /** Each schedule's last verified plan, so that undo and switching show it at once. */
    private final Map<SavedSchedule, Plan> verified = new WeakHashMap<>();

    private volatile State state = new State(null, null, false, List.of());
    private volatile List<Flaw> flaws = List.of();
    private volatile List<Task> unplanned = List.of();
    private volatile boolean checking;
    private @Nullable Job job;
    private @Nullable ShopProblem judged;

    private record State(
            @Nullable SavedSchedule saved, @Nullable Plan plan, boolean stale, List<Violation> violations) {}

    /** @param judged the shop in whose numbers the violations are */
    private record Verdict(
            State state, List<Flaw> flaws, @Nullable ShopProblem judged) {
        Verdict(State state, List<Flaw> flaws) {
            this(state, flaws, null);
        }
    }

    PlanTracker(ShopSession session, GuardedCommandStack stack) {
        this.session = session;
        this.stack = stack;
    }

    Optional<Plan> plan() {
        return Optional.ofNullable(state.plan());
    }

    boolean isStale() {
        return state.stale();
    }

    boolean isChecking() {
        return checking;
    }

    List<Violation> violations() {
        return state.violations();
    }

    ShopSelection selectionOf(Violation violation) {
        ShopProblem shop = judged;
        if (shop == null) {
            return ShopSelection.NONE;
        }
        Task task = shop.index().taskAt(shop.problem().taskOf(violation.step()));
        return new ShopSelection(task, task, shop.index().stepAt(violation.step()), null);
    }

    List<Task> unplanned() {
        return state.stale() ? unplanned : List.of();
    }

    List<Flaw> flaws() {
        return flaws;
    }

    /** Shows at once what is known of the current schedule, and has it judged. Returns whether the plan is another. */
    boolean modelChanged() {
        SavedSchedule current = session.shop().getCurrentSchedule();
        State before = state;
        boolean adopted = false;
        if (stack.getMostRecentCommand() instanceof AdoptCommand adopt && adopt.saved() == current) {
            verified.put(current, adopt.plan());
            adopted = true;
            state = new State(current, adopt.plan(), false, List.of());
            if (adopt.isAlone() && !checking && !before.stale() && isOfShownShop(adopt.plan(), before)) {
                return true;
            }
        } else if (current != before.saved()) {
            state = new State(current, verified.get(current), false, List.of());
        }
        check(adopted, QUIET_MILLIS);
        return state != before;
    }

    void start() {
        state = new State(session.shop().getCurrentSchedule(), null, false, List.of());
        check(false, 0);
    }

    private void check(boolean adopted, long delay) {
        stop();
        checking = true;
        long revision = stack.revision();
        State known = state;
        Job next = UiJobs.create(Texts.of(PlanTracker.class).get("checking"), monitor -> {
            Verdict verdict = judge(known, adopted, revision);
            SavedSchedule saved = known.saved();
            List<Task> lacking = saved != null && verdict.state().stale()
                    ? session.read(shop -> StalePlans.unplannedOrders(shop, saved))
                    : List.of();
            UiJobs.inUi(() -> publish(verdict, lacking, revision));
        });
        next.setSystem(true);
        next.schedule(delay);
        job = next;
    }

    void stop() {
        Job running = job;
        if (running != null) {
            running.cancel();
        }
    }

    private static boolean isOfShownShop(Plan plan, State shown) {
        Plan old = shown.plan();
        return old != null && old.shop() == plan.shop();
    }

    /** It reads in several turns, so that an edit waits for one of them at most. */
    private Verdict judge(State known, boolean adopted, long revision) {
        SavedSchedule saved = known.saved();
        if (saved == null) {
            return new Verdict(known, session.read(ShopValidator::check));
        }
        ShopProblem problem;
        try {
            problem = session.read(shop -> ShopProblem.of(shop, SavedSchedules.startOf(shop, saved)));
        } catch (InputException e) {
            Plan plan =
                    Optional.ofNullable(known.plan()).or(() -> asPlanned(saved)).orElse(null);
            return new Verdict(new State(saved, plan, true, List.of()), session.read(ShopValidator::check));
        }
        if (stack.revision() != revision || adopted && problem.fingerprint().equals(saved.getFingerprint())) {
            return new Verdict(known, problem.warnings());
        }
        RestoredSchedule restored = session.read(shop -> SavedSchedules.restore(problem, saved));
        // A schedule that only lacks new work is shown with today's progress, else as it last held. The due dates are
        // today's.
        boolean onlyLacks = problem.problem().stepCount() <= MOST_STEPS_COPIED
                && restored.violations().stream().allMatch(violation -> violation.kind() == Violation.Kind.MISSING);
        Plan held = known.plan();
        Plan plan = restored.plan()
                .or(() -> onlyLacks || held == null ? asPlanned(saved) : Optional.empty())
                .or(() -> held == null ? Optional.empty() : Optional.of(StalePlans.withDueDatesOf(problem, held)))
                .orElse(null);
        if (plan != null) {
            // Built here, the first paint need not.
            plan.queues();
        }
        return new Verdict(
                new State(saved, plan, restored.stale(), restored.violations()),
                problem.warnings(),
                restored.plan().isPresent() ? null : problem);
    }

    private Optional<Plan> asPlanned(SavedSchedule saved) {
        return session.read(shop -> StalePlans.asPlanned(shop, saved));
    }

    private void publish(Verdict verdict, List<Task> lacking, long revision) {
        if (revision != stack.revision() || session.isClosed()) {
            return;
        }
        checking = false;
        state = verdict.state();
        flaws = verdict.flaws();
        unplanned = lacking;
        judged = verdict.judged();
        if (state.plan() != null) {
            verified.put(state.saved(), state.plan());
        }
        session.fire(SessionEvent.FLAWS);
        session.fire(SessionEvent.PLAN);
    }
}
