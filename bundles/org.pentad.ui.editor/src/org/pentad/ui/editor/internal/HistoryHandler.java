package org.pentad.ui.editor.internal;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.pentad.core.text.Texts;
import org.pentad.ui.SessionHandler;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.editor.internal.page.PendingInput;

/** Undo and redo on the active shop's command stack, from whichever part has the focus. */
public abstract class HistoryHandler extends SessionHandler implements IElementUpdater {
    private static final Texts TEXTS = Texts.of(HistoryHandler.class);

    private final String key;
    private final String command;
    private final Function<CommandStack, Command> next;
    private final Consumer<CommandStack> step;
    private String label = "";

    HistoryHandler(String key, Function<CommandStack, Command> next, Consumer<CommandStack> step) {
        this.key = key;
        this.next = next;
        this.step = step;
        command = "org.eclipse.ui.edit." + key;
    }

    /** Undoes the last step. */
    public static final class Undo extends HistoryHandler {
        public Undo() {
            super("undo", CommandStack::getUndoCommand, CommandStack::undo);
        }
    }

    /** Does it again. */
    public static final class Redo extends HistoryHandler {
        public Redo() {
            super("redo", CommandStack::getRedoCommand, CommandStack::redo);
        }
    }

    @Override
    protected boolean isEnabled(ShopSession session) {
        return next.apply(session.domain().getCommandStack()) != null;
    }

    @Override
    protected void execute(ShopSession session, ExecutionEvent event) {
        // What is being typed is the last thing that the user did, so that is what undo takes back.
        PendingInput.enter();
        if (isEnabled(session)) {
            step.accept(session.domain().getCommandStack());
        }
    }

    @Override
    protected void enablementChanged() {
        super.enablementChanged();
        if (!label.equals(currentLabel())) {
            label = currentLabel();
            PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(command, null);
        }
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        element.setText(currentLabel());
        element.setTooltip(LegacyActionTools.removeMnemonics(currentLabel()));
    }

    private String currentLabel() {
        String name = Sessions.active()
                .map(session -> next.apply(session.domain().getCommandStack()))
                .map(Command::getLabel)
                .orElse("");
        return TEXTS.get(key, LegacyActionTools.escapeMnemonics(name)).strip();
    }
}
