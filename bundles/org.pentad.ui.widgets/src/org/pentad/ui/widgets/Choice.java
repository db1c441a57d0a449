package org.pentad.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values. */
public final class Choice<T> {
    private final Combo combo;
    private final Function<T, String> labels;
    private List<T> values = List.of();

    /** An empty list, which tells a listener of each value that the user chooses. */
    public Choice(Composite parent, Function<T, String> labels, Consumer<T> chosen) {
        this.labels = labels;
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.addListener(SWT.Selection, event -> value().ifPresent(chosen));
    }

    /** Its control. */
    public Combo control() {
        return combo;
    }

    /** Lets it take the width of its column, whatever its texts need. */
    public Choice<T> filling() {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(combo);
        return this;
    }

    /** Offers values, and shows one of them, or none for null. */
    public void offer(List<T> offered, @Nullable T shown) {
        values = List.copyOf(offered);
        String[] items = values.stream().map(labels).toArray(String[]::new);
        if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
            combo.requestLayout();
        }
        int index = shown == null ? -1 : values.indexOf(shown);
        if (index < 0) {
            combo.deselectAll();
        } else if (index != combo.getSelectionIndex()) {
            combo.select(index);
        }
    }

    /** The value on show. */
    public Optional<T> value() {
        return combo.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(values.get(combo.getSelectionIndex()));
    }
}
