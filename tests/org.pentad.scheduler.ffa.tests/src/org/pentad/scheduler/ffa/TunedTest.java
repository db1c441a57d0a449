package org.pentad.scheduler.ffa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;
import org.pentad.core.scheduler.Decision;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.scheduler.contract.RandomProblems;

class TunedTest {
    private static final Set<Rule> ALL_RULES = EnumSet.allOf(Rule.class);

    @Test
    void isNeverWorseThanThePaperEvenWithoutATrial() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem =
                    seed % 2 == 0 ? RandomProblems.plain(seed, 6, 8, 3) : RandomProblems.shop(seed, ALL_RULES, 4, 4, 2);
            SolveRequest request = request(problem, 0);
            Schedule paper =
                    new FfaScheduler().solve(request, SolveMonitor.NONE).schedule();
            assertFalse(Score.of(request, paper).isBetterThan(score(request)), "seed " + seed);
        }
    }

    @Test
    void doesNotDependOnTheUnitOfTime() {
        for (int seed = 0; seed < 5; seed++) {
            Problem problem = RandomProblems.plain(seed, 12, 6, 5);
            Schedule inHours = solve(request(problem, 150));
            for (int factor : new int[] {60, 1_000_003}) {
                Schedule scaled =
                        solve(request(Instances.withTimes(problem, problem.scale(), time -> factor * time), 150));
                for (int step = 0; step < problem.stepCount(); step++) {
                    assertEquals(inHours.machine(step), scaled.machine(step));
                    assertEquals(factor * inHours.start(step), scaled.start(step));
                }
            }
        }
    }

    @Test
    void reportsTheDecisionsOfTheWinningRun() {
        Problem problem = RandomProblems.shop(3, Set.of(Rule.CALENDARS, Rule.GRAPHS), 10, 5, 4);
        List<Decision> decisions = new ArrayList<>();
        Schedule schedule = solve(request(problem, 100).withDecisions(decisions::add));
        assertEquals(solve(request(problem, 100)), schedule);
        assertEquals(problem.stepCount(), decisions.size());
        for (Decision decision : decisions) {
            Decision.Candidate placed = decision.placed();
            assertEquals(schedule.machine(placed.step()), placed.machine());
            assertEquals(
                    problem.scale().hours(schedule.start(placed.step())),
                    placed.factors().get(0));
            assertTrue(decision.candidates().stream().allMatch(other -> other.index() > placed.index() - 1e-6));
        }
    }

    @Test
    void aCancelledSearchStillReportsEveryDecision() {
        Problem problem = RandomProblems.plain(1, 5, 4, 3);
        List<Decision> decisions = new ArrayList<>();
        AtomicBoolean hasSchedule = new AtomicBoolean();
        new TunedFfaScheduler().solve(request(problem, 1_000_000).withDecisions(decisions::add), new SolveMonitor() {
            @Override
            public void improved(Schedule schedule) {
                hasSchedule.set(true);
            }

            @Override
            public boolean isCancelled() {
                return hasSchedule.get();
            }
        });
        assertEquals(problem.stepCount(), decisions.size());
    }

    @Test
    void aComponentTakesItsUrgencyFromItsAssembly() {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        builder.addMachine(Machine.named("Mill"));
        builder.addMachine(Machine.named("Bench"));
        builder.addTask(Task.named("Relaxed").withDue(500, 1));
        builder.addNextStep(List.of(Option.of(0, 10)));
        builder.addNextStep(List.of(Option.of(1, 20)));
        builder.addTask(Task.named("Component"));
        int component = builder.addNextStep(List.of(Option.of(0, 10)));
        builder.addTask(Task.named("Mould").withDue(12, 1));
        builder.addPrecedence(component, builder.addNextStep(List.of(Option.of(1, 2))));
        SolveRequest request = request(builder.build(), 0);
        assertEquals(0, solve(request).start(component));
        assertEquals(10, solve(request.withObjective(Objective.MAKESPAN)).start(component));
    }

    @Test
    void eachObjectiveWinsByItsOwnMeasure() {
        SolveRequest tardiness = request(RandomProblems.shop(4, Set.of(), 30, 4, 3), 200);
        SolveRequest makespan = tardiness.withObjective(Objective.MAKESPAN);
        assertTrue(score(tardiness).isBetterThan(Score.of(tardiness, solve(makespan))));
        assertTrue(score(makespan).isBetterThan(Score.of(makespan, solve(tardiness))));
    }

    @Test
    void keepsToAFormerPlanThatIsDearToLeave() {
        Problem problem = RandomProblems.plain(2, 10, 5, 4);
        Schedule former = RandomProblems.anySchedule(1, problem);
        assertEquals(former, solve(request(problem, 20).withBaseline(new Baseline(former, 1e6))));
    }

    @Test
    void makesAsManyTrialsAsItIsAskedFor() {
        SolveRequest request = request(RandomProblems.plain(1, 5, 3, 3), 37).withThreads(3);
        assertEquals(
                37,
                new TunedFfaScheduler()
                        .solve(request, SolveMonitor.NONE)
                        .statistics()
                        .get("trials"));
    }

    @Test
    void comesWithinSixPercentOfTheBestKnownOnBrandimarte() throws IOException {
        List<String> known = Files.readAllLines(Instances.shared().resolve("benchmarks/best-known.csv"));
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (String line : known) {
            String[] cells = line.split(",");
            if (cells[0].matches("brandimarte/mk(0.|10).fjs")) {
                gaps.accept(score(request(Instances.benchmark(cells[0]), 300)).cost() / Long.parseLong(cells[2]) - 1);
            }
        }
        assertEquals(10, gaps.getCount());
        assertTrue(gaps.getAverage() <= 0.06, gaps.toString());
    }

    private static SolveRequest request(Problem problem, int trials) {
        return SolveRequest.of(problem).withThreads(2).withIterations(trials);
    }

    private static Schedule solve(SolveRequest request) {
        return new TunedFfaScheduler().solve(request, SolveMonitor.NONE).schedule();
    }

    private static Score score(SolveRequest request) {
        return Score.of(request, solve(request));
    }
}
