package org.pentad.ui.experiment.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.pentad.core.text.Texts;
import org.pentad.experiment.Design;
import org.pentad.experiment.PaperTable;

/** The size of the experiment: two presets, and the numbers behind them. */
final class DesignPage extends WizardPage {
    private static final Texts TEXTS = Texts.of(DesignPage.class);
    private static final int MOST_MILLISECONDS = 3_600_000;
    private static final int MOST_THREADS = 1024;
    private static final int FIELD_WIDTH = 190;

    private final Map<Button, Design> presets = new LinkedHashMap<>();
    private Spinner instances;
    private Spinner generations;
    private Spinner milliseconds;
    private Spinner threads;
    private Spinner seed;
    private Combo table;

    DesignPage() {
        super("design");
        setTitle(TEXTS.get("design.title"));
        setDescription(TEXTS.get("design.description"));
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(12, 6)
                .applyTo(page);
        addPreset(page, "design.full", Design.FULL);
        addPreset(page, "design.quick", Design.QUICK);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
        instances = addSpinner(page, "design.instances", 1, Design.MOST_INSTANCES);
        generations = addSpinner(page, "design.generations", 0, Design.MOST_GENERATIONS);
        milliseconds = addSpinner(page, "design.timeLimit", 1, MOST_MILLISECONDS);
        threads = addSpinner(page, "design.threads", 1, MOST_THREADS);
        seed = addSpinner(page, "design.seed", 0, Integer.MAX_VALUE);
        addLabel(page, "design.table");
        table = new Combo(page, SWT.READ_ONLY);
        Arrays.stream(PaperTable.values()).forEach(value -> table.add(TEXTS.get("design." + value.name())));
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).applyTo(table);
        table.select(Design.FULL.table().ordinal());
        threads.setSelection(Design.FULL.threads());
        seed.setSelection((int) Design.FULL.seed());
        show(Design.FULL);
        List.of(instances, generations, milliseconds)
                .forEach(field -> field.addListener(SWT.Modify, event -> markPreset()));
        setControl(page);
    }

    Design design() {
        return new Design(
                PaperTable.values()[table.getSelectionIndex()],
                instances.getSelection(),
                generations.getSelection(),
                Duration.ofMillis(milliseconds.getSelection()),
                threads.getSelection(),
                seed.getSelection(),
                Map.of());
    }

    private void show(Design preset) {
        instances.setSelection(preset.instances());
        generations.setSelection(preset.generations());
        milliseconds.setSelection((int) preset.timeLimit().toMillis());
        markPreset();
    }

    /** No preset is marked once the user has changed one of its numbers. */
    private void markPreset() {
        presets.forEach((button, preset) -> button.setSelection(preset.instances() == instances.getSelection()
                && preset.generations() == generations.getSelection()
                && preset.timeLimit().toMillis() == milliseconds.getSelection()));
    }

    private void addPreset(Composite page, String key, Design preset) {
        Button button = new Button(page, SWT.RADIO);
        button.setText(TEXTS.get(key));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                show(preset);
            }
        });
        presets.put(button, preset);
    }

    private static Spinner addSpinner(Composite page, String key, int least, int most) {
        addLabel(page, key);
        Spinner spinner = new Spinner(page, SWT.BORDER);
        spinner.setValues(least, least, most, 0, 1, 10);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(spinner);
        return spinner;
    }

    private static void addLabel(Composite page, String key) {
        new Label(page, SWT.NONE).setText(TEXTS.get(key));
    }
}
