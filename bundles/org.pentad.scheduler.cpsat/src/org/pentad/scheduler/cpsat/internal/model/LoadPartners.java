package org.pentad.scheduler.cpsat.internal.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.timing.Timing;

/** Which options can share a load: those of one machine, family and crew that have room together. */
final class LoadPartners {
    private final Problem problem;
    private final Schedule hint;
    private final MachineQueues hintQueues;
    private final Map<Integer, Kin> kins = new HashMap<>();

    /** What the options have that could be in one load. */
    private record Kin(int count, long greatestSetup, long longestRun) {
        Kin and(Kin other) {
            return new Kin(
                    count + other.count,
                    Math.max(greatestSetup, other.greatestSetup),
                    Math.max(longestRun, other.longestRun));
        }
    }

    LoadPartners(Timing timing, Schedule hint, MachineQueues hintQueues) {
        problem = timing.problem();
        this.hint = hint;
        this.hintQueues = hintQueues;
        int[] loadable = IntStream.range(0, problem.optionCount())
                .filter(option ->
                        machine(option).isBatch() && timing.isQueued(option) && haveRoom(size(option), option))
                .toArray();
        Map<List<Object>, Kin> byKind = new HashMap<>();
        for (int option : loadable) {
            byKind.merge(kind(option), new Kin(1, problem.setup(option), problem.run(option)), Kin::and);
        }
        for (int option : loadable) {
            kins.put(option, byKind.getOrDefault(kind(option), alone(option)));
        }
    }

    boolean hasPartners(int option) {
        return kin(option).count() > 1;
    }

    long greatestSetup(int option) {
        return kin(option).greatestSetup();
    }

    long longestRun(int option) {
        return kin(option).longestRun();
    }

    /** Options are of one kind if they could share a load that has room. */
    List<Object> kind(int option) {
        return List.of(
                problem.machineOf(option),
                problem.family(option),
                problem.demands(option).operators());
    }

    /** Whether the first of two options of one kind can join a load that the second leads. */
    boolean canFollow(int option, int leader) {
        return problem.stepOf(option) != problem.stepOf(leader)
                && byLead().compare(leader, option) < 0
                && haveRoom(size(option) + size(leader), option);
    }

    /** The step that leads a placed step's load in the hint. */
    int hintedLeader(int step) {
        return problem.stepOf(hintQueues.load(step).stream()
                .map(member -> hint.option(problem, member))
                .min(byLead())
                .orElseThrow());
    }

    /** The number of options, and of pairs of one kind. */
    int optionCount() {
        return kins.size();
    }

    long pairCount() {
        return kins.values().stream().mapToLong(kin -> kin.count() - 1).sum() / 2;
    }

    /** A load is led by its step with the longest run. */
    private Comparator<Integer> byLead() {
        return Comparator.<Integer>comparingLong(option -> -problem.run(option)).thenComparingInt(option -> option);
    }

    private Kin kin(int option) {
        return kins.getOrDefault(option, alone(option));
    }

    private Kin alone(int option) {
        return new Kin(1, problem.setup(option), problem.run(option));
    }

    private boolean haveRoom(double size, int option) {
        return machine(option).hasRoomFor(size);
    }

    private double size(int option) {
        return problem.demands(option).size();
    }

    private Machine machine(int option) {
        return problem.machine(problem.machineOf(option));
    }
}
