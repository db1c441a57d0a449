package org.pentad.io.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.io.Mapping;
import org.pentad.io.Table;
import org.pentad.io.grid.Grid;
import org.pentad.io.internal.grid.FileKind;
import org.pentad.io.internal.text.Spelling;

/**
 * What a mapping says of one sheet.
 *
 * @param section the name under which it says so; empty if it does not name the sheet
 * @param columns by {@link Spelling#nameKey}
 */
record SheetRules(
        String section,
        boolean ignored,
        @Nullable Table table,
        int headerRow,
        Map<String, Mapping.ColumnRule> columns) {
    /**
     * Looks a sheet up in a mapping.
     *
     * @param alone whether it is the input's only sheet; a mapping of one sheet then fits it under any name
     */
    static SheetRules of(Mapping mapping, Grid grid, boolean alone) {
        List<String> sections = mapping.sheets().keySet().stream()
                .filter(name -> !name.equals(Mapping.EVERY_SHEET))
                .toList();
        Set<String> names = Set.copyOf(List.of(
                Spelling.nameKey(grid.name()),
                Spelling.nameKey(
                        grid.name() + "." + FileKind.extension(grid.origin().file()))));
        String section = sections.stream()
                .filter(name -> names.contains(Spelling.nameKey(name)))
                .reduce((earlier, later) -> later)
                .orElse(alone && sections.size() == 1 ? sections.get(0) : "");
        Mapping.SheetRule general = mapping.sheets().getOrDefault(Mapping.EVERY_SHEET, Mapping.SheetRule.NONE);
        Mapping.SheetRule own = mapping.sheets().getOrDefault(section, general);
        Map<String, Mapping.ColumnRule> columns = new HashMap<>();
        general.columns().forEach((header, rule) -> columns.put(Spelling.nameKey(header), rule));
        own.columns().forEach((header, rule) -> columns.put(Spelling.nameKey(header), rule));
        return new SheetRules(section, own.ignored(), own.table(), own.headerRow(), columns);
    }
}
