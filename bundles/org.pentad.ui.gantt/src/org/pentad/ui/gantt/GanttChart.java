package org.pentad.ui.gantt;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.pentad.chart.Grouping;
import org.pentad.chart.Reveal;
import org.pentad.planning.Plan;
import org.pentad.ui.gantt.internal.ChartCanvas;
import org.pentad.ui.gantt.internal.ChartInput;
import org.pentad.ui.gantt.internal.StepEditor;

/** A Gantt chart to look at, zoom and pan, for use inside another view. */
public final class GanttChart extends Composite {
    private final ChartCanvas canvas;

    /** An empty chart by machine, without a legend. */
    public GanttChart(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        canvas = new ChartCanvas(this, false);
        ChartInput.attach(canvas, StepEditor.NONE);
    }

    /** Shows a plan, or with null nothing. It is laid out in the background. */
    public void setPlan(@Nullable Plan plan) {
        canvas.show(plan, Grouping.MACHINE, null);
    }

    /** Shows only a part of the plan, or with null all of it. */
    public void setReveal(@Nullable Reveal reveal) {
        canvas.setReveal(reveal);
    }
}
