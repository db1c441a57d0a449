package org.pentad.ui.transfer.internal.importing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.pentad.core.input.Finding;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.GridCell;

/** The findings of one sheet or text, by the cell or the row that they are about. */
final class Marks {
    private final Map<Point, List<Finding>> byPlace;

    Marks(Stream<Finding> findings) {
        byPlace = findings.collect(Collectors.groupingBy(
                finding -> new Point(finding.place().column(), finding.place().row())));
    }

    /** Tints a cell by the worst finding at a place, which counts from 1, with column 0 for the whole row. */
    GridCell mark(GridCell cell, int row, int column) {
        List<Finding> found =
                byPlace.getOrDefault(new Point(column, row), byPlace.getOrDefault(new Point(0, row), List.of()));
        if (found.isEmpty()) {
            return cell;
        }
        GridCell explained = cell.withTip(found.stream().map(Finding::message).collect(Collectors.joining("\n")));
        if (found.stream().anyMatch(Finding::isError)) {
            return explained.on(Theme.pick(0xFBD9D2, 0x5E2B25)).in(Theme.ERROR).boldIf(true);
        }
        return found.get(0).severity() == Finding.Severity.WARNING ? explained.on(Theme.NOTICE.color()) : explained;
    }
}
