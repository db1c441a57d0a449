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
                .numColumns(3)
                .margins(4, 2)
                .spacing(8, 0)
                .applyTo(this);
        ToolBar tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.swtDefaults().applyTo(tools);
        for (ChartAction action : ChartAction.values()) {
            items.put(action, item(tools, action));
            items.get(action).addListener(SWT.Selection, event -> perform.accept(action));
        }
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

    private static ToolItem item(ToolBar tools, ChartAction action) {
        if (action == ChartAction.ZOOM_OUT || action == ChartAction.CRITICAL_PATH) {
            new ToolItem(tools, SWT.SEPARATOR);
        }
        boolean toggles = action == ChartAction.BY_MACHINE
                || action == ChartAction.BY_TASK
                || action == ChartAction.CRITICAL_PATH;
        ToolItem item = new ToolItem(tools, toggles ? SWT.CHECK : SWT.PUSH);
        item.setToolTipText(TEXTS.get(action.id() + ".tip"));
        if (toggles) {
            item.setText(TEXTS.get(action.id()));
        } else {
            item.setImage(Icons.image(ChartBar.class, action.id()));
        }
        return item;
    }
}
