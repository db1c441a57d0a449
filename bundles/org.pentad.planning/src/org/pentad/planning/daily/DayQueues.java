package org.pentad.planning.daily;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Phase;
import org.pentad.model.Shop;
import org.pentad.planning.Plan;
import org.pentad.planning.ReportedStep;

/** Each machine's work on one day or shift of a plan, and the reports that ticking it off makes. It reads the model's progress. */
public final class DayQueues {
    private final Plan plan;
    private final Schedule schedule;
    private final Interval day;
    private final long latest;
    private final boolean tracked;
    private final List<StepProgress> steps;

    /** Lists a day. While the plan is live, nothing is reported beyond the clock's time. */
    public DayQueues(Plan plan, Shop shop, LocalDate date, ShopClock clock) {
        this(plan, shop, WorkShift.wholeDay(plan.problem(), date), clock);
    }

    /** Lists one shift, which then takes the day's place in all that follows. */
    public DayQueues(Plan plan, Shop shop, WorkShift shift, ShopClock clock) {
        this.plan = plan;
        schedule = plan.schedule();
        TimeScale scale = plan.problem().scale();
        day = shift.hours();
        latest = clock.isLive() ? Math.min(day.to(), scale.tick(clock.likely())) : day.to();
        tracked = StepProgress.isTracked(shop);
        Set<Integer> implied = plan.shop().progress().stream()
                .filter(report -> report.sessions().isEmpty())
                .map(ReportedStep::step)
                .collect(Collectors.toSet());
        steps = IntStream.range(0, schedule.stepCount())
                .filter(step -> schedule.start(step) < day.to()
                        && (tracked || schedule.end(step) >= day.from())
                        && shift.machines().contains(schedule.machine(step))
                        && !implied.contains(step))
                .mapToObj(step -> StepProgress.of(plan, step))
                .filter(one -> one.task().eContainer() != null && (worksToday(one.step()) || isOverdue(one)))
                .sorted(Comparator.comparingInt((StepProgress one) -> schedule.machine(one.step()))
                        .thenComparingLong(one -> schedule.start(one.step())))
                .toList();
    }

    /** The ticks of a date. */
    public static Interval of(TimeScale scale, LocalDate date) {
        return new Interval(
                scale.tick(date.atStartOfDay(scale.zone()).toInstant()),
                scale.tick(date.plusDays(1).atStartOfDay(scale.zone()).toInstant()));
    }

    /** The plan. */
    public Plan plan() {
        return plan;
    }

    /** The day's ticks. */
    public Interval day() {
        return day;
    }

    /** By machine and turn: the steps that are worked on during the day, and those that are {@link #isOverdue}. */
    public List<StepProgress> steps() {
        return steps;
    }

    /** Whether a step should have ended before the day, and is not reported as done in a shop that reports. */
    public boolean isOverdue(StepProgress one) {
        return tracked && schedule.end(one.step()) <= day.from() && one.state() != StepProgress.State.DONE;
    }

    /** Who is planned to attend a step during the day, in turn. */
    public List<String> operators(StepProgress one) {
        return plan.problem().operators().isEmpty()
                ? List.of()
                : plan.stints(one.step()).stream()
                        .filter(stint -> stint.from() < day.to() && stint.to() > day.from())
                        .map(stint ->
                                plan.problem().operators().get(stint.operator()).name())
                        .distinct()
                        .toList();
    }

    /** The report of a step that has begun: as reported, or else as planned. */
    public ReportedStep started(StepProgress one) {
        int step = one.step();
        ReportedStep known = one.report()
                .filter(report -> !plan.interruptions().containsKey(step) || report.start() >= schedule.start(step))
                .orElseGet(() -> new ReportedStep(
                        step,
                        schedule.machine(step),
                        Math.min(latest, schedule.start(step)),
                        OptionalLong.empty(),
                        OptionalLong.empty(),
                        false));
        return new ReportedStep(
                step, known.machine(), known.start(), OptionalLong.empty(), OptionalLong.empty(), known.mayMove());
    }

    /** The report of a step that has ended: when it was planned to, but not after the day or the clock. */
    public ReportedStep done(StepProgress one) {
        ReportedStep begun = started(one);
        long end = one.report()
                .map(ReportedStep::end)
                .orElse(OptionalLong.empty())
                .orElse(Math.max(begun.start(), Math.min(latest, schedule.end(one.step()))));
        return new ReportedStep(
                one.step(), begun.machine(), begun.start(), OptionalLong.of(end), OptionalLong.empty(), false);
    }

    /** The reports of some steps that went as planned: one whose work goes on is running, and one still to come has none. */
    public List<ReportedStep> asPlanned(List<StepProgress> some) {
        return some.stream()
                .filter(one -> schedule.start(one.step()) <= latest && one.state() != StepProgress.State.DONE)
                .map(one -> schedule.end(one.step()) <= latest ? done(one) : started(one))
                .toList();
    }

    /** Some reports, and with a shop's first ones those of the earlier days, which would else count as not started. */
    public List<ReportedStep> withEarlierDays(List<ReportedStep> given) {
        return tracked
                ? given
                : Stream.concat(
                                given.stream(),
                                AsPlanned.upTo(plan, Math.min(latest, day.from()), List.of(), given).stream())
                        .toList();
    }

    private boolean worksToday(int step) {
        return day.contains(schedule.start(step))
                || schedule.end(step) > day.from()
                        && plan.phases(step).stream()
                                .anyMatch(phase -> phase.kind() != Phase.Kind.PAUSE
                                        && phase.from() < day.to()
                                        && phase.to() > day.from());
    }
}
