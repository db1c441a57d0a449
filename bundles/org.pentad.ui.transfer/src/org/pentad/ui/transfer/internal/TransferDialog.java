package org.pentad.ui.transfer.internal;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.pentad.ui.Icons;
import org.pentad.ui.Parts;
import org.pentad.ui.Theme;

/** The dialog of a wizard, with its own banner, and a last button that says what it does. */
public final class TransferDialog extends WizardDialog {
    private final String action;
    private final Point size;

    /** It is as large as asked if the screen allows. */
    public TransferDialog(Wizard wizard, String icon, String action, Point size) {
        super(Parts.shell(), wizard);
        this.action = action;
        this.size = size;
        wizard.setDefaultPageImageDescriptor(Icons.descriptor(getClass(), icon + "-banner"));

        setHelpAvailable(false);
    }

    /** A wizard of one page. */
    public static Wizard wizardOf(String title, WizardPage page, BooleanSupplier finish) {
        Wizard wizard = new Wizard() {
            @Override
            public boolean performFinish() {
                return finish.getAsBoolean();
            }
        };
        wizard.setWindowTitle(title);
        wizard.addPage(page);
        return wizard;
    }

    @Override
    protected Button createButton(Composite parent, int id, String label, boolean isDefault) {
        return super.createButton(parent, id, id == IDialogConstants.FINISH_ID ? action : label, isDefault);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        if (Theme.isDark()) {
            // The style sheet does not know our own kinds of composite.
            shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        }
    }

    @Override
    protected Point getInitialSize() {
        return size;
    }
}
