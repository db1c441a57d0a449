package org.pentad.ui.editor.internal.page;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.editor.internal.model.Slot;

/** One page of the editor. The Edit menu's commands work on the page in front. */
public interface EditorPage {
    /** Its control. */
    Control control();

    /** Shows the model and its flaws as they are now. */
    void refresh();

    /** Shows only what contains a text. */
    void filter(String text);

    /** Shows what another view has selected, if the page has it. */
    void reveal(ShopSelection selection);

    /** The selected items that can be deleted and duplicated; none contains another. */
    List<EObject> selected();

    /** Where something new can go. */
    List<Slot> newChildren();

    /** The place after the selected item. */
    default Optional<Slot> newSibling() {
        return Optional.empty();
    }

    /** Copies the selection. */
    void copy();

    /** Whether {@link #paste} may have something to do. */
    boolean canPaste();

    /** Pastes at the selection. */
    void paste();

    /** Selects as much as makes sense. */
    void selectAll();

    /** Deletes a part of an item, if only that is selected, and says whether it has. */
    default boolean deletePart() {
        return false;
    }
}
