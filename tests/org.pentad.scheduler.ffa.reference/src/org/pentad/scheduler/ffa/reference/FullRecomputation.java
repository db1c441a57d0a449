package org.pentad.scheduler.ffa.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.PinnedWork;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;

/** Before each placement, works out every factor of every candidate from the problem and the steps placed so far. */
public final class FullRecomputation {
    /** The paper's equation (2), of F1 to F5. */
    public static final ToDoubleFunction<double[]> IMPROVED = factors -> 18 * square(factors[0] - 25)
            + 0.5 * square(factors[1] - 4)
            + factors[2]
            - 1.7 * square(factors[3] - 10)
            - 1.1 * square(factors[4] - 10);

    private static final double TIE = 1e-6;

    private final Problem problem;
    private final ScheduleBuilder builder;
    private final PlainFactors factors;
    private final ToDoubleFunction<double[]> equation;

    private FullRecomputation(Problem problem, ToDoubleFunction<double[]> equation) {
        this.problem = problem;
        this.equation = equation;
        Timing timing = new Timing(problem);
        Schedule pinned = PinnedWork.of(timing, Optional.empty()).schedule();
        builder = new ScheduleBuilder(timing);
        builder.restart(pinned);
        factors = new PlainFactors(timing, builder, pinned);
    }

    /** The schedule that an equation of F1 to F5 gives, for a problem in which no machine closes for good. */
    public static Schedule schedule(Problem problem, ToDoubleFunction<double[]> equation) {
        return new FullRecomputation(problem, equation).run();
    }

    private Schedule run() {
        for (List<Integer> ready = readySteps(); !ready.isEmpty(); ready = readySteps()) {
            Optional<Integer> instant = ready.stream().filter(this::isInstant).findFirst();
            if (instant.isPresent()) {
                builder.place(builder.earliestOption(instant.get(), 0), 0);
            } else {
                factors.recompute();
                int option = smallestIndex(ready);
                builder.place(option, factors.endOfQueue(option));
            }
        }
        return builder.toSchedule();
    }

    private int smallestIndex(List<Integer> ready) {
        int best = Problem.NONE;
        double bestIndex = Double.POSITIVE_INFINITY;
        for (int step : ready) {
            for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
                double index = equation.applyAsDouble(factors.of(option));
                if (index <= bestIndex - TIE) {
                    best = option;
                    bestIndex = index;
                }
            }
        }
        return best;
    }

    private List<Integer> readySteps() {
        List<Integer> ready = new ArrayList<>();
        for (int step = 0; step < problem.stepCount(); step++) {
            boolean isReady = !builder.isPlaced(step);
            for (int index = 0; isReady && index < problem.graph().predecessorCount(step); index++) {
                isReady = builder.isPlaced(problem.graph().predecessor(step, index));
            }
            if (isReady) {
                ready.add(step);
            }
        }
        return ready;
    }

    private boolean isInstant(int step) {
        boolean instant = true;
        for (int option = problem.firstOption(step); instant && option < problem.endOption(step); option++) {
            instant = problem.isInstant(option);
        }
        return instant;
    }

    private static double square(double value) {
        return value * value;
    }
}
