package org.pentad.ui.editor.internal.sheet;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.ConfigAttribute;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.theme.DefaultNatTableThemeConfiguration;
import org.eclipse.swt.graphics.Font;
import org.pentad.core.input.Finding;
import org.pentad.core.text.Texts;
import org.pentad.ui.Theme;

/** Flat cells in the theme's colours. */
final class SheetLook extends DefaultNatTableThemeConfiguration {
    private static final int PADDING = 6;

    SheetLook() {
        Font font = JFaceResources.getDefaultFont();
        defaultFont = defaultSelectionFont =
                cHeaderFont = cHeaderSelectionFont = rHeaderFont = rHeaderSelectionFont = cornerFont = font;
        defaultBgColor = selectionAnchorBgColor = Theme.BACKGROUND.color();
        defaultFgColor =
                defaultSelectionFgColor = selectionAnchorFgColor = selectionAnchorSelectionFgColor = Theme.TEXT.color();
        cHeaderFgColor = cHeaderSelectionFgColor = rHeaderSelectionFgColor = Theme.TEXT.color();
        rHeaderFgColor = Theme.MUTED.color();
        cHeaderBgColor = rHeaderBgColor = cornerBgColor = Theme.PANEL.color();
        defaultSelectionBgColor = selectionAnchorSelectionBgColor =
                cHeaderSelectionBgColor = rHeaderSelectionBgColor = Theme.SELECTION.color();
        selectionAnchorSelectionBorderStyle = new BorderStyle(1, Theme.ACCENT.color(), BorderStyle.LineStyleEnum.SOLID);
        selectionAnchorGridBorderStyle = selectionAnchorSelectionBorderStyle;
        gridLineColor = Theme.GRID.color();
        defaultHAlign = cHeaderHAlign = HorizontalAlignmentEnum.LEFT;
        renderCornerGridLines = renderColumnHeaderGridLines = true;
    }

    @Override
    public void createPainterInstances() {
        super.createPainterInstances();
        defaultCellPainter = new LineBorderDecorator(padded(new TextPainter()));
        cHeaderCellPainter = padded(new TextPainter());
        rHeaderCellPainter = cornerCellPainter = new TextPainter();
    }

    @Override
    public void configureRegistry(IConfigRegistry registry) {
        super.configureRegistry(registry);
        style(registry, SheetCells.NUMERIC, CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
        style(
                registry,
                Finding.Severity.ERROR.name(),
                CellStyleAttributes.BACKGROUND_COLOR,
                Theme.pick(0xFBDDD6, 0x63302A));
        style(registry, Finding.Severity.WARNING.name(), CellStyleAttributes.BACKGROUND_COLOR, Theme.NOTICE.color());
        style(registry, SheetCells.PROMPT, CellStyleAttributes.FOREGROUND_COLOR, Theme.MUTED.color());
        ICellPainter prompt = padded(new TextPainter() {
            @Override
            protected String convertDataType(ILayerCell cell, IConfigRegistry configuration) {
                return Texts.of(SheetLook.class).get("prompt");
            }
        });
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER,
                new LineBorderDecorator(prompt),
                DisplayMode.NORMAL,
                SheetCells.PROMPT);
    }

    private static ICellPainter padded(ICellPainter painter) {
        return new PaddingDecorator(painter, 0, PADDING, 0, PADDING);
    }

    private static <T> void style(IConfigRegistry registry, String label, ConfigAttribute<T> attribute, T value) {
        Style style = new Style();
        style.setAttributeValue(attribute, value);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.NORMAL, label);
    }
}
