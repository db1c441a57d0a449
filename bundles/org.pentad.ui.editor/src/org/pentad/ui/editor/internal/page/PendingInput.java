package org.pentad.ui.editor.internal.page;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** What has been typed into the focused field, but not yet entered. Saving and closing enter it first. */
public final class PendingInput {
    private static final String KEY = PendingInput.class.getName();

    private PendingInput() {}

    /** Says how the input of a control, or of those in it, is entered. */
    public static void register(Control control, Runnable enter) {
        control.setData(KEY, enter);
    }

    /** Enters it. */
    public static void enter() {
        for (Control control = Display.getCurrent().getFocusControl(); control != null; control = control.getParent()) {
            if (control.getData(KEY) instanceof Runnable enter) {
                enter.run();
                return;
            }
        }
    }
}
