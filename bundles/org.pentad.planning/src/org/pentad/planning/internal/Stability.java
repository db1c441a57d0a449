package org.pentad.planning.internal;

import java.util.stream.IntStream;
import org.pentad.core.forecast.Forecast;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Changes;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Baseline;

/** Weighs a better objective against a changed plan. Its prices are relative, so that they suit any size of shop and unit of time. */
public final class Stability {

    /** At normal stability, changing every remaining step costs this share of the objective. */
    private static final double SHARE_OF_OBJECTIVE = 0.2;

    /** In a calm repair it costs so many times the objective of the plain repair. */
    private static final double CALM_MULTIPLE = 3;

    /** A shop that is on time still has a reason not to shuffle. */
    private static final double LEAST_HOURS_PER_CHANGE = 0.05;

    /** A gain below this share of the objective is not worth moving more than this share of the steps. */
    private static final double WORTHWHILE = 0.05;

    private final Problem problem;
    private final Objective objective;
    private final Schedule followed;
    private final Schedule repair;
    private final double repairValue;
    private final double before;
    private final double repaired;
    private final double addedBySpread;

    /** The repair is the followed schedule, made feasible with the least change. */
    public Stability(Problem problem, Objective objective, Schedule followed, Schedule repair) {
        this.problem = problem;
        this.objective = objective;
        this.followed = followed;
        this.repair = repair;
        repairValue = Forecast.valueOf(problem, objective, repair);
        before = openPart(followed);
        repaired = openPart(repair);
        // What the spread adds is open too, and can dwarf what is late on paper.
        addedBySpread = Math.max(0, repairValue - new Measures(problem, repair).of(objective));
    }

    /** The baseline for a replan at a stability, of which 1 is normal. */
    public Baseline baseline(double stability) {
        // What can be reached lies between the two, and nearer to the plan before the news.
        double expected = before < repaired ? before + (repaired - before) / 4 : repaired;
        double price = SHARE_OF_OBJECTIVE * (expected + addedBySpread) / openSteps();
        double least = objective == Objective.TARDINESS
                ? LEAST_HOURS_PER_CHANGE * problem.scale().ticksPerHour()
                : 0;
        return new Baseline(followed, stability * Math.max(least, price));
    }

    /** The baseline under which only the few changes pay that keep a delay from running down every queue. */
    public Baseline calmBaseline(double stability) {
        double price = (repaired + addedBySpread) * Math.min(WORTHWHILE, CALM_MULTIPLE / openSteps());
        return new Baseline(followed, Math.max(price, baseline(stability).costPerChange()));
    }

    /** Whether a schedule has anything to win back: it costs something, and a task is new or later than it was planned. */
    public boolean isSetBack(Schedule schedule) {
        Measures planned = new Measures(problem, followed);
        Measures present = new Measures(problem, schedule);
        return repaired + addedBySpread > 0
                && IntStream.range(0, problem.taskCount())
                        .anyMatch(task -> present.completion(task) > planned.completion(task));
    }

    /** Whether a schedule gains enough on the repair for the steps that it moves beyond those that had to. */
    public boolean isWorthIt(Schedule candidate) {
        int forced = Changes.between(problem, followed, repair).moved();
        if (Changes.between(problem, followed, candidate).moved() - forced <= WORTHWHILE * problem.stepCount()) {
            return true;
        }
        double gain = repairValue - Forecast.valueOf(problem, objective, candidate);
        return gain > 0 && gain >= WORTHWHILE * repairValue;
    }

    private int openSteps() {
        return Math.max(1, problem.stepCount() - problem.facts().size());
    }

    /** The part of the objective that is not yet history. */
    private double openPart(Schedule schedule) {
        Measures measures = new Measures(problem, schedule);
        if (objective == Objective.MAKESPAN) {
            return Math.max(0, measures.makespan() - problem.now());
        }
        return IntStream.range(0, problem.taskCount())
                .filter(task -> measures.completion(task) > problem.now())
                .mapToDouble(
                        task -> problem.task(task).weight() * problem.task(task).tardiness(measures.completion(task)))
                .sum();
    }
}
