package org.pentad.model.validation;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.pentad.core.input.Limits;
import org.pentad.model.Alternative;
import org.pentad.model.Calendar;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Process;
import org.pentad.model.Resource;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.query.Machines;
import org.pentad.model.query.Routings;
import org.pentad.model.query.ShopTimes;
import org.pentad.model.values.StepNumber;

/** Checks processes and their steps. */
final class ProcessChecks {
    private final Shop shop;
    private final Flaws flaws;
    private final Set<Machine> neverOpen = new HashSet<>();
    private final Set<Resource> inShop = new HashSet<>();
    private final Map<Process, Long> optionCounts = new HashMap<>();

    ProcessChecks(Shop shop, Flaws flaws) {
        this.shop = shop;
        this.flaws = flaws;
        Instant start = ShopTimes.start(shop);
        Machines.working(shop).stream()
                .filter(machine -> isNeverOpen(machine, start))
                .forEach(neverOpen::add);
    }

    /** The processes of which some task has yet to begin. */
    static Set<Process> withOpenWork(Shop shop) {
        return shop.getTasks().stream()
                .filter(task -> task.getProgress().isEmpty())
                .map(Task::getProcess)
                .collect(Collectors.toSet());
    }

    void run() {
        Set<Process> withOpenWork = withOpenWork(shop);
        for (Process process : shop.getProcesses()) {
            List<Step> steps = Routings.steps(process);
            checkNumbers(steps);
            checkOrder(process, steps);
            long options = 0;
            for (Step step : steps) {
                if (!(step.getScrap() >= 0 && step.getScrap() < 1)) {
                    flaws.error(step, Literals.STEP__SCRAP, "scrap", Flaws.number(100 * step.getScrap()));
                }
                flaws.checkValues(step);
                options += checkMachines(step, withOpenWork.contains(process));
            }
            optionCounts.put(process, options);
        }
        checkSize();
    }

    private void checkNumbers(List<Step> steps) {
        StepNumber previous = null;
        for (Step step : steps) {
            if (flaws.require(step, Literals.STEP__NUMBER) && step.getNumber().equals(previous)) {
                flaws.error(step, Literals.STEP__NUMBER, "duplicateStep");
            }
            previous = step.getNumber();
        }
    }

    private void checkOrder(Process process, List<Step> steps) {
        if (steps.stream().noneMatch(step -> step.eIsSet(Literals.STEP__AFTER))) {
            return;
        }
        Map<Step, List<Step>> predecessors = new HashMap<>();
        for (int position = 0; position < steps.size(); position++) {
            Step step = steps.get(position);
            predecessors.put(step, Routings.predecessors(steps, position));
            for (Step earlier : step.getAfter()) {
                if (earlier.getProcess() != process) {
                    flaws.error(step, Literals.STEP__AFTER, "foreignAfter", Flaws.nameOf(earlier));
                }
            }
        }
        for (List<Step> cycle : Cycles.in(steps, step -> predecessors.getOrDefault(step, List.of()))) {
            Step culprit = cycle.stream()
                    .filter(step -> !step.getAfter().isEmpty())
                    .findFirst()
                    .orElseThrow();
            flaws.error(culprit, Literals.STEP__AFTER, "stepCycle", Cycles.text(cycle));
        }
    }

    /** Returns the number of the step's machines. */
    private int checkMachines(Step step, boolean hasOpenWork) {
        step.getAlternatives().forEach(this::checkAlternative);
        Map<Machine, Alternative> alternatives = Routings.alternatives(step);
        if (alternatives.isEmpty()) {
            flaws.error(step, Literals.STEP__ALTERNATIVES, "noMachine");
        } else if (hasOpenWork
                && neverOpen.containsAll(alternatives.keySet())
                && alternatives.values().stream().allMatch(ProcessChecks::takesTime)) {
            String names = alternatives.keySet().stream().map(Flaws::nameOf).collect(Collectors.joining(", "));
            flaws.error(step, Literals.STEP__ALTERNATIVES, "neverOpen", names);
        }
        if (step.getAlternatives().stream().anyMatch(Alternative::isBySpeed)) {
            alternatives.entrySet().stream()
                    .filter(choice -> choice.getValue().isBySpeed()
                            && Machines.settings(choice.getKey()).getSpeed() == 0)
                    .findFirst()
                    .ifPresent(choice -> flaws.error(
                            choice.getValue(),
                            Literals.ALTERNATIVE__TIME,
                            "noSpeed",
                            Flaws.nameOf(Machines.settings(choice.getKey()))));
        }
        if (step.getAlternatives().size() > 1) {
            checkContradictions(step);
        }
        return Math.max(alternatives.size(), step.getAlternatives().size());
    }

    private void checkAlternative(Alternative alternative) {
        for (Resource resource : alternative.getMachines()) {
            if (!inShop.contains(resource) && checkInShop(alternative, resource)) {
                inShop.add(resource);
            }
        }
        flaws.checkValues(alternative);
    }

    private boolean checkInShop(Alternative alternative, Resource resource) {
        boolean isWhole = flaws.checkInShop(alternative, Literals.ALTERNATIVE__MACHINES, resource);
        if (resource instanceof MachineGroup group) {
            for (Machine member : group.getMachines()) {
                isWhole &= flaws.checkInShop(alternative, Literals.ALTERNATIVE__MACHINES, member);
            }
        }
        return isWhole;
    }

    private void checkContradictions(Step step) {
        Map<List<?>, Alternative> first = new HashMap<>();
        for (Alternative alternative : step.getAlternatives()) {
            List<?> staff = alternative.eIsSet(Literals.ALTERNATIVE__OPERATORS)
                    ? alternative.getOperators()
                    : List.of(alternative.isUnstaffed());
            for (Resource resource : alternative.getMachines()) {
                boolean contradicts = false;
                for (Object who : staff) {
                    Alternative other = first.putIfAbsent(List.of(resource, who), alternative);
                    contradicts |= other != null && !haveSameTimes(other, alternative);
                }
                if (contradicts) {
                    flaws.error(alternative, Literals.ALTERNATIVE__MACHINES, "twoTimes", Flaws.nameOf(resource));
                }
            }
        }
    }

    private void checkSize() {
        long steps = 0;
        long options = 0;
        for (Task task : shop.getTasks()) {
            steps +=
                    task.getProcess() == null ? 0 : task.getProcess().getSteps().size();
            options += optionCounts.getOrDefault(task.getProcess(), 0L);
        }
        if (steps > Limits.STEPS) {
            flaws.error(shop, Literals.SHOP__TASKS, "tooManySteps", steps, Limits.STEPS);
        } else if (options > Limits.OPTIONS) {
            flaws.error(shop, Literals.SHOP__TASKS, "tooManyOptions", options, Limits.OPTIONS);
        }
    }

    private static boolean haveSameTimes(Alternative one, Alternative other) {
        return Literals.ALTERNATIVE.getEAttributes().stream()
                .allMatch(attribute -> Objects.equals(one.eGet(attribute), other.eGet(attribute)));
    }

    static boolean takesTime(Alternative alternative) {
        return !Duration.ZERO.equals(alternative.getSetup())
                || alternative.isBySpeed()
                || Routings.runSeconds(alternative, 1) > 0;
    }

    private static boolean isNeverOpen(Machine machine, Instant start) {
        Calendar calendar = Machines.settings(machine).getCalendar();
        return calendar != null
                        && calendar.getShifts().isEmpty()
                        && Machines.overtime(machine).isEmpty()
                || Machines.downtime(machine).stream()
                        .anyMatch(down -> down.getTo() == null
                                && down.getFrom() != null
                                && !down.getFrom().isAfter(start));
    }
}
