package org.pentad.ui.replan.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.text.time.DateText;
import org.pentad.core.text.time.DurationText;
import org.pentad.io.value.Durations;
import org.pentad.model.Operator;
import org.pentad.planning.Plan;
import org.pentad.planning.ReportedStep;
import org.pentad.planning.daily.AsPlanned;
import org.pentad.planning.daily.StepProgress;
import org.pentad.ui.DateTimeField;
import org.pentad.ui.ShopSession;
import org.pentad.ui.widgets.Choice;
import org.pentad.ui.widgets.Controls;

/** Reports one step as started, partly done or done. Its fields begin with what was planned or reported before. */
final class ProgressDialog extends FormDialog {
    private final ShopSession session;
    private final Plan plan;
    private final int step;
    private final Stage stage;
    private final TimeScale scale;
    private Choice<Integer> machine;
    private DateTimeField start;
    private Supplier<OptionalLong> end = OptionalLong::empty;
    private Supplier<OptionalLong> remaining = OptionalLong::empty;
    private BooleanSupplier mayMove = () -> false;
    private Supplier<Optional<Operator>> operator = Optional::empty;
    private Button othersAsPlanned;

    /** How far a step has got. The key names its command and its texts. */
    enum Stage {
        STARTED("started"),
        PARTLY_DONE("partlyDone"),
        DONE("done");

        private final String key;

        Stage(String key) {
            this.key = key;
        }

        static Stage byKey(String key) {
            return Arrays.stream(values())
                    .filter(stage -> stage.key.equals(key))
                    .findFirst()
                    .orElseThrow();
        }
    }

    ProgressDialog(ShopSession session, Plan plan, int step, Stage stage) {
        super(stage.key);
        this.session = session;
        this.plan = plan;
        this.step = step;
        this.stage = stage;
        scale = plan.problem().scale();
    }

    @Override
    protected String intro() {
        Schedule schedule = plan.schedule();
        return ReplanTexts.get(
                "progress.intro",
                plan.problem().describe(step),
                plan.problem().machine(schedule.machine(step)).name(),
                DateText.moment(scale, schedule.start(step)),
                DateText.moment(scale, schedule.end(step)));
    }

    @Override
    protected void createFields() {
        Problem problem = plan.problem();
        Schedule schedule = plan.schedule();
        ReportedStep known = StepProgress.of(plan, step).report().stream()
                .filter(report -> !(plan.interruptions().containsKey(step) && report.start() < schedule.start(step)))
                .findFirst()
                .orElse(new ReportedStep(
                        step,
                        schedule.machine(step),
                        schedule.start(step),
                        OptionalLong.empty(),
                        OptionalLong.empty(),
                        false));
        List<Integer> machines = IntStream.range(0, problem.machineCount())
                .boxed()
                .filter(number -> plan.shop().index().machineAt(number).eContainer() != null)
                .sorted(Comparator.comparing(number -> problem.optionOn(step, number) == Problem.NONE))
                .toList();
        machine = choice("machine", machines, known.machine(), number -> problem.machine(number)
                .name());
        require(() -> machine.value().isPresent(), () -> complaint("machine", ReplanTexts.get("required")));
        createOperator();
        start = moment("start", scale, scale.instant(known.start()), "");
        if (stage == Stage.DONE) {
            createEnd(known.end().orElse(schedule.end(step)));
        } else {
            createRunning(known);
        }
        othersAsPlanned = check(ReplanTexts.get("othersAsPlanned"), !StepProgress.isTracked(session.shop()));
        Controls.setTip(othersAsPlanned, ReplanTexts.get("othersAsPlanned.tip"));
    }

    @Override
    protected void confirm() {
        ReportedStep report = new ReportedStep(
                step, machine.value().orElseThrow(), tick(start), end.get(), remaining.get(), mayMove.getAsBoolean());
        List<ReportedStep> reports = new ArrayList<>(List.of(report));
        if (othersAsPlanned.getSelection()) {
            reports.addAll(AsPlanned.upTo(
                    plan, report.end().orElse(report.start()), StepProgress.reports(plan), List.of(report)));
        }
        session.execute(ProgressEdits.record(
                session,
                ReplanTexts.get(stage.key + ".command", plan.problem().describe(step)),
                plan,
                reports,
                Map.of(),
                operator.get().map(who -> Map.of(step, who)).orElse(Map.of())));
    }

    private void createOperator() {
        List<Optional<Operator>> people = Stream.concat(
                        Stream.of(Optional.<Operator>empty()),
                        session.shop().getOperators().stream().map(Optional::of))
                .toList();
        if (people.size() > 1) {
            Choice<Optional<Operator>> choice =
                    choice("operator", people, people.get(0), one -> one.map(Operator::getName)
                            .orElse(ReplanTexts.get("operator.unchanged")));
            operator = () -> choice.value().orElseThrow();
        }
    }

    private void createEnd(long suggested) {
        DateTimeField field = moment("end", scale, scale.instant(suggested), "");
        require(
                () -> tick(field) >= tick(start),
                () -> complaint("end", ReplanTexts.get("end.early", DateText.moment(scale, tick(start)))));
        end = () -> OptionalLong.of(tick(field));
    }

    private void createRunning(ReportedStep known) {
        if (stage == Stage.PARTLY_DONE) {
            long whole = plan.problem().work(plan.problem().optionFor(step, known.machine()));
            String suggested = known.remaining().isPresent()
                    ? Durations.format(scale.duration(known.remaining().getAsLong()))
                    : "";
            Supplier<Duration> left =
                    duration("remaining", suggested, ReplanTexts.get("remaining.hint", DurationText.of(scale, whole)));
            require(() -> !left.get().isZero(), () -> ReplanTexts.get("remaining.required"));
            remaining = () -> OptionalLong.of(scale.ticks(left.get()));
        }
        mayMove = check(ReplanTexts.get("mayMove"), known.mayMove())::getSelection;
    }

    private long tick(DateTimeField field) {
        return scale.tick(field.getValue().orElseThrow());
    }
}
