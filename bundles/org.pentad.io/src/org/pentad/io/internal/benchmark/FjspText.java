package org.pentad.io.internal.benchmark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pentad.core.input.Finding;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Place;
import org.pentad.io.Column;
import org.pentad.io.Table;
import org.pentad.io.internal.grid.FileLimits;
import org.pentad.model.Alternative;
import org.pentad.model.Machine;
import org.pentad.model.Mode;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.query.Routings;
import org.pentad.model.validation.Flaw;
import org.pentad.model.validation.ShopValidator;

/** Writes a shop as FJSP text, with machines from 1 and times in whole hours. Names are not kept. */
public final class FjspText {
    private static final double HOUR = 3600;

    private FjspText() {}

    /** The text, unless the shop has a rule that it cannot hold. */
    public static String of(Shop shop, Path file) throws InputException {
        Optional<String> obstacle = obstacle(shop);
        if (obstacle.isPresent()) {
            throw FileLimits.refusal(file, "write.fjsp", obstacle.get());
        }
        Map<Machine, Integer> numbers = new HashMap<>();
        shop.getMachines().forEach(machine -> numbers.put(machine, numbers.size() + 1));
        StringBuilder tasks = new StringBuilder();
        long steps = 0;
        long options = 0;
        for (Task task : shop.getTasks()) {
            tasks.append(task.getProcess().getSteps().size());
            for (Step step : Routings.steps(task.getProcess())) {
                Map<Machine, Alternative> alternatives = Routings.alternatives(step);
                tasks.append("  ").append(alternatives.size());
                for (Map.Entry<Machine, Alternative> option : alternatives.entrySet()) {
                    double hours = (option.getValue().getSetup().toSeconds()
                                    + Routings.runSeconds(option.getValue(), task.getQuantity()))
                            / HOUR;
                    if (hours != Math.rint(hours)) {
                        throw FileLimits.refusal(
                                file, "write.fjspTime", task.getName(), step.getNumber(), (float) hours);
                    }
                    tasks.append(' ')
                            .append(numbers.get(option.getKey()))
                            .append(' ')
                            .append((long) hours);
                }
                steps++;
                options += alternatives.size();
            }
            tasks.append('\n');
        }
        return String.format(
                        Locale.ROOT,
                        "%d %d %.2f\n",
                        shop.getTasks().size(),
                        numbers.size(),
                        options / Math.max(1.0, steps))
                + tasks;
    }

    private static Optional<String> obstacle(Shop shop) throws InputException {
        List<Finding> errors = ShopValidator.check(shop).stream()
                .filter(Flaw::isError)
                .map(flaw -> flaw.at(Place.NOWHERE))
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        List<Step> steps = shop.getProcesses().stream()
                .flatMap(process -> process.getSteps().stream())
                .toList();
        Map<String, Boolean> uses = new LinkedHashMap<>();
        uses.put(
                Column.CALENDAR.label(),
                shop.getMachines().stream().anyMatch(machine -> machine.getCalendar() != null));
        uses.put(
                Column.MODE.label(),
                shop.getMachines().stream().anyMatch(machine -> machine.getMode() == Mode.OUTSOURCED));
        uses.put(Table.DOWNTIME.label(), shop.getMachines().stream().anyMatch(machine -> !machine.getDowntime()
                .isEmpty()));
        uses.put(
                Table.CHANGEOVERS.label(),
                Stream.concat(shop.getMachines().stream(), shop.getGroups().stream())
                        .anyMatch(each -> !each.getChangeovers().isEmpty()));
        uses.put(Column.RELEASE.label(), shop.getTasks().stream().anyMatch(task -> task.getRelease() != null));
        uses.put(Column.DUE.label(), shop.getTasks().stream().anyMatch(task -> task.getDue() != null));
        uses.put(Column.PART_OF.label(), shop.getTasks().stream().anyMatch(task -> task.getPartOf() != null));
        uses.put(Table.PROGRESS.label(), shop.getTasks().stream().anyMatch(task -> !task.getProgress()
                .isEmpty()));
        uses.put(Table.PINS.label(), shop.getTasks().stream().anyMatch(task -> !task.getPins()
                .isEmpty()));
        uses.put(
                Column.AFTER.label(),
                steps.stream()
                        .anyMatch(
                                step -> step.isIndependent() || !step.getAfter().isEmpty()));
        uses.put(
                Column.WAIT.label(),
                steps.stream().flatMap(step -> step.getAlternatives().stream()).anyMatch(each -> !each.getWait()
                        .isZero()));
        List<String> used = uses.keySet().stream().filter(uses::get).toList();
        return used.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", used));
    }
}
