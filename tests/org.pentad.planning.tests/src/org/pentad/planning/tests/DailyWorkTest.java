package org.pentad.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Objective;
import org.pentad.core.schedule.Changes;
import org.pentad.fixtures.TestShop;
import org.pentad.model.Process;
import org.pentad.model.Progress;
import org.pentad.model.Resource;
import org.pentad.planning.Plan;
import org.pentad.planning.ReportedStep;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.daily.DayQueues;
import org.pentad.planning.daily.OrderImpact;
import org.pentad.planning.daily.OvertimeHours;
import org.pentad.planning.daily.ShopClock;
import org.pentad.planning.daily.StepProgress;
import org.pentad.planning.daily.TypedSteps;
import org.pentad.planning.daily.WorkShift;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;

class DailyWorkTest {
    private static final LocalDate TUESDAY = LocalDate.of(2027, 3, 2);
    private static final long HOUR = TestShop.HOUR;

    private final TestShop shop = new TestShop("A", "B");
    private Plan plan;

    @BeforeEach
    void schedule() throws Exception {
        shop.addShifts(8, 16, DayOfWeek.FRIDAY, "A", "B");
        shop.addTask("Core", "B 2", "A 10").setDue(TestShop.at(29));
        shop.addTask("Pins", "A 1").setQuantity(8);
        plan = shop.plan("B 0-2", "A 2-28", "A 28-52");
        SavedSchedules.addAsCurrent(shop.shop(), plan, "First");
    }

    @Test
    void aDayListsWhatIsWorkedOnAndOnceTheShopReportsWhatIsOverdue() {
        assertEquals(
                List.of(1, 2),
                day(Instant.EPOCH).steps().stream().map(StepProgress::step).toList());

        shop.shop().setTracksProgress(true);
        DayQueues day = day(Instant.EPOCH);
        assertEquals(
                List.of(false, false, true),
                day.steps().stream().map(day::isOverdue).toList());
    }

    @Test
    void aBreakDoesNotEndAShiftButAReliefDoes() throws Exception {
        var withBreak = shop.addShifts(8, 12, DayOfWeek.FRIDAY, "A");
        withBreak.getShifts().addAll(shop.addShifts(13, 17, DayOfWeek.FRIDAY).getShifts());
        var relieved = shop.addShifts(14, 22, DayOfWeek.FRIDAY, "B");
        relieved.getShifts().addAll(shop.addShifts(22, 6, DayOfWeek.FRIDAY).getShifts());
        assertEquals(
                List.of(
                        new WorkShift(new Interval(24 * HOUR, 33 * HOUR), Set.of(0)),
                        new WorkShift(new Interval(30 * HOUR, 38 * HOUR), Set.of(1)),
                        new WorkShift(new Interval(38 * HOUR, 46 * HOUR), Set.of(1))),
                WorkShift.on(shop.problem().problem(), TUESDAY));
        assertEquals(List.of(), WorkShift.on(shop.problem().problem(), TUESDAY.plusDays(4)));
    }

    @Test
    void theFirstTickReportsTheEarlierDaysAsPlanned() {
        DayQueues day = day(Instant.EPOCH);
        List<ReportedStep> reports =
                day.withEarlierDays(List.of(day.done(day.steps().get(0))));

        assertEquals(
                List.of("1: 2-28", "0: 0-2"),
                reports.stream().map(DailyWorkTest::hours).toList());
    }

    @Test
    void nothingIsReportedBeyondTheDayOrTheClock() {
        DayQueues idle = day(Instant.EPOCH);
        assertEquals("2: 28-40", hours(idle.done(idle.steps().get(1))));

        DayQueues live = day(TestShop.at(26));
        assertEquals("1: 2-26", hours(live.done(live.steps().get(0))));
        assertEquals(26 * HOUR, live.started(live.steps().get(1)).start());
    }

    @Test
    void piecesAddUpOverAPause() {
        Progress first = shop.addProgress("Pins", 1, "A", 28);
        first.setEnd(TestShop.at(31));
        first.setDone(3.0);
        StepProgress pins = StepProgress.of(plan, 2);
        ReportedStep resumed = day(Instant.EPOCH).started(pins);

        assertEquals(StepProgress.State.PAUSED, pins.state());
        assertEquals(Optional.empty(), pins.replacedBy(resumed));
        shop.task("Pins").getProgress().add(pins.rowFor(resumed, OptionalDouble.of(5)));
        assertEquals(
                List.of(3.0, 2.0),
                shop.task("Pins").getProgress().stream().map(Progress::getDone).toList());
        assertEquals(
                4.0,
                StepProgress.of(plan, 2).rowFor(resumed, OptionalDouble.of(7)).getDone());
    }

    @Test
    void overtimeIsSuggestedAfterTheShiftOrLikeAFullDay() {
        assertEquals(new Interval(32 * HOUR, 35 * HOUR), OvertimeHours.suggest(plan, 0, TUESDAY));
        assertEquals(new Interval(120 * HOUR, 128 * HOUR), OvertimeHours.suggest(plan, 0, TUESDAY.plusDays(4)));
    }

    @Test
    void whatWasDoneOtherwiseThanPlannedIsNoChangeToMake() throws Exception {
        shop.addProgress("Pins", 1, "A", 0).setEnd(TestShop.at(2));
        ShopNow now = shop.now(plan, ReplanOptions.at(TestShop.at(2)));
        Plan repaired = Replanner.rightShift(now);
        assertEquals(
                1,
                Changes.between(repaired.problem(), now.followed(), repaired.schedule())
                        .resequenced());
        assertEquals(
                0, OrderImpact.of(now.followed(), repaired, Objective.TARDINESS).resequenced());
    }

    @Test
    void aShiftInTimeDelaysOrdersButChangesNoTurn() throws Exception {
        OrderImpact impact =
                OrderImpact.of(plan.schedule(), shop.plan("B 2-4", "A 4-30", "A 30-54"), Objective.TARDINESS);

        assertEquals(
                List.of(1, 0, 2, 0),
                List.of(impact.late(), impact.lateBefore(), impact.delayed(), impact.resequenced()));
        assertEquals(HOUR, impact.objectiveChange());
    }

    @Test
    void typedStepsTakeTheLongestNameThatLeavesATime() throws Exception {
        shop.addMachine("Mill 2");
        shop.addGroup("Mill", "Mill 2");
        TypedSteps reader = new TypedSteps(shop.shop(), text -> Optional.of(text)
                .filter(time -> time.matches("\\d( h)?"))
                .map(time -> Duration.ofHours(time.charAt(0) - '0')));

        Process process = reader.read("Core", "mill 2 3\n\nMill 2 h; Rough\nA|B\t1");

        assertEquals("Core 2", process.getName());
        assertEquals(
                List.of("[Mill 2] PT3H null", "[Mill] PT2H Rough", "[A, B] PT1H null"),
                process.getSteps().stream()
                        .map(step -> step.getAlternatives().get(0).getMachines().stream()
                                        .map(Resource::getName)
                                        .toList()
                                + " " + step.getAlternatives().get(0).getTime() + " " + step.getName())
                        .toList());
        Map.of(
                        "Mill 2",
                        "has no time",
                        "Mill soon",
                        "has no time",
                        "Lathe 2",
                        "does not begin with",
                        " ",
                        "Type a step")
                .forEach((line, fault) -> assertTrue(
                        assertThrows(InputException.class, () -> reader.read("X", line))
                                .getMessage()
                                .contains(fault),
                        line));
    }

    private DayQueues day(Instant clock) {
        return new DayQueues(plan, shop.shop(), TUESDAY, ShopClock.of(shop.shop(), clock));
    }

    private static String hours(ReportedStep report) {
        return report.step() + ": " + report.start() / HOUR + "-" + report.end().orElseThrow() / HOUR;
    }
}
