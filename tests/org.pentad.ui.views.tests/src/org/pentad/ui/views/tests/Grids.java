package org.pentad.ui.views.tests;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.widgets.DataGrid;
import org.pentad.ui.widgets.GridContent;

/** Reads and clicks the views' grids. */
final class Grids {
    private Grids() {}

    /** The grid whose first header begins with a text. */
    static DataGrid titled(Control parent, String corner) {
        return Widgets.find(parent, DataGrid.class, grid -> grid.content()
                .filter(cells -> cells.header(0).text().startsWith(corner))
                .isPresent());
    }

    /** Each row's texts, joined by bars. Call it on the UI thread. */
    static List<String> rows(DataGrid grid) {
        GridContent cells = grid.content().orElseThrow();
        return IntStream.range(0, cells.rowCount())
                .mapToObj(row -> IntStream.range(0, cells.columnCount())
                        .mapToObj(column -> cells.cell(row, column).text())
                        .collect(Collectors.joining("|")))
                .toList();
    }

    static void waitForRow(DataGrid grid, int row, String start) {
        Ui.waitUntil(
                "row " + row + " to begin with " + start,
                () -> rows(grid).size() > row && rows(grid).get(row).startsWith(start));
    }

    /** Clicks with the real mouse, in the first row under the header. */
    static void clickFirstRow(DataGrid grid) {
        int lineHeight = Ui.get(() -> {
            GC gc = new GC(grid);
            int height = gc.getFontMetrics().getHeight();
            gc.dispose();
            return height;
        });
        Input.click(grid, new Point(20, 2 * lineHeight + 2));
    }

    /** Presses the tool whose tooltip begins with a text. */
    static void pressTool(Control parent, String tip) {
        ToolItem tool = Ui.waitFor("the tool " + tip, () -> Widgets.all(parent, ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.isEnabled()
                        && String.valueOf(item.getToolTipText()).startsWith(tip))
                .findFirst());
        Ui.start(() -> tool.notifyListeners(SWT.Selection, new Event()));
    }
}
