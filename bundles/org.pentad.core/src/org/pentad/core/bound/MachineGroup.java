package org.pentad.core.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pentad.core.problem.Problem;
import org.pentad.core.timing.Timing;

/** Some machines, and the steps that must queue for one of them. */
final class MachineGroup {
    /** Groups of several machines are taken, the busiest first, until their steps times machines reach this. */
    private static final long EFFORT = 1_000_000;

    private static final int MOST_SHARED_GROUPS = 100;

    private final Timing timing;
    private final int[] machines;
    private final int[] steps;
    private final boolean isAlwaysFree;

    private MachineGroup(Timing timing, BitSet machines, List<Integer> steps) {
        this.timing = timing;
        this.machines = machines.stream().toArray();
        this.steps = steps.stream().mapToInt(Integer::intValue).toArray();
        isAlwaysFree = machines.stream()
                .mapToObj(timing.problem()::machine)
                .allMatch(machine -> machine.isAlwaysOpen() && machine.readyAt() == 0);
    }

    /** Each machine alone, all together, and the busiest sets that steps choose from. */
    static List<MachineGroup> allOf(Timing timing, Chains chains) {
        Map<BitSet, List<Integer>> stepsByChoice = stepsByChoice(timing);
        List<MachineGroup> groups = new ArrayList<>();
        Map<BitSet, Double> loads = new LinkedHashMap<>();
        BitSet all = new BitSet();
        stepsByChoice.forEach((choice, steps) -> {
            if (choice.cardinality() == 1) {
                groups.add(new MachineGroup(timing, choice, steps));
            } else {
                loads.put(choice, steps.stream().mapToDouble(chains::work).sum() / choice.cardinality());
            }
            all.or(choice);
        });
        if (!loads.isEmpty()) {
            loads.put(all, Double.MAX_VALUE);
        }
        List<BitSet> busiest = new ArrayList<>(loads.keySet());
        busiest.sort(Comparator.<BitSet, Double>comparing(loads::get).reversed());
        long effort = 0;
        for (BitSet machines : busiest.subList(0, Math.min(MOST_SHARED_GROUPS, busiest.size()))) {
            if (effort < EFFORT) {
                MachineGroup group = new MachineGroup(timing, machines, stepsWithin(machines, stepsByChoice));
                long cost = stepsByChoice.size() + (long) group.steps.length * (group.isAlwaysFree ? 4 : group.size());
                effort += Math.min(cost, EFFORT / 4);
                if (cost < EFFORT) {
                    groups.add(group);
                }
            }
        }
        return groups;
    }

    int size() {
        return machines.length;
    }

    /** Its steps. The caller must not change the array. */
    int[] steps() {
        return steps;
    }

    /** The most work that its machines can do up to a time. */
    long capacityUntil(long time) {
        if (isAlwaysFree) {
            return Math.max(0, time) * machines.length;
        }
        long capacity = 0;
        for (int machine : machines) {
            capacity += timing.clock(machine)
                    .runningBetween(timing.problem().machine(machine).readyAt(), time);
        }
        return capacity;
    }

    /** The first time, from one on, up to which its machines can do so much work. */
    long timeFor(long work, long from) {
        if (isAlwaysFree) {
            return Math.max(from, (work + machines.length - 1) / machines.length);
        }
        return Bisection.first(from, timing.problem().scale().horizon(), time -> capacityUntil(time) >= work);
    }

    /** Steps that can avoid every queue are left out. */
    private static Map<BitSet, List<Integer>> stepsByChoice(Timing timing) {
        Problem problem = timing.problem();
        Map<BitSet, List<Integer>> stepsByChoice = new LinkedHashMap<>();
        for (int step = 0; step < problem.stepCount(); step++) {
            BitSet choice = new BitSet();
            boolean mustQueue = true;
            for (int option = problem.firstOption(step); option < problem.endOption(step); option++) {
                choice.set(problem.machineOf(option));
                mustQueue &= timing.isQueued(option);
            }
            if (mustQueue) {
                stepsByChoice.computeIfAbsent(choice, key -> new ArrayList<>()).add(step);
            }
        }
        return stepsByChoice;
    }

    private static List<Integer> stepsWithin(BitSet machines, Map<BitSet, List<Integer>> stepsByChoice) {
        List<Integer> within = new ArrayList<>();
        stepsByChoice.forEach((choice, steps) -> {
            int machine = choice.nextSetBit(0);
            while (machine >= 0 && machines.get(machine)) {
                machine = choice.nextSetBit(machine + 1);
            }
            if (machine < 0) {
                within.addAll(steps);
            }
        });
        return within;
    }
}
