package org.pentad.ui.gantt.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pentad.chart.Grouping;
import org.pentad.core.text.Texts;
import org.pentad.ui.Icons;

/** The strip above the chart: grouping, zoom, the critical path, the plan's measures, and search. */
final class ChartBar extends Composite {
    private static final Texts TEXTS = Texts.of(ChartBar.class);
    private static final int SEARCH_WIDTH = 150;

    private final Map<ChartAction, ToolItem> items = new EnumMap<>(ChartAction.class);
    private final CLabel summary;
    private final Text search;

    ChartBar(Composite parent, Consumer<ChartAction> perform) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(4, 2)
                .spacing(8, 0)
                .applyTo(this);
        addTools(SWT.CHECK, ChartAction.BY_MACHINE, ChartAction.BY_TASK);
        addTools(SWT.PUSH, ChartAction.ZOOM_OUT, ChartAction.ZOOM_IN, ChartAction.FIT);
        addTools(SWT.CHECK, ChartAction.CRITICAL_PATH);
        items.forEach((action, item) -> item.addListener(SWT.Selection, event -> perform.accept(action)));
        summary = new CLabel(this, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(summary);
        search = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage(TEXTS.get("search"));
        search.setToolTipText(TEXTS.get("search.tip"));
        GridDataFactory.swtDefaults().hint(SEARCH_WIDTH, SWT.DEFAULT).applyTo(search);
    }

    Text searchField() {
        return search;
    }

    void show(Grouping grouping, boolean criticalPath, String text) {
        items.get(ChartAction.BY_MACHINE).setSelection(grouping == Grouping.MACHINE);
        items.get(ChartAction.BY_TASK).setSelection(grouping == Grouping.TASK);
        items.get(ChartAction.CRITICAL_PATH).setSelection(criticalPath);
        summary.setText(text);
    }

    /** Switches show words and buttons icons, in separate bars, since one bar would leave room for both. */
    private void addTools(int style, ChartAction... actions) {
        ToolBar tools = new ToolBar(this, SWT.FLAT);
        GridDataFactory.swtDefaults().applyTo(tools);
        for (ChartAction action : actions) {
            ToolItem item = new ToolItem(tools, style);
            item.setToolTipText(TEXTS.get(action.id() + ".tip"));
            if (style == SWT.CHECK) {
                item.setText("  " + TEXTS.get(action.id()) + "  ");
            } else {
                item.setImage(Icons.image(ChartBar.class, action.id()));
            }
            items.put(action, item);
        }
    }
}
