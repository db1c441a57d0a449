package org.pentad.ui.transfer.internal.exporting;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.pentad.chart.Grouping;
import org.pentad.chart.Palette;
import org.pentad.core.text.Texts;
import org.pentad.planning.Plan;
import org.pentad.ui.gantt.GanttImage;
import org.pentad.ui.widgets.Choice;
import org.pentad.ui.widgets.Controls;

/** The rows and the width of an exported picture. */
final class PictureOptions extends Composite {
    private static final Texts TEXTS = Texts.of(PictureOptions.class);

    private final Choice<Grouping> rows;
    private final Spinner width;

    PictureOptions(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 0).applyTo(this);
        Controls.label(this, TEXTS.get("rows"));
        rows = new Choice<>(this, grouping -> TEXTS.get("rows." + grouping), grouping -> {});
        rows.offer(List.of(Grouping.MACHINE, Grouping.TASK), Grouping.MACHINE);
        Controls.label(this, TEXTS.get("width"));
        width = new Spinner(this, SWT.BORDER);
        width.setValues(2000, 600, 6000, 0, 100, 500);
    }

    /** What paints a plan under the present choices, on any thread. Paper and slides are light in either theme. */
    Supplier<byte[]> pngOf(Plan plan) {
        Grouping grouping = rows.value().orElseThrow();
        int pixels = width.getSelection();
        return () -> GanttImage.png(plan, grouping, pixels, Palette.LIGHT);
    }
}
