package org.pentad.app.internal;

import java.util.Arrays;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.pentad.ui.Parts;

/** The default layout: the chart above the editor, and the forms in a column at the right. */
public final class PlanningPerspective implements IPerspectiveFactory {
    private static final float FORM_WIDTH = 340;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        fill(
                layout.createFolder("scheduling", IPageLayout.RIGHT, 1 - formShare(), editor),
                "org.pentad.ui.scheduling.view");
        fill(
                layout.createFolder("properties", IPageLayout.BOTTOM, 0.58f, "scheduling"),
                "org.pentad.ui.editor.properties");
        fill(
                layout.createFolder("charts", IPageLayout.TOP, 0.58f, editor),
                "org.pentad.ui.gantt.view",
                "org.pentad.ui.analysis.load",
                "org.pentad.ui.analysis.compare");
        IFolderLayout details = layout.createFolder("details", IPageLayout.RIGHT, 0.53f, editor);
        fill(details, "org.pentad.ui.routing.view", "org.pentad.ui.analysis.ffa", "org.pentad.ui.editor.problems");
        details.addPlaceholder("org.pentad.ui.replan.view");
    }

    /** The forms need about the same width on any screen. */
    private static float formShare() {
        int width = Parts.page().getWorkbenchWindow().getShell().getSize().x;
        return Math.max(0.19f, Math.min(0.3f, FORM_WIDTH / width));
    }

    private static void fill(IFolderLayout folder, String... views) {
        Arrays.stream(views)
                .filter(id -> PlatformUI.getWorkbench().getViewRegistry().find(id) != null)
                .forEach(folder::addView);
    }
}
