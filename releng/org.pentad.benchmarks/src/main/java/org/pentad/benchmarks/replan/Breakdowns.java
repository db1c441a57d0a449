package org.pentad.benchmarks.replan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.pentad.core.input.InputException;
import org.pentad.core.schedule.Changes;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.SolveException;
import org.pentad.io.ShopFiles;
import org.pentad.model.Downtime;
import org.pentad.model.Shop;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;
import org.pentad.planning.Planner;
import org.pentad.planning.ShopProblem;
import org.pentad.planning.replan.FollowedPlan;
import org.pentad.planning.replan.ReplanOptions;
import org.pentad.planning.replan.Replanner;
import org.pentad.planning.replan.ShopNow;
import org.pentad.scheduler.search.SearchScheduler;

/**
 * Measures replanning after seeded breakdowns, beside right-shifting and a fresh solve under the same facts.
 *
 * <p>Arguments: the shop, the number of breakdowns, the seconds for each solve, and optionally the stability.
 */
public final class Breakdowns {
    private static final Duration FIRST_PLAN = Duration.ofSeconds(10);

    private final Scheduler scheduler = new SearchScheduler();
    private final Shop shop;
    private final Duration timeLimit;
    private final double stability;
    private final Plan plan;

    private record Result(double hoursLate, int resequenced) {}

    private record Trial(Result shifted, Result calm, Result replanned, Result fresh, double firstRepairMillis) {}

    private Breakdowns(Shop shop, Duration timeLimit, double stability) throws InputException, SolveException {
        this.shop = shop;
        this.timeLimit = timeLimit;
        this.stability = stability;
        ShopProblem problem = ShopProblem.of(shop);
        plan = Planner.solve(
                problem, scheduler, SolveRequest.of(problem.problem()).withTimeLimit(FIRST_PLAN), PlanListener.NONE);
    }

    /** Prints a line for each breakdown, and then the means. */
    public static void main(String[] arguments) throws InputException, SolveException {
        Duration timeLimit = Duration.ofMillis(Math.round(1000 * Double.parseDouble(arguments[2])));
        double stability = arguments.length > 3 ? Double.parseDouble(arguments[3]) : ReplanOptions.NORMAL_STABILITY;
        new Breakdowns(ShopFiles.read(Path.of(arguments[0])).shop(), timeLimit, stability)
                .run(Integer.parseInt(arguments[1]));
    }

    private void run(int count) throws InputException, SolveException {
        print(
                "plan: %d steps, %.0f weighted hours late",
                plan.schedule().stepCount(), result(plan).hoursLate());
        List<Trial> trials = new ArrayList<>();
        for (int seed = 1; seed <= count; seed++) {
            Disruption disruption = Disruption.seeded(plan, seed);
            trials.add(trial(disruption));
            report(seed + " " + disruption.machine().getName(), trials.subList(seed - 1, seed));
        }
        report("mean", trials);
        print(
                "within 10%% of the fresh solve: %d of %d; at most half its changes: %d of %d",
                trials.stream()
                        .filter(trial -> trial.replanned.hoursLate <= 1.1 * trial.fresh.hoursLate)
                        .count(),
                count,
                trials.stream()
                        .filter(trial -> 2 * trial.replanned.resequenced <= trial.fresh.resequenced)
                        .count(),
                count);
        Plan calm = replan(now(Disruption.seeded(plan, 1)), PlanListener.NONE);
        print(
                "no news: %.0f weighted hours late, %d steps moved",
                result(calm).hoursLate(), changes(calm).moved());
    }

    private Trial trial(Disruption disruption) throws InputException, SolveException {
        Downtime downtime = disruption.strike();
        long began = System.nanoTime();
        List<Long> improvedAt = new ArrayList<>();
        List<Plan> calm = new ArrayList<>();
        ShopNow now = now(disruption);
        Plan replanned = replan(now, new PlanListener() {
            @Override
            public void improved(Plan better) {
                improvedAt.add(System.nanoTime());
            }

            @Override
            public void repaired(Plan repair) {
                calm.add(repair);
            }
        });
        Plan fresh = Planner.solve(now.shop(), scheduler, request(now), PlanListener.NONE);
        disruption.machine().getDowntime().remove(downtime);
        return new Trial(
                result(Replanner.rightShift(now)),
                result(calm.get(0)),
                result(replanned),
                result(fresh),
                (improvedAt.get(0) - began) / 1e6);
    }

    private ShopNow now(Disruption disruption) throws InputException, SolveException {
        return ShopNow.of(
                ShopProblem.of(shop, plan.problem().scale().origin()),
                FollowedPlan.of(plan.schedule()),
                ReplanOptions.at(disruption.now()).withStability(stability));
    }

    private Plan replan(ShopNow now, PlanListener listener) throws SolveException {
        return Replanner.replan(now, scheduler, request(now), listener);
    }

    private SolveRequest request(ShopNow now) {
        return SolveRequest.of(now.problem()).withTimeLimit(timeLimit);
    }

    private Result result(Plan other) {
        return new Result(
                other.problem().scale().hours(other.measures().weightedTardiness()),
                changes(other).resequenced());
    }

    private Changes changes(Plan other) {
        return Changes.between(other.problem(), plan.schedule(), other.schedule());
    }

    private static void report(String label, List<Trial> trials) {
        print(
                "%-18s right shift %6.0f h %4.0f changes | calm %6.0f h %4.0f | replan %6.0f h %4.0f | fresh %6.0f h %4.0f | first repair %4.0f ms",
                label,
                mean(trials, trial -> trial.shifted.hoursLate),
                mean(trials, trial -> trial.shifted.resequenced),
                mean(trials, trial -> trial.calm.hoursLate),
                mean(trials, trial -> trial.calm.resequenced),
                mean(trials, trial -> trial.replanned.hoursLate),
                mean(trials, trial -> trial.replanned.resequenced),
                mean(trials, trial -> trial.fresh.hoursLate),
                mean(trials, trial -> trial.fresh.resequenced),
                mean(trials, Trial::firstRepairMillis));
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> value) {
        return trials.stream().mapToDouble(value).average().orElseThrow();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
