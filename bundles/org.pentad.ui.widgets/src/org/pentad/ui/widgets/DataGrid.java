package org.pentad.ui.widgets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.copy.command.CopyDataCommandHandler;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.painter.layer.GridLineCellLayerPainter;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectRowsCommand;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultRowSelectionLayerConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pentad.ui.Theme;

/** A read-only table of any size, with a fixed header and first column. Rows can be selected and copied. */
public final class DataGrid extends Composite {
    private static final int MEASURED_CELLS = 1000;
    private static final int MEASURED_TEXTS = 40;
    private static final int FEWEST_MEASURED_ROWS = 10;
    private static final int WIDEST_IN_ROWS = 13;

    static {
        NatTables.prepare();
    }

    private final DataLayer body = new DataLayer(new Region(false, false));
    private final DataLayer heads = new DataLayer(new Region(true, false));
    private final DataLayer titles = new DataLayer(new Region(false, true));
    private final SelectionLayer selection = new SelectionLayer(body, false);
    private final ViewportLayer viewport = new ViewportLayer(selection);

    /** Measuring a text is slow, and each better plan of a search brings much the same ones. */
    private final Map<GridCell, Integer> measured = new HashMap<>();

    private final NatTable table;
    private final int rowHeight;
    private @Nullable GridContent content;
    private IntConsumer onSelect = row -> {};
    private IntConsumer onHeader = column -> {};
    private boolean selectingByCode;
    private boolean stretching;

    /** An empty grid. */
    public DataGrid(Composite parent, int style) {
        super(parent, style);
        setLayout(new FillLayout());
        GC gc = new GC(this);
        gc.setFont(Lettering.font(false));
        rowHeight = gc.getFontMetrics().getHeight() + 7;
        gc.dispose();
        List.of(body, heads, titles).forEach(layer -> layer.setDefaultRowHeight(rowHeight));
        table = createTable();
        table.addListener(SWT.MouseDown, this::clicked);
        table.addListener(SWT.MouseMove, this::explain);
        table.addListener(SWT.MenuDetect, event -> selectForMenu(table.toControl(event.x, event.y)));
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent && !selectingByCode && selectedRow() >= 0) {
                onSelect.accept(selectedRow());
            }
        });
    }

    /** Shows other content, with columns as wide as a sample of their rows needs. It keeps the scroll position if it can. */
    public void setContent(GridContent other) {
        content = other;
        selectingByCode = true;
        GC gc = new GC(this);
        IntStream.range(0, other.columnCount()).forEach(column -> {
            int width = widthFor(gc, other, column);
            (column == 0 ? titles : body).setColumnWidthByPosition(Math.max(0, column - 1), width, false);
        });
        gc.dispose();
        selection.clear();
        stretch();
        table.refresh();
        selectingByCode = false;
    }

    /** Whether all columns of some content would be in sight. */
    public boolean hasRoomFor(GridContent cells) {
        GC gc = new GC(this);
        int width = IntStream.range(0, cells.columnCount())
                .map(column -> widthFor(gc, cells, column))
                .sum();
        gc.dispose();
        return width <= getClientArea().width - table.getVerticalBar().getSize().x;
    }

    /** What it shows. */
    public Optional<GridContent> content() {
        return Optional.ofNullable(content);
    }

    /** Has the last column take the rest of the grid's width. */
    public void stretchLastColumn() {
        stretching = true;
        table.addListener(SWT.Resize, event -> stretch());
    }

    /** Sets who hears of the row that the user selects. */
    public void onSelect(IntConsumer listener) {
        onSelect = listener;
    }

    /** Sets who hears of the column whose header the user clicks. */
    public void onHeaderClick(IntConsumer listener) {
        onHeader = listener;
    }

    /** Sets who hears of a double click on a row, and of Enter. */
    public void onOpen(Runnable listener) {
        table.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && table.getRowPositionByY(event.y) > 0) {
                listener.run();
            }
        });
        onKey(key -> {
            if (key == SWT.CR) {
                listener.run();
            }
        });
    }

    /** Adds a listener for the characters that are typed without Ctrl or Alt. */
    public void onKey(IntConsumer listener) {
        table.addListener(SWT.KeyDown, event -> {
            if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0 && event.character != 0) {
                listener.accept(event.character);
            }
        });
    }

    /** Gives the rows a context menu. */
    public void setRowMenu(MenuManager menu) {
        table.setMenu(menu.createContextMenu(table));
    }

    @Override
    public boolean setFocus() {
        return table.setFocus();
    }

    /** The selected rows, from the top. */
    public int[] selectedRows() {
        return selection.getSelectedRowPositions().stream()
                .flatMapToInt(range -> IntStream.range(range.start, range.end))
                .filter(row -> row < body.getRowCount())
                .sorted()
                .toArray();
    }

    /** Selects some rows, and scrolls to none of them. The listener is not told. */
    public void selectAll(int[] rows) {
        selectingByCode = true;
        selection.clear();
        if (rows.length > 0) {
            selection.doCommand(new SelectRowsCommand(selection, 0, rows, false, true, -1));
        }
        selectingByCode = false;
        table.redraw();
    }

    /** The selected row, or -1. */
    public int selectedRow() {
        return selection.isRowPositionSelected(selection.getSelectionAnchor().rowPosition)
                ? selection.getSelectionAnchor().rowPosition
                : -1;
    }

    /** Selects a row and scrolls to it, or with -1 selects none. The listener is not told. */
    public void select(int row) {
        selectingByCode = true;
        if (row < 0) {
            selection.clear();
        } else if (row != selectedRow()) {
            selection.selectRow(0, row, false, false);
        }
        selectingByCode = false;
        table.redraw();
    }

    /** Scrolls to the first row. */
    public void revealTop() {
        viewport.setOriginY(0);
    }

    /** Scrolls a column into sight. */
    public void revealColumn(int column) {
        viewport.moveColumnPositionIntoViewport(Math.max(0, column - 1));
    }

    private void selectForMenu(Point pointer) {
        int position = table.getRowPositionByY(pointer.y);
        int row = position > 0 && table.getClientArea().contains(pointer) ? table.getRowIndexByPosition(position) : -1;
        if (row >= 0 && !selection.isRowPositionSelected(row)) {
            selection.selectRow(0, row, false, false);
        }
    }

    private void stretch() {
        int last = body.getColumnCount() - 1;
        if (stretching && last >= 0) {
            int rest = table.getClientArea().width
                    - titles.getWidth()
                    - IntStream.range(0, last)
                            .map(body::getColumnWidthByPosition)
                            .sum();
            body.setColumnWidthByPosition(last, Math.max(3 * rowHeight, rest));
        }
    }

    private NatTable createTable() {
        selection.addConfiguration(new DefaultRowSelectionLayerConfiguration());
        ColumnHeaderLayer header = new ColumnHeaderLayer(heads, viewport, selection, false);
        header.addConfiguration(new DefaultColumnResizeBindings());
        RowHeaderLayer side = new RowHeaderLayer(titles, viewport, selection, false);
        CornerLayer corner = new CornerLayer(new DataLayer(new Region(true, true)), side, header);
        selection.registerCommandHandler(new CopyDataCommandHandler(selection, heads, titles));
        NatTable created = new NatTable(this, new GridLayer(viewport, header, side, corner, false), false);
        IConfigRegistry registry = created.getConfigRegistry();
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER, new GridPainter(selection::isRowPositionSelected));
        registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Theme.GRID.color());
        selection.setLayerPainter(new GridLineCellLayerPainter());
        created.configure();
        // Sizes here are measured in the display's own points already.
        created.doCommand(new ConfigureScalingCommand(new NoScalingDpiConverter()));
        // Bars that show only under the pointer would hide that there is more.
        created.setScrollbarsMode(SWT.NONE);
        Theme.keepOwnColors(created);
        created.setBackground(Theme.BACKGROUND.color());
        return created;
    }

    /** Letters differ in width, so the longest text need not be the widest. */
    private static Stream<GridCell> longestCells(GridContent cells, int column) {
        int rows = cells.rowCount();
        int samples = Math.min(rows, Math.max(FEWEST_MEASURED_ROWS, MEASURED_CELLS / cells.columnCount()));
        return IntStream.range(0, samples)
                .mapToObj(sample -> cells.cell((int) (sample * (rows - 1L) / Math.max(1, samples - 1)), column))
                .collect(Collectors.toMap(GridCell::text, cell -> cell, (first, second) -> first))
                .values()
                .stream()
                .sorted(Comparator.comparing((GridCell cell) -> cell.bar() != null)
                        .thenComparingInt(DataGrid::roughWidth)
                        .reversed())
                .limit(MEASURED_TEXTS);
    }

    private int widthFor(GC gc, GridContent cells, int column) {
        if (measured.size() > MEASURED_CELLS) {
            measured.clear();
        }
        Stream<GridCell> longest = cells.sample(column)
                .map(text -> Stream.of(GridCell.text(text).boldIf(true)))
                .orElseGet(() -> longestCells(cells, column));
        int needed = Stream.concat(longest, Stream.of(cells.header(column)))
                .mapToInt(
                        cell -> measured.computeIfAbsent(cell.withTip(""), unknown -> GridPainter.widthOf(gc, unknown)))
                .max()
                .orElseThrow();
        return Math.min(WIDEST_IN_ROWS * rowHeight, needed);
    }

    /** Chinese characters are about twice as wide as Latin ones, and bold ones a sixth wider. */
    private static int roughWidth(GridCell cell) {
        return (cell.bold() ? 7 : 6)
                * cell.text()
                        .codePoints()
                        .map(letter -> Character.isIdeographic(letter) ? 2 : 1)
                        .sum();
    }

    private void clicked(Event event) {
        int column = table.getColumnPositionByX(event.x);
        boolean resizing = table.getColumnPositionByX(event.x - 4) != table.getColumnPositionByX(event.x + 4);
        if (table.getRowPositionByY(event.y) == 0 && column >= 0 && !resizing) {
            onHeader.accept(column == 0 ? 0 : table.getColumnIndexByPosition(column) + 1);
        }
    }

    private void explain(Event event) {
        int column = table.getColumnPositionByX(event.x);
        int row = table.getRowPositionByY(event.y);
        String tip = "";
        if (column >= 0 && row >= 0 && table.getDataValueByPosition(column, row) instanceof GridCell cell) {
            GC gc = new GC(this);
            boolean cutShort = GridPainter.widthOf(gc, cell) > table.getColumnWidthByPosition(column);
            gc.dispose();
            tip = cell.tip().isEmpty() && cutShort ? cell.text() : cell.tip();
        }
        Controls.setTip(table, tip);
    }

    /** One of the four parts into which the header and the first column cut the content. */
    private final class Region implements IDataProvider {
        private final boolean header;
        private final boolean firstColumn;

        Region(boolean header, boolean firstColumn) {
            this.header = header;
            this.firstColumn = firstColumn;
        }

        @Override
        public Object getDataValue(int columnIndex, int row) {
            GridContent cells = content;
            int column = firstColumn ? 0 : columnIndex + 1;
            if (cells == null || column >= cells.columnCount() || row < 0 || row >= getRowCount()) {
                return GridCell.EMPTY;
            }
            return header ? cells.header(column) : cells.cell(row, column);
        }

        @Override
        public void setDataValue(int column, int row, Object value) {
            throw new UnsupportedOperationException("The grid is read-only");
        }

        @Override
        public int getColumnCount() {
            GridContent cells = content;
            return firstColumn ? 1 : cells == null ? 0 : cells.columnCount() - 1;
        }

        @Override
        public int getRowCount() {
            GridContent cells = content;
            return header ? 1 : cells == null ? 0 : cells.rowCount();
        }
    }
}
