package org.pentad.ui.editor.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pentad.core.text.Texts;
import org.pentad.model.Absence;
import org.pentad.model.Alternative;
import org.pentad.model.Assignment;
import org.pentad.model.Changeover;
import org.pentad.model.Downtime;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.Named;
import org.pentad.model.Operator;
import org.pentad.model.Overtime;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Placement;
import org.pentad.model.Process;
import org.pentad.model.Resource;
import org.pentad.model.Shift;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.model.Tool;
import org.pentad.model.provider.PentadEditPlugin;
import org.pentad.model.query.Machines;

/** What the editor calls the model's items, kinds and features. */
public final class Labels {
    private static final Texts TEXTS = Texts.of(Labels.class);
    private static final int MOST_MACHINES = 4;

    private Labels() {}

    /** A kind of item, such as "Machine group". */
    public static String of(EClass kind) {
        return PentadEditPlugin.INSTANCE.getString("_UI_" + kind.getName() + "_type");
    }

    /** A feature, such as "Part of". */
    public static String of(EStructuralFeature feature) {
        return PentadEditPlugin.INSTANCE.getString(
                "_UI_" + feature.getEContainingClass().getName() + "_" + feature.getName() + "_feature");
    }

    /** One of a few fixed choices, such as "attended". */
    public static String literal(Enum<?> value) {
        return PentadEditPlugin.INSTANCE.getString(
                "_UI_" + value.getDeclaringClass().getSimpleName() + "_" + value.name() + "_literal");
    }

    /** What tells an item from its neighbours. */
    public static String name(Shop shop, EObject item) {
        String name = describe(shop, item).strip();
        return name.isEmpty() ? of(item.eClass()) : name;
    }

    /** What else is worth seeing at a glance; it may be empty. */
    public static String detail(Shop shop, EObject item) {
        if (item instanceof Task task) {
            return task.getDue() == null ? "" : TEXTS.get("due", Values.text(shop, task, Literals.TASK__DUE));
        } else if (item instanceof Process process) {
            return TEXTS.get("steps", process.getSteps().size());
        } else if (item instanceof Step step) {
            return machines(step.getAlternatives().stream().flatMap(alternative -> alternative.getMachines().stream()));
        } else if (item instanceof MachineGroup group) {
            return machines(group.getMachines().stream());
        } else if (item instanceof Machine machine) {
            String count =
                    Machines.isCounted(machine) ? "× " + machine.getNumbered().size() + "  " : "";
            return (count + join(shop, item, " · ", Literals.MACHINE__GROUP, Literals.MACHINE__CALENDAR)).strip();
        } else if (item instanceof Operator) {
            return join(shop, item, " · ", Literals.OPERATOR__SKILLS, Literals.OPERATOR__CALENDAR);
        } else if (item instanceof Tool tool) {
            return "× " + tool.getCount();
        }
        return detailOfRow(shop, item);
    }

    private static String detailOfRow(Shop shop, EObject item) {
        if (item instanceof Absence) {
            return Values.text(shop, item, Literals.ABSENCE__REASON);
        } else if (item instanceof Placement) {
            return join(shop, item, " · ", Literals.PLACEMENT__MACHINE, Literals.PLACEMENT__START);
        } else if (item instanceof Alternative) {
            return join(shop, item, " · ", Literals.ALTERNATIVE__TIME, Literals.ALTERNATIVE__OPERATORS);
        } else if (item instanceof Changeover) {
            return Values.text(shop, item, Literals.CHANGEOVER__TIME);
        } else if (item instanceof Downtime) {
            return Values.text(shop, item, Literals.DOWNTIME__REASON);
        }
        return item == shop.getCurrentSchedule() ? TEXTS.get("current") : "";
    }

    private static String describe(Shop shop, EObject item) {
        if (item instanceof Named || item instanceof Shop) {
            return Objects.toString(item instanceof Named named ? named.getName() : shop.getName(), "");
        } else if (item instanceof Step) {
            return join(shop, item, " ", Literals.STEP__NUMBER, Literals.STEP__NAME);
        } else if (item instanceof Alternative alternative) {
            return machines(alternative.getMachines().stream());
        } else if (item instanceof Shift) {
            return join(shop, item, ", ", Literals.SHIFT__DAYS, Literals.SHIFT__DATES) + " "
                    + join(shop, item, "–", Literals.SHIFT__FROM, Literals.SHIFT__TO);
        } else if (item instanceof Downtime) {
            return join(shop, item, " – ", Literals.DOWNTIME__FROM, Literals.DOWNTIME__TO);
        } else if (item instanceof Absence) {
            return join(shop, item, " – ", Literals.ABSENCE__FROM, Literals.ABSENCE__TO);
        } else if (item instanceof Overtime) {
            return of(item.eClass()) + " " + join(shop, item, " – ", Literals.OVERTIME__FROM, Literals.OVERTIME__TO);
        } else if (item instanceof Changeover) {
            return join(shop, item, " → ", Literals.CHANGEOVER__FROM, Literals.CHANGEOVER__TO);
        } else if (item instanceof Assignment) {
            return join(shop, item, " / ", Literals.ASSIGNMENT__TASK, Literals.PLACEMENT__STEP);
        } else if (item instanceof Placement) {
            return of(item.eClass()) + " " + Values.text(shop, item, Literals.PLACEMENT__STEP);
        }
        return join(shop, item, " · ", item.eClass().getEAllStructuralFeatures().toArray(EStructuralFeature[]::new));
    }

    private static String machines(Stream<? extends Resource> resources) {
        List<String> names = resources
                .map(resource -> Objects.toString(resource.getName(), ""))
                .distinct()
                .toList();
        return names.size() > MOST_MACHINES
                ? String.join(" | ", names.subList(0, MOST_MACHINES)) + " …"
                : String.join(" | ", names);
    }

    private static String join(Shop shop, EObject item, String separator, EStructuralFeature... features) {
        return Arrays.stream(features)
                .map(feature -> Values.text(shop, item, feature))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(separator));
    }
}
