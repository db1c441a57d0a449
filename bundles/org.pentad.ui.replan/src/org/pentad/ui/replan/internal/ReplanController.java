package org.pentad.ui.replan.internal;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.pentad.core.text.time.DateText;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.daily.ShopClock;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.ui.Parts;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.UiJobs;
import org.pentad.ui.gantt.GanttViews;

/** One shop's open proposal or explanation. It outlives the view, and belongs to the UI thread. */
final class ReplanController {
    private static final Map<ShopSession, ReplanController> CONTROLLERS = new HashMap<>();
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

    private final ShopSession session;
    private Optional<Proposal> proposal = Optional.empty();
    /** It stays behind a proposal that tries one of its remedies. */
    private Optional<ExplanationRun> explanation = Optional.empty();

    private Optional<ReplanOptions> lastOptions = Optional.empty();
    /** The plan that this controller has put on show. */
    private Optional<Plan> previewed = Optional.empty();

    private String farewell = "";
    /** The revision that the last acceptance makes. */
    private long acceptedAt = -1;

    private ReplanController(ShopSession session) {
        this.session = session;
        session.addListener((source, event) -> sessionChanged(event));
        session.document().setSettlement(this::settle);
    }

    static ReplanController of(ShopSession session) {
        // Views still ask while a session closes, and must not keep it alive.
        return session.isClosed() && !CONTROLLERS.containsKey(session)
                ? new ReplanController(session)
                : CONTROLLERS.computeIfAbsent(session, ReplanController::new);
    }

    static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    Optional<Proposal> proposal() {
        return proposal;
    }

    Optional<ExplanationRun> explanation() {
        return explanation;
    }

    /** Whether a proposal has a plan, or may yet get one. */
    boolean isProposing() {
        return proposal.filter(open -> open.isAtWork() || open.shown().isPresent())
                .isPresent();
    }

    /** What the planner chose last time, at the moment that is likely now. */
    ReplanOptions likelyOptions() {
        Instant likely = ShopClock.of(session.shop(), Instant.now()).likely();
        return lastOptions
                .map(last -> ReplanOptions.at(last.now().isAfter(likely) ? last.now() : likely)
                        .withFreeze(last.freeze())
                        .withStability(last.stability()))
                .orElse(ReplanOptions.at(likely));
    }

    /** What became of the last proposal, or empty. */
    String farewell() {
        return farewell;
    }

    /** Begins to work out the plans that follow from a change. The shop gets it only with the accepted one. */
    void propose(ReplanRequest request) {
        Optional<ExplanationRun> behind =
                explanation.filter(run -> request.tried().isPresent());
        close("");
        explanation = behind;
        session.select(request.order().map(ShopSelection::of).orElse(ShopSelection.NONE));
        Proposal opened = new Proposal(session, request, this::proposalChanged);
        proposal = Optional.of(opened);
        lastOptions = Optional.of(request.options());
        opened.start();
        show();
    }

    /** Records the change and makes the plan on show the current schedule, in one step. The one before it stays. */
    void accept() {
        acceptance().ifPresent(work -> UiJobs.run(ReplanTexts.get("job.accept"), monitor -> work.run()));
    }

    /** Drops the proposal. Of a rush order, the quoted date stays on show. */
    void discard() {
        proposal.ifPresent(open -> {
            Optional<ExplanationRun> behind = explanation;
            close(open.request().purpose() == ReplanRequest.Purpose.RUSH ? quote(open) : "");
            explanation = behind;
            behind.flatMap(ExplanationRun::explanation).ifPresent(found -> session.highlight(found.chain()));
            announce();
        });
    }

    void explain(Plan plan, int task) {
        close("");
        ExplanationRun opened = new ExplanationRun(session, plan, task, likelyOptions(), ReplanController::announce);
        explanation = Optional.of(opened);
        session.select(ShopSelection.of(plan.shop().index().taskAt(task)));
        opened.start();
        show();
    }

    /** Ends whatever is open, and says why if that is not plain. */
    void close(String message) {
        boolean hadPreview = previewed.isPresent();
        boolean hadExplanation = explanation.isPresent();
        proposal.ifPresent(Proposal::stop);
        explanation.ifPresent(ExplanationRun::stop);
        proposal = Optional.empty();
        explanation = Optional.empty();
        previewed = Optional.empty();
        farewell = message;
        if (hadPreview) {
            session.setGhost(null);
            session.preview(null);
            if (session.selection().item() != null
                    && !EcoreUtil.isAncestor(session.shop(), session.selection().item())) {
                session.select(ShopSelection.NONE);
            }
        }
        if (hadExplanation) {
            session.highlight(List.of());
        }
        announce();
    }

    /** Closes the proposal, and returns the slow part of accepting it. */
    private Optional<Runnable> acceptance() {
        return proposal.flatMap(open -> open.shown().map(shown -> {
            Runnable work = new Acceptance(session, open, shown);
            // The preview stays until the plan is in the model.
            previewed = Optional.empty();
            acceptedAt = session.revision() + 1;
            close(ReplanTexts.get("accepted"));
            session.setGhost(null);
            return work;
        }));
    }

    /** Has the user decide before the shop is written, since the file would not hold what the chart shows. */
    private boolean settle() {
        if (proposal.flatMap(Proposal::shown).isEmpty()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                Parts.shell(),
                ReplanTexts.get("settle.title"),
                LegacyActionTools.escapeMnemonics(ReplanTexts.get(
                        "settle.question", proposal.get().request().title())),
                SWT.NONE,
                ReplanTexts.get("settle.accept"),
                ReplanTexts.get("settle.discard"),
                ReplanTexts.get("cancel"));
        if (answer == 0) {
            acceptance().ifPresent(Runnable::run);
        } else if (answer == 1) {
            discard();
        }
        return answer == 0 || answer == 1;
    }

    private static String quote(Proposal open) {
        Task order = open.request().order().orElseThrow();
        List<String> dates = Stream.of(ProposedPlan.Kind.WITHOUT_DELAY, ProposedPlan.Kind.WITH_PRIORITY)
                .flatMap(kind -> open.plan(kind).stream())
                .map(offer -> DateText.moment(offer.plan().problem().scale(), offer.completion(order)))
                .toList();
        String name = LegacyActionTools.escapeMnemonics(order.getName()).replace('<', '‹');
        return dates.size() < 2 ? "" : ReplanTexts.get("quoted", name, dates.get(0), dates.get(1));
    }

    private void proposalChanged() {
        proposal.flatMap(Proposal::shown).map(ProposedPlan::judged).ifPresent(plan -> {
            if (!previewed.equals(Optional.of(plan))) {
                previewed = Optional.of(plan);
                session.preview(plan);
                session.plan()
                        .filter(former -> !session.ghost().equals(Optional.of(former)))
                        .ifPresent(session::setGhost);
            }
        });
        announce();
    }

    private void sessionChanged(SessionEvent event) {
        switch (event) {
            case MODEL ->
                close(
                        proposal.isPresent()
                                ? ReplanTexts.get("overtaken")
                                : session.revision() == acceptedAt ? farewell : "");
            case PLAN -> yieldToOtherPreview();
            case CLOSED -> {
                close("");
                CONTROLLERS.remove(session);
            }
            default -> {
                // Selection and flaws change nothing here.
            }
        }
    }

    /** A scheduler that is started meanwhile takes the chart over. */
    private void yieldToOtherPreview() {
        if (session.isPreviewing()
                && !session.shownPlan().equals(previewed)
                && (proposal.isPresent() || explanation.isPresent())) {
            previewed = Optional.empty();
            close("");
            session.setGhost(null);
        }
    }

    private static void show() {
        Parts.revealView(GanttViews.ID);
        Parts.revealView(ReplanView.ID);
        announce();
    }

    private static void announce() {
        LISTENERS.forEach(Runnable::run);
    }
}
