package org.pentad.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pentad.core.tests.Shops.HOUR;
import static org.pentad.core.tests.Shops.at;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Shift;
import org.pentad.core.problem.ShiftCalendar;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.MachineClock;
import org.pentad.core.timing.Phase;
import org.pentad.core.timing.Timing;
import org.pentad.core.verify.Verifier;
import org.pentad.scheduler.contract.RandomProblems;

class TimingTest {
    private static final Machine DAY_SHIFT = Machine.named("Mill").withCalendar(Shops.days());

    @ParameterizedTest
    @CsvSource({
        "ATTENDED,   0, 20, 2027-03-01T08:00, 2027-03-01T08:00, 2027-03-03T12:00",
        "ATTENDED,   0,  2, 2027-03-06T10:00, 2027-03-08T08:00, 2027-03-08T10:00",
        "UNATTENDED, 1, 10, 2027-03-05T15:00, 2027-03-05T15:00, 2027-03-06T02:00",
        "UNATTENDED, 1, 10, 2027-03-05T16:30, 2027-03-05T16:30, 2027-03-08T18:30",
        "UNATTENDED, 1, 10, 2027-03-05T16:00, 2027-03-05T16:00, 2027-03-06T03:00",
        "UNATTENDED, 0,  1, 2027-03-01T12:00, 2027-03-01T13:00, 2027-03-01T14:00",
        "UNATTENDED, 0, 48, 2027-03-26T16:00, 2027-03-26T16:00, 2027-03-28T17:00",
        "OUTSOURCED, 1,  4, 2027-03-01T11:00, 2027-03-01T11:00, 2027-03-01T17:00",
        "ATTENDED,   0,  0, 2027-03-06T10:00, 2027-03-06T10:00, 2027-03-06T10:00",
        "ATTENDED,   0,  8, 2060-03-01T08:00, 2060-03-01T08:00, 2060-03-01T17:00"
    })
    void timesAStep(MachineMode mode, long setup, long run, String ready, String start, String end) {
        assertTimes(Shops.oneStep(DAY_SHIFT.withMode(mode), setup * HOUR, run * HOUR), ready, start, end);
    }

    @Test
    void skipsAHoliday() {
        Machine machine = Machine.named("Mill").withCalendar(Shops.days(LocalDate.parse("2027-03-08")));
        assertTimes(Shops.oneStep(machine, 0, HOUR), "2027-03-06T10:00", "2027-03-09T08:00", "2027-03-09T09:00");
    }

    @Test
    void anUnattendedRunPausesForDowntime() {
        Machine machine = DAY_SHIFT
                .withMode(MachineMode.UNATTENDED)
                .withDowntime(List.of(new Interval(at("2027-03-01T20:00"), at("2027-03-01T23:00"))));
        assertTimes(Shops.oneStep(machine, 0, 6 * HOUR), "2027-03-01T16:00", "2027-03-01T16:00", "2027-03-02T01:00");
    }

    @ParameterizedTest
    @CsvSource({"2027-03-20T12:00, 8", "2027-03-27T12:00, 7", "2027-10-30T12:00, 9"})
    void aNightShiftIsShorterOrLongerAcrossAClockChange(String saturdayNoon, long hours) {
        Shift night = new Shift(DayOfWeek.SATURDAY, LocalTime.of(22, 0), LocalTime.of(6, 0));
        Machine machine = Machine.named("EDM").withCalendar(new ShiftCalendar(List.of(night), Set.of()));
        MachineClock clock = new Timing(Shops.oneStep(machine, 0, 1)).clock(0);
        assertEquals(hours * HOUR, clock.openBetween(at(saturdayNoon), at(saturdayNoon) + 24 * HOUR));
    }

    @Test
    void aMachineThatNeverOpensSaysSo() {
        Machine noShifts = Machine.named("A").withCalendar(new ShiftCalendar(List.of(), Set.of()));
        Machine downForGood = DAY_SHIFT.withDowntime(List.of(new Interval(HOUR, TimeScale.NEVER)));
        for (Machine machine : List.of(noShifts, downForGood)) {
            Timing timing = new Timing(Shops.oneStep(machine, 0, 2 * HOUR));
            assertEquals(TimeScale.NEVER, timing.end(0, timing.start(0, 0), 0));
        }
    }

    @Test
    void splitsAStepIntoPhases() {
        MachineClock clock = new Timing(Shops.oneStep(DAY_SHIFT, 0, 1)).clock(0);
        assertEquals(
                List.of(
                        new Phase(Phase.Kind.SETUP, 2 * HOUR, 3 * HOUR),
                        new Phase(Phase.Kind.RUN, 3 * HOUR, 4 * HOUR),
                        new Phase(Phase.Kind.PAUSE, 4 * HOUR, 5 * HOUR),
                        new Phase(Phase.Kind.RUN, 5 * HOUR, 7 * HOUR)),
                clock.phases(2 * HOUR, 7 * HOUR, HOUR));
    }

    @Test
    void theLatestStartIsTheLastThatMeetsTheDeadline() {
        SplittableRandom random = new SplittableRandom(1);
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = Shops.withEveryRule(seed);
            Timing timing = new Timing(problem);
            for (int option = 0; option < problem.optionCount(); option++) {
                long deadline = 900L * random.nextInt(1500) + random.nextInt(2);
                long start = timing.latestStart(option, deadline, 0);
                assertEquals(start, timing.start(option, start), "seed " + seed);
                assertTrue(timing.end(option, start, 0) <= deadline, "seed " + seed);
                assertTrue(timing.end(option, timing.start(option, start + 1), 0) > deadline, "seed " + seed);
            }
        }
    }

    @Test
    void phasesAddUpToTheWork() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = Shops.withEveryRule(seed);
            Timing timing = new Timing(problem);
            Schedule schedule = RandomProblems.anySchedule(seed, problem);
            MachineQueues queues = new MachineQueues(problem, schedule);
            for (int step = 0; step < problem.stepCount(); step++) {
                List<Phase> phases = timing.clock(schedule.machine(step))
                        .phases(schedule.start(step), schedule.end(step), queues.setup(step));
                assertEquals(queues.setup(step), length(phases, Phase.Kind.SETUP), "seed " + seed);
                assertEquals(
                        problem.run(problem.optionOn(step, schedule.machine(step))),
                        length(phases, Phase.Kind.RUN),
                        "seed " + seed);
            }
        }
    }

    private static long length(List<Phase> phases, Phase.Kind kind) {
        return phases.stream()
                .filter(phase -> phase.kind() == kind)
                .mapToLong(phase -> phase.to() - phase.from())
                .sum();
    }

    private static void assertTimes(Problem problem, String ready, String start, String end) {
        Timing timing = new Timing(problem);
        assertEquals(at(start), timing.start(0, at(ready)));
        assertEquals(at(end), timing.end(0, at(start), 0));
        assertEquals(
                List.of(),
                Verifier.verify(
                        problem, Schedule.draft(1).put(0, 0, at(start), at(end)).build()));
    }
}
