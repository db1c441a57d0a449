package org.pentad.ui.editor.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.pentad.core.text.Texts;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.editor.internal.model.Copies;
import org.pentad.ui.editor.internal.model.Deletion;
import org.pentad.ui.editor.internal.model.Edit;
import org.pentad.ui.editor.internal.model.Labels;
import org.pentad.ui.editor.internal.model.NewItems;
import org.pentad.ui.editor.internal.model.Slot;

/** Adding, pasting and deleting, as all pages do them. */
public final class ItemActions {
    private static final Texts TEXTS = Texts.of(ItemActions.class);

    private ItemActions() {}

    /** The name of adding at a place. */
    public static String addLabel(Slot slot) {
        return TEXTS.get("new", Labels.of(slot.list().getEReferenceType()));
    }

    /** Adds a new item, and selects it. */
    public static void add(ShopSession session, Slot slot) {
        List<EObject> added = new ArrayList<>();
        Edit.run(session, addLabel(slot), edit -> added.add(NewItems.add(edit, slot)));
        selectFirst(session, added);
    }

    /** Adds copies, and selects the first. */
    public static void paste(ShopSession session, String label, Copies copies, EObject anchor) {
        List<EObject> added = new ArrayList<>();
        Edit.run(session, label, edit -> added.addAll(copies.paste(edit, anchor)));
        selectFirst(session, added);
    }

    /** Adds a copy beside each item. */
    public static void duplicate(ShopSession session, List<EObject> items) {
        List<EObject> added = new ArrayList<>();
        Edit.run(session, TEXTS.get("duplicate"), edit -> {
            // Items of the shop itself are copied together, so that a copied component is part of the copied task.
            Map<EObject, List<EObject>> byOwner = items.stream()
                    .collect(Collectors.groupingBy(EObject::eContainer, LinkedHashMap::new, Collectors.toList()));
            byOwner.values()
                    .forEach(siblings ->
                            added.addAll(new Copies(siblings).paste(edit, siblings.get(siblings.size() - 1))));
        });
        selectFirst(session, added);
    }

    /** Deletes items. If others use them, it asks first. */
    public static void delete(ShopSession session, List<EObject> items) {
        String what = items.size() == 1 ? Labels.name(session.shop(), items.get(0)) : TEXTS.get("items", items.size());
        Map<EClass, Long> affected = new Deletion(session.shop(), items).affected();
        String list = affected.entrySet().stream()
                .map(count -> "•  " + TEXTS.get("affected." + count.getKey().getName(), count.getValue()))
                .collect(Collectors.joining("\n"));
        if (affected.isEmpty()
                || Questions.ask(
                                TEXTS.get("delete.title"),
                                TEXTS.get("delete.question", what, list),
                                TEXTS.get("delete.title"))
                        == 0) {
            // A schedule may have arrived while the question was open, so look again.
            Edit.run(session, TEXTS.get("delete", what), edit -> new Deletion(edit.shop(), items).apply(edit));
        }
    }

    private static void selectFirst(ShopSession session, List<EObject> items) {
        items.stream().findFirst().map(ShopSelection::of).ifPresent(session::select);
    }
}
