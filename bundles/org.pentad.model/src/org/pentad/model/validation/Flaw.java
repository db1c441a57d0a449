package org.pentad.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pentad.core.input.Finding;
import org.pentad.core.input.Place;

/**
 * Something that is wrong with a shop.
 *
 * @param severity an error keeps the shop from being scheduled
 * @param item where it is
 * @param feature which of the item's features is at fault
 * @param message the item, the value and the remedy, in a planner's words
 */
public record Flaw(Finding.Severity severity, EObject item, EStructuralFeature feature, String message) {
    /** Whether it keeps the shop from being scheduled. */
    public boolean isError() {
        return severity == Finding.Severity.ERROR;
    }

    /** As a finding at a place. */
    public Finding at(Place place) {
        return new Finding(severity, place, message);
    }
}
