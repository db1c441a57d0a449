package org.pentad.ui.widgets;

import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.pentad.ui.Theme;

/** Paints the {@link GridCell}s of a grid in the theme's colours. */
final class GridPainter extends AbstractCellPainter {
    static final int PADDING = 4;

    private static final int BAR_ROOM = 84;

    private final IntPredicate selectedRows;

    GridPainter(IntPredicate selectedRows) {
        this.selectedRows = selectedRows;
    }

    static int widthOf(GC gc, GridCell cell) {
        gc.setFont(Lettering.font(cell.bold()));
        return 2 * PADDING + 2 + gc.stringExtent(cell.text()).x + (cell.bar() == null ? 0 : BAR_ROOM);
    }

    @Override
    public void paintCell(ILayerCell layerCell, GC gc, Rectangle bounds, IConfigRegistry registry) {
        GridCell cell = layerCell.getDataValue() instanceof GridCell known ? known : GridCell.EMPTY;
        gc.setBackground(background(layerCell, cell));
        gc.fillRectangle(bounds);
        Rectangle room = new Rectangle(bounds.x + PADDING, bounds.y, bounds.width - 2 * PADDING, bounds.height);
        GridCell.Bar bar = cell.bar();
        if (bar != null) {
            // In a narrow column the bar yields, and never the figure.
            gc.setFont(Lettering.font(true));
            int needed = Lettering.widest(gc, List.of(cell.text(), "100%")) + 1;
            int textWidth = Math.min(room.width, Math.max(needed, room.width - BAR_ROOM));
            int length = Math.max(0, room.width - textWidth - PADDING);
            int left = room.x + textWidth + PADDING + (int) Math.round(bar.from() * length);
            gc.setBackground(bar.colour());
            gc.fillRectangle(
                    left,
                    room.y + room.height / 4,
                    (int) Math.ceil((bar.to() - bar.from()) * length),
                    room.height / 2 + 1);
            room.width = textWidth;
        }
        gc.setFont(Lettering.font(cell.bold()));
        gc.setForeground(cell.ink().color());
        Lettering.draw(gc, cell.text(), room, cell.alignment());
    }

    @Override
    public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
        return widthOf(gc, (GridCell) cell.getDataValue());
    }

    @Override
    public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
        return cell.getBounds().height;
    }

    private Color background(ILayerCell layerCell, GridCell cell) {
        Color own = cell.fill();
        if (own != null) {
            return own;
        }
        LabelStack labels = layerCell.getConfigLabels();
        if (labels.hasLabel(GridRegion.COLUMN_HEADER) || labels.hasLabel(GridRegion.CORNER)) {
            return Theme.PANEL.color();
        }
        return (selectedRows.test(layerCell.getRowIndex()) ? Theme.SELECTION : Theme.BACKGROUND).color();
    }
}
