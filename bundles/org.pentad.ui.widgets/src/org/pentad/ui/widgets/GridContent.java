package org.pentad.ui.widgets;

import java.util.Optional;

/** What a {@link DataGrid} shows. Only the cells in sight are asked for. Column 0 stays in place while the rest scroll. */
public interface GridContent {
    /** The number of rows under the header. */
    int rowCount();

    /** The number of columns; at least one. */
    int columnCount();

    /** A column's header. */
    GridCell header(int column);

    /** A cell. */
    GridCell cell(int row, int column);

    /** A text as wide as a column needs, where measuring some of its cells would be slow or miss the few that have any. */
    default Optional<String> sample(int column) {
        return Optional.empty();
    }
}
