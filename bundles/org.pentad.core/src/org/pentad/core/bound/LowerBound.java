package org.pentad.core.bound;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.timing.Timing;

/** Values that no schedule of a problem can beat. They ignore changeovers, and take little more than linear time. */
public final class LowerBound {
    private LowerBound() {}

    /** A bound on an objective, in ticks, for a problem without facts. */
    public static double of(Timing timing, Objective objective) {
        return of(timing, objective, () -> false);
    }

    /** The same, or a weaker bound if it is interrupted on the way. */
    public static double of(Timing timing, Objective objective, BooleanSupplier interrupted) {
        Chains chains = new Chains(timing);
        long longestChain = IntStream.range(0, timing.problem().taskCount())
                .mapToLong(chains::completion)
                .max()
                .orElse(0);
        boolean goesOn = longestChain < TimeScale.NEVER && !interrupted.getAsBoolean();
        List<MachineGroup> groups = goesOn ? MachineGroup.allOf(timing, chains) : List.of();
        if (objective == Objective.TARDINESS) {
            return new TardinessBound(timing.problem(), chains).with(groups, interrupted);
        }
        long bound = longestChain;
        for (MachineGroup group : groups) {
            if (interrupted.getAsBoolean()) {
                return bound;
            }
            bound = new GroupBound(group, chains).raise(bound);
        }
        return groups.isEmpty() ? bound : new PricedLoadBound(timing, chains).raise(bound, interrupted);
    }
}
