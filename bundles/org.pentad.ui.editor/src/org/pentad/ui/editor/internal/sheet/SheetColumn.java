package org.pentad.ui.editor.internal.sheet;

import java.time.Duration;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pentad.io.Column;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.values.StepNumber;

/**
 * A column of a sheet.
 *
 * @param meaning the workbook's column that it stands for, and whose header it has
 * @param feature what it shows
 * @param width its width at first
 */
record SheetColumn(Column meaning, EStructuralFeature feature, int width) {
    boolean hasHeader(String text) {
        return text.strip().equalsIgnoreCase(meaning.title()) || text.strip().equalsIgnoreCase(meaning.label());
    }

    boolean isNumeric() {
        Class<?> type = feature.getEType().getInstanceClass();
        return type == double.class || type == Duration.class || type == StepNumber.class;
    }

    /** Whether its few values are offered in a list. */
    boolean hasChoices() {
        return feature.getEType() instanceof EEnum || feature == Literals.MACHINE__CALENDAR;
    }

    /** Whether it refers to other rows, which must be in place first. */
    boolean refersToRows() {
        return feature == Literals.TASK__PART_OF || feature.getEType() == Literals.STEP;
    }
}
