package org.pentad.ui.editor.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Process;
import org.pentad.model.Step;
import org.pentad.model.query.Routings;
import org.pentad.model.values.StepNumber;

/**
 * A place in one of the model's lists.
 *
 * @param owner whose list it is
 * @param list the list
 * @param after the item that it follows, or null for the end
 * @param before whether it is before that item instead
 */
public record Slot(EObject owner, EReference list, @Nullable EObject after, boolean before) {
    private static final BigDecimal STEP_GAP = BigDecimal.TEN;

    /** The end of a list. */
    public static Slot endOf(EObject owner, EReference list) {
        return new Slot(owner, list, null, false);
    }

    /** The place before or after an item. */
    public static Slot beside(EObject item, boolean before) {
        return new Slot(item.eContainer(), item.eContainmentFeature(), item, before);
    }

    /** The nearest place for an item of a kind: in an anchor, or beside it or one of its owners. */
    public static Optional<Slot> near(EObject anchor, EClass kind) {
        for (EObject outer = anchor; outer != null; outer = outer.eContainer()) {
            if (outer.eClass() == kind && outer.eContainer() != null) {
                return Optional.of(beside(outer, false));
            }
            for (EReference list : outer.eClass().getEAllContainments()) {
                if (list.getEType() == kind) {
                    return Optional.of(endOf(outer, list));
                }
            }
        }
        return Optional.empty();
    }

    /** Puts an item here. A step gets the number that orders it so. */
    public void insert(Edit edit, EObject item) {
        List<EObject> items = Edit.list(owner, list);
        if (item instanceof Step && owner instanceof Process process) {
            List<Step> steps = Routings.steps(process);
            edit.set(item, Literals.STEP__NUMBER, numberAt(steps, positionIn(steps)));
        }
        edit.add(owner, list, positionIn(items), item);
    }

    private int positionIn(List<? extends EObject> items) {
        return after == null ? items.size() : items.indexOf(after) + (before ? 0 : 1);
    }

    private static StepNumber numberAt(List<Step> steps, int position) {
        Optional<BigDecimal> next = number(steps, position);
        BigDecimal low = number(steps, position - 1).orElseGet(() -> next.filter(high -> high.signum() <= 0)
                .map(high -> high.subtract(STEP_GAP))
                .orElse(BigDecimal.ZERO));
        if (next.isEmpty()) {
            return new StepNumber(low.add(STEP_GAP));
        }
        BigDecimal middle = low.add(next.get()).divide(BigDecimal.valueOf(2));
        int decimals = 0;
        while (decimals < middle.scale()
                && middle.setScale(decimals, RoundingMode.FLOOR).compareTo(low) <= 0) {
            decimals++;
        }
        return new StepNumber(middle.setScale(decimals, RoundingMode.FLOOR));
    }

    private static Optional<BigDecimal> number(List<Step> steps, int position) {
        return position < 0 || position >= steps.size()
                ? Optional.empty()
                : Optional.ofNullable(steps.get(position).getNumber()).map(StepNumber::value);
    }
}
