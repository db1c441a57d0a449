package org.pentad.ui.editor.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.pentad.core.text.Texts;
import org.pentad.model.SavedSchedule;
import org.pentad.ui.Icons;
import org.pentad.ui.ShopSession;
import org.pentad.ui.editor.internal.page.EditorPage;
import org.pentad.ui.editor.internal.page.ItemActions;
import org.pentad.ui.editor.internal.page.PendingInput;

/** The Edit menu's commands, the context menu and the buttons of one editor. In a text field, the commands act on its text. */
final class EditActions {
    private static final Texts TEXTS = Texts.of(EditActions.class);
    private static final String DUPLICATE = "org.pentad.ui.editor.duplicate";

    private final IWorkbenchPartSite site;
    private final ShopSession session;
    private final Pages pages;

    private EditActions(IWorkbenchPartSite site, ShopSession session, Pages pages) {
        this.site = site;
        this.session = session;
        this.pages = pages;
    }

    static void install(IWorkbenchPartSite site, ShopSession session, Pages pages) {
        EditActions actions = new EditActions(site, session, pages);
        actions.activateHandlers();
        actions.addButtons();
        pages.open(actions::addContextMenu);
    }

    private void activateHandlers() {
        Predicate<EditorPage> any = page -> !page.selected().isEmpty();
        Predicate<EditorPage> copyable =
                page -> any.test(page) && page.selected().stream().noneMatch(SavedSchedule.class::isInstance);
        handle(IWorkbenchCommandConstants.EDIT_COPY, copyable, EditorPage::copy, Text::copy);
        handle(
                IWorkbenchCommandConstants.EDIT_CUT,
                copyable,
                page -> {
                    page.copy();
                    delete();
                },
                Text::cut);
        handle(IWorkbenchCommandConstants.EDIT_PASTE, EditorPage::canPaste, EditorPage::paste, Text::paste);
        handle(IWorkbenchCommandConstants.EDIT_DELETE, any, page -> delete(), text -> text.insert(""));
        handle(IWorkbenchCommandConstants.EDIT_SELECT_ALL, page -> true, EditorPage::selectAll, Text::selectAll);
        handle(
                IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                page -> true,
                page -> pages.focusFilter(),
                text -> pages.focusFilter());
        handle(DUPLICATE, any, page -> duplicate(), text -> {});
    }

    private void handle(
            String command, Predicate<EditorPage> enabled, Consumer<EditorPage> onPage, Consumer<Text> onText) {
        site.getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public boolean isEnabled() {
                return !pages.tools().isDisposed()
                        && (Display.getCurrent().getFocusControl() instanceof Text || enabled.test(pages.current()));
            }

            @Override
            public @Nullable Object execute(ExecutionEvent event) {
                if (Display.getCurrent().getFocusControl() instanceof Text text) {
                    onText.accept(text);
                } else {
                    onPage.accept(pages.current());
                }
                return null;
            }
        });
    }

    private void delete() {
        if (!pages.current().deletePart()) {
            deleteItems();
        }
    }

    private void deleteItems() {
        List<EObject> items = pages.current().selected();
        if (!items.isEmpty()) {
            ItemActions.delete(session, items);
        }
    }

    private void duplicate() {
        ItemActions.duplicate(session, pages.current().selected());
    }

    private void addButtons() {
        MenuManager additions = new MenuManager();
        additions.setRemoveAllWhenShown(true);
        additions.addMenuListener(menu -> NewItemsMenu.all(session, pages).forEach(menu::add));
        Menu dropDown = additions.createContextMenu(pages.tools());
        button("add", () -> {
            List<IAction> choices = NewItemsMenu.all(session, pages);
            if (choices.size() == 1) {
                choices.get(0).run();
            } else {
                dropDown.setLocation(pages.tools().toDisplay(0, pages.tools().getSize().y));
                dropDown.setVisible(true);
            }
        });
        button("duplicate", this::duplicate);
        button("delete", this::deleteItems);
    }

    private void button(String name, Runnable action) {
        ToolItem button = new ToolItem(pages.tools(), SWT.PUSH);
        button.setImage(Icons.image(EditActions.class, name));
        button.setToolTipText(TEXTS.get("button." + name));
        button.addListener(SWT.Selection, event -> {
            PendingInput.enter();
            action.run();
        });
    }

    private void addContextMenu(Control control) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> {
            NewItemsMenu.all(session, pages).forEach(menu::add);
            menu.add(new Separator());
            menu.add(item(IWorkbenchCommandConstants.EDIT_CUT, "cut"));
            menu.add(item(IWorkbenchCommandConstants.EDIT_COPY, "copy"));
            menu.add(item(IWorkbenchCommandConstants.EDIT_PASTE, "paste"));
            menu.add(item(DUPLICATE, "duplicate"));
            menu.add(new Separator());
            IAction delete = NewItemsMenu.action(
                    TEXTS.get("button.delete"), Icons.image(EditActions.class, "delete"), this::deleteItems);
            delete.setEnabled(!pages.current().selected().isEmpty());
            menu.add(delete);
        });
        control.setMenu(manager.createContextMenu(control));
        control.addDisposeListener(event -> manager.dispose());
    }

    private IContributionItem item(String command, String name) {
        CommandContributionItemParameter item =
                new CommandContributionItemParameter(site, null, command, CommandContributionItem.STYLE_PUSH);
        item.label = TEXTS.get("button." + name);
        return new CommandContributionItem(item);
    }
}
