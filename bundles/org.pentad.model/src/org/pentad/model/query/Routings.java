package org.pentad.model.query;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pentad.model.Alternative;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.PentadPackage;
import org.pentad.model.Per;
import org.pentad.model.Process;
import org.pentad.model.Resource;
import org.pentad.model.Step;
import org.pentad.model.values.StepNumber;

/** The order and the machines of a process's steps. It copes with models that are not valid. */
public final class Routings {
    private static final Comparator<Step> BY_NUMBER =
            Comparator.comparing(Step::getNumber, Comparator.nullsLast(Comparator.<StepNumber>naturalOrder()));

    private Routings() {}

    /** A process's steps by number. */
    public static List<Step> steps(Process process) {
        List<Step> steps = new ArrayList<>(process.getSteps());
        steps.sort(BY_NUMBER);
        return steps;
    }

    /** The steps directly before one of a process's {@link #steps}. */
    public static List<Step> predecessors(List<Step> steps, int position) {
        Step step = steps.get(position);
        if (step.eIsSet(PentadPackage.Literals.STEP__AFTER)) {
            return step.getAfter();
        }
        return position == 0 || step.isIndependent() ? List.of() : List.of(steps.get(position - 1));
    }

    /** A machine, or a group's members. */
    public static List<Machine> machines(Resource resource) {
        return resource instanceof Machine machine ? List.of(machine) : ((MachineGroup) resource).getMachines();
    }

    /** Each machine that can do a step, with the alternative that holds for it: one that names it, before its group's. */
    public static Map<Machine, Alternative> alternatives(Step step) {
        Map<Machine, Alternative> byMachine = new LinkedHashMap<>();
        for (Alternative alternative : step.getAlternatives()) {
            for (Resource resource : alternative.getMachines()) {
                if (resource instanceof Machine machine) {
                    byMachine.put(machine, alternative);
                } else {
                    machines(resource).forEach(member -> byMachine.putIfAbsent(member, alternative));
                }
            }
        }
        return byMachine;
    }

    /** An alternative's run for a quantity, in seconds, before it is rounded. */
    public static double runSeconds(Alternative alternative, double quantity) {
        Duration time = alternative.getTime();
        double seconds = time.getSeconds() + time.getNano() / 1e9;
        return alternative.getPer() == Per.LOT ? seconds : seconds * quantity;
    }
}
