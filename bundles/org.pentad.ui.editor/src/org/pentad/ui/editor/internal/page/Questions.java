package org.pentad.ui.editor.internal.page;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.pentad.ui.Parts;

/** Asks with buttons that name what they do. */
public final class Questions {
    private Questions() {}

    /** The position of the chosen answer, or -1 if the user cancels. */
    public static int ask(String title, String question, String... answers) {
        String[] buttons = Stream.concat(Arrays.stream(answers), Stream.of(IDialogConstants.CANCEL_LABEL))
                .toArray(String[]::new);
        int chosen = new MessageDialog(
                        Parts.shell(),
                        title,
                        null,
                        LegacyActionTools.escapeMnemonics(question),
                        MessageDialog.QUESTION,
                        0,
                        buttons)
                .open();
        return chosen < answers.length ? chosen : -1;
    }
}
