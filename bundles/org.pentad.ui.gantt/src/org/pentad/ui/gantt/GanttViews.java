package org.pentad.ui.gantt;

import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.pentad.chart.Reveal;
import org.pentad.planning.Plan;
import org.pentad.ui.gantt.internal.GanttView;

/** What other views ask of the Gantt view. */
public final class GanttViews {
    /** The Gantt view's id. */
    public static final String ID = "org.pentad.ui.gantt.view";

    private GanttViews() {}

    /** Has the Gantt view show a part of a plan in place of the shop's own, until {@link #endReveal}. */
    public static void reveal(IWorkbenchPage page, Plan plan, Reveal reveal) {
        find(page).ifPresent(view -> view.reveal(plan, reveal));
    }

    /** Has the Gantt view show the shop's own plan again. */
    public static void endReveal(IWorkbenchPage page) {
        find(page).ifPresent(GanttView::endReveal);
    }

    private static Optional<GanttView> find(IWorkbenchPage page) {
        return page.findView(ID) instanceof GanttView view ? Optional.of(view) : Optional.empty();
    }
}
