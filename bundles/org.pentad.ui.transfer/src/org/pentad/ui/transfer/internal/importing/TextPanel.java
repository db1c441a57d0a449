package org.pentad.ui.transfer.internal.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pentad.core.input.Finding;
import org.pentad.core.text.Texts;
import org.pentad.io.BenchmarkFormat;
import org.pentad.io.ReadOptions;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.Choice;
import org.pentad.ui.widgets.Controls;
import org.pentad.ui.widgets.DataGrid;
import org.pentad.ui.widgets.GridCell;
import org.pentad.ui.widgets.GridContent;

/** The lines of a benchmark file with their errors, and the choice of how to read it. */
final class TextPanel extends Composite {
    private static final Texts TEXTS = Texts.of(TextPanel.class);
    private static final int DETECT = -1;

    private final Choice<Optional<BenchmarkFormat>> format;
    private final Choice<Integer> base;
    private final DataGrid grid;

    private record Lines(List<String> lines, Marks marks) implements GridContent {
        @Override
        public int rowCount() {
            return lines.size();
        }

        @Override
        public int columnCount() {
            return 2;
        }

        @Override
        public GridCell header(int column) {
            return GridCell.text(column == 0 ? TEXTS.get("line") : "").boldIf(true);
        }

        @Override
        public GridCell cell(int row, int column) {
            return marks.mark(
                    column == 0
                            ? GridCell.figure(Integer.toString(row + 1)).in(Theme.MUTED)
                            : GridCell.text(lines.get(row)),
                    row + 1,
                    0);
        }
    }

    TextPanel(Composite parent, Consumer<UnaryOperator<ReadOptions>> reread) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(this);
        Composite bar = Controls.group(this, 4);
        Controls.label(bar, TEXTS.get("format"));
        format = new Choice<>(
                bar,
                chosen -> TEXTS.get("format." + chosen.map(Enum::name).orElse("detect")),
                chosen -> reread.accept(options -> options.withFormat(chosen.orElse(null))));
        Controls.label(bar, TEXTS.get("base"));
        base = new Choice<>(
                bar,
                chosen -> chosen == DETECT ? TEXTS.get("format.detect") : chosen.toString(),
                chosen -> reread.accept(options -> options.withBase(chosen)));
        grid = new DataGrid(this, SWT.BORDER);
        grid.stretchLastColumn();
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(grid);
    }

    void show(Reading reading) {
        format.offer(
                List.of(Optional.empty(), Optional.of(BenchmarkFormat.FJSP), Optional.of(BenchmarkFormat.JSP)),
                Optional.ofNullable(reading.options().format()));
        base.offer(List.of(DETECT, 0, 1), reading.options().base());
        grid.setContent(new Lines(reading.lines(), new Marks(reading.findings().stream())));
        reading.findings().stream().filter(Finding::isError).findFirst().ifPresent(this::reveal);
    }

    void reveal(Finding finding) {
        grid.select(Math.min(
                        finding.place().row(),
                        grid.content().map(GridContent::rowCount).orElse(0))
                - 1);
    }
}
