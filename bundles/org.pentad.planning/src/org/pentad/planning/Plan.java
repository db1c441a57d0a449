package org.pentad.planning;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.forecast.Forecast;
import org.pentad.core.forecast.RiskyStep;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.Task;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.solver.InfeasibleException;
import org.pentad.core.solver.Solution;
import org.pentad.core.timing.Holdups;
import org.pentad.core.timing.MachineUse;
import org.pentad.core.timing.Phase;
import org.pentad.core.timing.Stint;
import org.pentad.core.timing.Timing;
import org.pentad.core.timing.WorkTimes;

/** A verified schedule of a shop: what views and reports show. It is immutable, and safe to share between threads. */
public final class Plan {
    private static final int RISKY_STEPS = 5;

    private final ShopProblem shop;
    private final Solution solution;
    private final Provenance provenance;
    private final Map<Integer, Interruption> interruptions;
    private @Nullable Timing timing;
    private @Nullable MachineQueues queues;
    private @Nullable Holdups holdups;
    private volatile @Nullable Forecast forecast;
    private volatile @Nullable List<RiskyStep> riskySteps;

    /** The solution's problem is the shop's, or that with other facts and pins. */
    public Plan(ShopProblem shop, Solution solution, Provenance provenance) {
        this(shop, solution, provenance, Map.of());
    }

    /** A plan in which some steps, whose runs the solution's problem has shortened, began elsewhere. */
    public Plan(ShopProblem shop, Solution solution, Provenance provenance, Map<Integer, Interruption> interruptions) {
        this.shop = shop;
        this.solution = solution;
        this.provenance = provenance;
        this.interruptions = Collections.unmodifiableMap(new TreeMap<>(interruptions));
    }

    /** The shop as it was when the plan was made. */
    public ShopProblem shop() {
        return shop;
    }

    /** The problem against which the schedule was verified, with its facts and the pins that were kept. */
    public Problem problem() {
        return solution.problem();
    }

    /** The schedule. */
    public Schedule schedule() {
        return solution.schedule();
    }

    /** How good it is. */
    public Measures measures() {
        return solution.measures();
    }

    /** Where it comes from. */
    public Provenance provenance() {
        return provenance;
    }

    /** The steps that had to leave a broken machine, by step. */
    public Map<Integer, Interruption> interruptions() {
        return interruptions;
    }

    /** The value of its objective, in ticks; with a spread, its expectation. */
    public double objectiveValue() {
        return valueOf(provenance.objective());
    }

    /** The value of any objective, in ticks; with a spread, its expectation. */
    public double valueOf(Objective objective) {
        return problem().hasSpread()
                ? forecast().expected(objective)
                : measures().of(objective);
    }

    /** The machines' clocks. */
    public synchronized Timing timing() {
        Timing known = timing;
        if (known == null) {
            known = new Timing(problem());
            timing = known;
        }
        return known;
    }

    /** The order of the steps on each machine. */
    public synchronized MachineQueues queues() {
        MachineQueues known = queues;
        if (known == null) {
            known = new MachineQueues(problem(), schedule());
            queues = known;
        }
        return known;
    }

    /** What becomes of it when runs vary by their spread. The first call takes up to some tenths of a second. */
    public Forecast forecast() {
        Forecast known = forecast;
        if (known == null) {
            known = Forecast.of(timing(), schedule());
            forecast = known;
        }
        return known;
    }

    /** The date to give for a task: with a spread its safe date, and else its completion. */
    public long safeCompletion(int task) {
        return problem().hasSpread()
                ? Math.max(measures().completion(task), forecast().safeCompletion(task))
                : measures().completion(task);
    }

    /** The few steps on which most of the risk hangs, the riskiest first. The first call takes a few forecasts' time. */
    public List<RiskyStep> riskySteps() {
        List<RiskyStep> known = riskySteps;
        if (known == null) {
            known = problem().hasSpread()
                    ? RiskyStep.of(timing(), schedule(), provenance.objective(), RISKY_STEPS)
                    : List.of();
            riskySteps = known;
        }
        return known;
    }

    /** What holds up its steps. */
    public synchronized Holdups holdups() {
        Holdups known = holdups;
        if (known == null) {
            known = new Holdups(timing(), schedule(), queues());
            holdups = known;
        }
        return known;
    }

    /** How busy the machines are, measured anew. */
    public MachineUse machineUse() {
        return new MachineUse(timing(), schedule());
    }

    /** A step's setup, run and pauses. A step that has ended is one run, since it may have ignored the shifts. */
    public List<Phase> phases(int step) {
        return new WorkTimes(timing(), schedule(), queues()).phases(step);
    }

    /** When operators are busy with a step, in order. The steps of a load have the same. */
    public List<Stint> stints(int step) {
        return new WorkTimes(timing(), schedule(), queues()).stints(step);
    }

    /** The same schedule, judged by tasks that differ only in their due dates and weights. */
    public Plan withTerms(List<Task> tasks) {
        try {
            return with(Solution.verify(problem().withTasks(tasks), schedule()));
        } catch (InfeasibleException e) {
            throw new IllegalArgumentException("The tasks differ in more than due dates and weights", e);
        }
    }

    /** This plan with another verified schedule, such as one that was changed by hand. */
    public Plan with(Solution other) {
        return new Plan(shop, other, provenance.withWarnings(List.of()), interruptions);
    }
}
