package org.pentad.ui.replan.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pentad.core.problem.TimeScale;
import org.pentad.io.value.Durations;
import org.pentad.io.value.ValueException;
import org.pentad.ui.DateTimeField;
import org.pentad.ui.Parts;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.Choice;
import org.pentad.ui.widgets.Controls;

/** A short form under one sentence. It says what is wrong as the user types, and cannot be confirmed until all is well. */
abstract class FormDialog extends Dialog {
    private static final int WIDTH_IN_CHARACTERS = 62;

    private final String key;
    private final List<Supplier<Optional<String>>> checks = new ArrayList<>();
    private Composite form;
    private Label error;

    /** The key names the texts: {@code key.title}, {@code key.intro} and {@code key.ok}. */
    FormDialog(String key) {
        super(Parts.shell());
        this.key = key;
    }

    /** Adds the fields. */
    protected abstract void createFields();

    /** Reads the fields, which are valid and about to be disposed. */
    protected abstract void confirm();

    /** The sentence above the fields. */
    protected String intro() {
        return ReplanTexts.get(key + ".intro");
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(ReplanTexts.get(key + ".title"));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        form = (Composite) super.createDialogArea(parent);
        ((GridLayout) form.getLayout()).numColumns = 2;
        Label intro = Controls.hint(form, intro());
        wide().applyTo(intro);
        createFields();
        error = new Label(form, SWT.WRAP);
        Theme.keepOwnColors(error);
        error.setForeground(Theme.ERROR.color());
        wide().hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), convertHeightInCharsToPixels(2))
                .applyTo(error);
        return form;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, ReplanTexts.get(key + ".ok"), true);
        createButton(parent, IDialogConstants.CANCEL_ID, ReplanTexts.get("cancel"), false);
        validate();
    }

    /** Typing begins in the first field, and not on the button that confirms. */
    @Override
    public void create() {
        super.create();
        firstField().setFocus();
    }

    /** Where typing begins. */
    protected Control firstField() {
        return form;
    }

    @Override
    protected final void okPressed() {
        confirm();
        super.okPressed();
    }

    /** Adds a rule. It is asked only if all that were added before it hold. */
    final void require(BooleanSupplier holds, Supplier<String> otherwise) {
        checks.add(() -> holds.getAsBoolean() ? Optional.empty() : Optional.of(otherwise.get()));
    }

    final Text text(String label, String value, String hint) {
        Controls.label(form, ReplanTexts.get(label));
        Text text = field(new Text(form, SWT.BORDER), SWT.Modify);
        text.setText(value);
        text.setMessage(hint);
        return text;
    }

    /** A field for a moment. Unless it has a hint that says what blank means, it must be filled in. */
    final DateTimeField moment(String label, TimeScale scale, @Nullable Instant value, String hint) {
        Controls.label(form, ReplanTexts.get(label));
        DateTimeField field = field(new DateTimeField(form, scale), SWT.Modify);
        field.suggest(value);
        if (!hint.isEmpty()) {
            field.getTextField().setMessage(hint);
        }
        checks.add(() -> field.getError().map(reason -> complaint(label, reason)));
        require(
                () -> !hint.isEmpty() || field.getValue().isPresent(),
                () -> complaint(label, ReplanTexts.get("required")));
        require(
                () -> field.getValue()
                        .filter(moment -> Math.abs(scale.tick(moment)) > scale.horizon())
                        .isEmpty(),
                () -> complaint(
                        label, ReplanTexts.get("tooFar", field.getTextField().getText())));
        return field;
    }

    /** A field for a duration, which is zero while it is blank. */
    final Supplier<Duration> duration(String label, String value, String hint) {
        Text text = text(label, value, hint);
        AtomicReference<Duration> read = new AtomicReference<>(Duration.ZERO);
        checks.add(() -> {
            try {
                read.set(text.getText().isBlank() ? Duration.ZERO : Durations.parse(text.getText()));
                return Optional.empty();
            } catch (ValueException e) {
                return Optional.of(complaint(label, e.getMessage()));
            }
        });
        return read::get;
    }

    /** Requires that a text field hold a number above zero. */
    final DoubleSupplier positive(String label, Text text) {
        DoubleSupplier number = () -> numberIn(text);
        require(() -> number.getAsDouble() > 0, () -> complaint(label, ReplanTexts.get("notPositive", text.getText())));
        return number;
    }

    /** Requires that a text field hold a number, which may be zero. */
    final DoubleSupplier notNegative(String label, Text text) {
        require(() -> numberIn(text) >= 0, () -> complaint(label, ReplanTexts.get("notNumber", text.getText())));
        return () -> numberIn(text);
    }

    private static double numberIn(Text text) {
        return text.getText().strip().matches("\\d{1,9}(\\.\\d{1,17})?") ? Double.parseDouble(text.getText()) : -1;
    }

    final <T> Choice<T> choice(String label, List<T> values, T chosen, Function<T, String> names) {
        Controls.label(form, ReplanTexts.get(label));
        Choice<T> choice = new Choice<>(form, names, value -> validate()).filling();
        choice.offer(values, chosen);
        return choice;
    }

    /** A field of the form's whole width, which sends {@code SWT.Modify}. */
    final <T extends Control> T wideField(Function<Composite, T> maker) {
        T control = field(maker.apply(form), SWT.Modify);
        wide().applyTo(control);
        return control;
    }

    final Button check(String text, boolean checked) {
        Button button = new Button(form, SWT.CHECK);
        button.setText(text);
        button.setSelection(checked);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
        return button;
    }

    static String complaint(String label, String reason) {
        return ReplanTexts.get("complaint", ReplanTexts.get(label), reason);
    }

    private <T extends Control> T field(T control, int eventType) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(control);
        control.addListener(eventType, event -> validate());
        return control;
    }

    private GridDataFactory wide() {
        return GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), SWT.DEFAULT);
    }

    private void validate() {
        Button ok = getButton(IDialogConstants.OK_ID);
        if (ok != null) {
            Optional<String> first =
                    checks.stream().flatMap(check -> check.get().stream()).findFirst();
            Controls.setText(error, first.orElse(""));
            Controls.setTip(error, first.orElse(""));
            ok.setEnabled(first.isEmpty());
        }
    }
}
