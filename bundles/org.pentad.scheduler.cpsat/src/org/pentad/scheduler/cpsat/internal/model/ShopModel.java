package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.pentad.core.problem.Hands;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.SolveRequest;

/** A region of a shop's schedules as a CP-SAT model. */
public final class ShopModel {
    private final ModelVariables variables = new ModelVariables();
    private final Region region;
    private final List<StepModel> steps = new ArrayList<>();
    private final ResourceModel resources;
    private final ObjectiveModel goal;

    /**
     * Builds the model.
     *
     * @param tieBreak whether to minimise the makespan among the schedules that are as good as the region's hint
     * @throws CancellationException as soon as it is told to stop
     */
    public ShopModel(Region region, SolveRequest request, boolean tieBreak, BooleanSupplier stopped) {
        this.region = region;
        Problem problem = region.problem();
        Runnable checkpoint = () -> {
            if (stopped.getAsBoolean()) {
                throw new CancellationException();
            }
        };
        List<MachineModel> machines = IntStream.range(0, problem.machineCount())
                .mapToObj(machine -> new MachineModel(variables, region, machine))
                .toList();
        resources = new ResourceModel(variables, region);
        LoadModel loads = new LoadModel(variables, region, resources);
        for (int step = 0; step < problem.stepCount(); step++) {
            checkpoint.run();
            StepModel model = new StepModel(variables, region, step);
            steps.add(model);
            for (OptionChoice choice : model.choices()) {
                resources.add(choice, model.placement(choice));
                loads.add(choice, model.placement(choice));
                if (region.timing().isQueued(choice.option())) {
                    machines.get(problem.machineOf(choice.option())).add(choice, model.placement(choice));
                }
            }
        }
        loads.constrain(checkpoint);
        StepGraph graph = problem.graph();
        for (int step = 0; step < problem.stepCount(); step++) {
            for (int index = 0; index < graph.predecessorCount(step); index++) {
                model().addLessOrEqual(
                                steps.get(graph.predecessor(step, index)).done(),
                                steps.get(step).start());
            }
        }
        for (MachineModel machine : machines) {
            checkpoint.run();
            machine.constrain(checkpoint);
        }
        goal = new ObjectiveModel(variables, region, steps, request, tieBreak);
    }

    /** What the solver takes. */
    public CpModel model() {
        return variables.model();
    }

    /** Whether a bound on the model's objective is one on the request's. */
    public boolean isObjectiveExact() {
        return goal.isExact();
    }

    /** A value of the model's objective in ticks. */
    public double ticksOf(double value) {
        return goal.ticksOf(value);
    }

    /** The machines and the order of a solution. */
    public SolvedOrder read(ToLongFunction<LinearArgument> solution) {
        int[] options = new int[steps.size()];
        Schedule.Draft solved = Schedule.draft(options.length);
        for (int step = 0; step < options.length; step++) {
            OptionChoice choice = steps.get(step).choices().stream()
                    .filter(one -> solution.applyAsLong(one.chosen()) == 1)
                    .findFirst()
                    .orElseThrow();
            options[step] = choice.option();
            OptionPlacement placement = steps.get(step).placement(choice);
            solved.put(
                    step,
                    region.problem().machineOf(choice.option()),
                    solution.applyAsLong(placement.start()),
                    solution.applyAsLong(placement.end()));
            solved.hands(step, Hands.of(resources.operatorOf(choice, does -> solution.applyAsLong(does) == 1)));
        }
        return new SolvedOrder(region.timing(), options, solved.build());
    }
}
