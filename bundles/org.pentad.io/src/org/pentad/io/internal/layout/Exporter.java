package org.pentad.io.internal.layout;

import java.util.Optional;
import java.util.stream.Stream;
import org.pentad.io.Column;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.value.DurationUnit;

/** The ERP systems that export minutes without saying so, told by headers that are theirs alone. */
enum Exporter {
    ERPNEXT("ERPNext", DurationUnit.MINUTES),
    ODOO("Odoo", DurationUnit.MINUTES_AND_SECONDS),
    NONE("", DurationUnit.HOURS);

    private final String title;
    private final DurationUnit unit;

    Exporter(String title, DurationUnit unit) {
        this.title = title;
        this.unit = unit;
    }

    String title() {
        return title;
    }

    DurationUnit unit() {
        return unit;
    }

    static Exporter of(Layout layout) {
        return Stream.of(ERPNEXT, ODOO)
                .filter(exporter -> exporter.wrote(layout))
                .findFirst()
                .orElse(NONE);
    }

    /** Whether a column of times has ERPNext's header, in a table that need not be from there. */
    static boolean resemblesErpNext(Layout layout, Heading time) {
        return time.header().keys().contains("operationtime") && ERPNEXT.has(layout, "machine");
    }

    private boolean wrote(Layout layout) {
        Optional<Header> time = layout.find(Column.TIME)
                .map(Heading::header)
                .filter(header -> header.isIn("exporter." + name() + ".time"));
        String child = this == ERPNEXT
                ? ".*\\((operations|工序)\\)"
                : "(operations|operation_ids|work orders|workorder_ids|作业|工单)/.*";
        return time.isPresent()
                && (Spelling.fold(time.get().text()).matches(child) || has(layout, "mark") && has(layout, "machine"));
    }

    private boolean has(Layout layout, String role) {
        return layout.headings().stream().anyMatch(heading -> heading.header().isIn("exporter." + name() + "." + role));
    }
}
