package org.pentad.ui;

import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The workbench's window and parts. Use it on the UI thread. */
public final class Parts {
    /** The id of the shop's editor. */
    public static final String EDITOR = "org.pentad.ui.editor.shop";
    /** The id of the perspective with the editor and the views. */
    public static final String PLANNING = "org.pentad.app.planning";

    /** The id of the perspective with the welcome page. */
    public static final String WELCOME = "org.pentad.app.start";

    private Parts() {}

    /** Shows the welcome page. Open shops stay open behind it. */
    public static void showWelcome() {
        page().setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(WELCOME));
    }

    static void welcomeIfEmpty() {
        if (Sessions.all().isEmpty() && !PlatformUI.getWorkbench().isClosing()) {
            showWelcome();
        }
    }

    /** The window's page. */
    public static IWorkbenchPage page() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window).getActivePage();
    }

    /** The parent for a dialog. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Brings a view to the front and gives it the focus. */
    public static IViewPart showView(String id) {
        return showView(id, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** Brings a view to the front, and leaves the focus where it is. */
    public static IViewPart revealView(String id) {
        return showView(id, IWorkbenchPage.VIEW_VISIBLE);
    }

    /** The page, after leaving the welcome page. */
    static IWorkbenchPage planningPage() {
        IWorkbenchPage page = page();
        page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(PLANNING));
        return page;
    }

    private static IViewPart showView(String id, int mode) {
        try {
            return planningPage().showView(id, null, mode);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
