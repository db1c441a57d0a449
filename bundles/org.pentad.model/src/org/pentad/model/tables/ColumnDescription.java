package org.pentad.model.tables;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.model.Mode;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Shop;

/**
 * A column of a table, or a row of a table of settings.
 *
 * @param title the header under which it is written
 * @param features what it shows; a second feature is one that a special value in the cell sets
 */
public record ColumnDescription(String title, List<EStructuralFeature> features, ValueKind kind, Set<Trait> traits) {
    /** Where a column departs from the plain one, which is optional, and which a newer workbook overwrites. */
    public enum Trait {
        REQUIRED,
        /** It is written even if no row has a value. */
        ALWAYS_WRITTEN,
        /** A cell at its default is written blank. */
        BLANK_DEFAULT,
        /** Few shops need it, so the editor shows it only to those that do. */
        SELDOM,
        /** Its table's reader has rules of its own for it. */
        READ_APART,
        /** A blank cell in a step's further row is as in its first. */
        AS_FIRST_ROW,
        /** An update knows a row by it. */
        MERGE_KEY,
        /** An update that leaves it blank keeps the value. */
        KEPT_IF_BLANK,
        /** An update never changes it. */
        NEVER_MERGED,
        /** Changing it leaves a schedule current. Which of version 1's columns do is fixed, and not said here. */
        NOT_IN_FINGERPRINT,
        /** It is no planner's concern: not in the template, the editor, the fingerprint, a copy or a list of changes. */
        BOOKKEEPING
    }

    static ColumnDescription column(String title, EStructuralFeature feature, ValueKind kind, Trait... traits) {
        return new ColumnDescription(title, List.of(feature), kind, Set.of(traits));
    }

    ColumnDescription with(EStructuralFeature second) {
        return new ColumnDescription(title, List.of(feature(), second), kind, traits);
    }

    /** The feature that it mainly shows. */
    public EStructuralFeature feature() {
        return features.get(0);
    }

    /** Whether it has a trait. */
    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether its kind says all there is to reading it. */
    public boolean isPlain() {
        return kind.isPlain() && !is(Trait.READ_APART);
    }

    /** Whether it shows a value of an item of this type, not of an item's owner. */
    public boolean belongsTo(EClass type) {
        return kind != ValueKind.OWNER && feature().getEContainingClass().isSuperTypeOf(type);
    }

    /** The item that has its feature: a row's own, or the nearest that contains that. */
    public @Nullable EObject holder(EObject row) {
        EObject holder = row;
        while (holder != null
                && !feature().getEContainingClass().isInstance(holder)
                && !last().getEContainingClass().isInstance(holder)) {
            holder = holder.eContainer();
        }
        return holder;
    }

    /** Whether a row has a value in it other than the default. */
    public boolean isSetIn(EObject row) {
        EObject holder = holder(row);
        return holder != null && (kind == ValueKind.OWNER || holder.eIsSet(feature()) || holder.eIsSet(last()));
    }

    /** Whether a shop has what the column is about: operators, tools or a batch machine, if it is about one of those. */
    public boolean hasSubject(Shop shop) {
        if (isAboutLoads()) {
            return shop.getMachines().stream().anyMatch(machine -> machine.getMode() == Mode.BATCH);
        }
        return !needsSubject()
                || !(feature().getEType() == Literals.TOOL ? shop.getTools() : shop.getOperators()).isEmpty();
    }

    /** Whether few shops use it, and nothing else in a shop tells that it would. */
    public boolean isRare() {
        return is(Trait.SELDOM) && !needsSubject();
    }

    boolean needsSubject() {
        return isAboutLoads() || is(Trait.SELDOM) && feature() instanceof EReference;
    }

    private boolean isAboutLoads() {
        return feature() == Literals.MACHINE__CAPACITY || feature() == Literals.STEP__SIZE;
    }

    private EStructuralFeature last() {
        return features.get(features.size() - 1);
    }

    /** The number that holds where none is given. */
    public double usual() {
        return feature().getDefaultValue() instanceof Double number ? number : 0;
    }

    /** Its name in the user's language. */
    public String label() {
        return TableDescription.text("column." + key());
    }

    String key() {
        return title.replace(' ', '_');
    }
}
