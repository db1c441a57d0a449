package org.pentad.ui;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.Texts;
import org.pentad.io.value.ValueException;

/**
 * A field for a moment in a shop's zone, which is typed or picked from a calendar. In a shop without dates it takes a
 * plain number. It sends {@code SWT.Modify} with each change, and {@code SWT.Selection} when a day is picked.
 */
public final class DateTimeField extends Composite {
    private static final Texts TEXTS = Texts.of(DateTimeField.class);
    private static final LocalTime MORNING = LocalTime.of(8, 0);

    private final Supplier<TimeScale> scale;
    private final Text text;
    private boolean endOfDay;
    private @Nullable Instant suggested;

    /** For a plan's scale, or {@code ShopTimes.scale(shop, ShopTimes.start(shop))}. */
    public DateTimeField(Composite parent, TimeScale scale) {
        this(parent, () -> scale);
    }

    /** For a shop whose zone may change while the field is shown. */
    public DateTimeField(Composite parent, Supplier<TimeScale> scale) {
        super(parent, SWT.NONE);
        this.scale = scale;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(this);
        text = new Text(this, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(130, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> notifyListeners(SWT.Modify, new Event()));
        if (scale.get().hasDates()) {
            text.setMessage(TEXTS.get("date.pattern"));
            ToolItem pick = new ToolItem(new ToolBar(this, SWT.FLAT), SWT.PUSH);
            pick.setImage(Icons.image(DateTimeField.class, "date"));
            pick.setToolTipText(TEXTS.get("date.pick"));
            pick.addListener(SWT.Selection, event -> pickDay());
        }
    }

    /** Takes a date without a time as the end of that day, as for a due date. */
    public void setEndOfDay(boolean atEnd) {
        endOfDay = atEnd;
    }

    /** The moment; empty if the field is blank or cannot be read. */
    public Optional<Instant> getValue() {
        Instant exact = suggested;
        if (exact != null && text.getText().equals(toTheMinute(exact))) {
            return Optional.of(exact);
        }
        try {
            return Optional.of(Moments.parse(text.getText(), scale.get(), endOfDay));
        } catch (ValueException e) {
            return Optional.empty();
        }
    }

    /** Shows a moment, or with null nothing. */
    public void setValue(@Nullable Instant moment) {
        suggested = null;
        text.setText(moment == null ? "" : Moments.format(moment, scale.get()));
    }

    /** Shows a planned moment without its seconds. While the text stays, the value has them, and so collides with nothing. */
    public void suggest(@Nullable Instant moment) {
        suggested = moment;
        text.setText(moment == null ? "" : toTheMinute(moment));
    }

    /** Why the text cannot be read, unless it can or is blank. */
    public Optional<String> getError() {
        try {
            if (!text.getText().isBlank()) {
                Moments.parse(text.getText(), scale.get(), endOfDay);
            }
            return Optional.empty();
        } catch (ValueException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** The text field inside. */
    public Text getTextField() {
        return text;
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        Arrays.stream(getChildren()).forEach(child -> child.setEnabled(enabled));
    }

    private String toTheMinute(Instant moment) {
        return Moments.format(moment.truncatedTo(ChronoUnit.MINUTES), scale.get());
    }

    private void pickDay() {
        ZoneId zone = scale.get().zone();
        // The midnight that ends a day belongs to that day.
        Optional<ZonedDateTime> old = getValue().map(moment -> moment.atZone(zone));
        Optional<LocalTime> time =
                old.map(ZonedDateTime::toLocalTime).filter(kept -> !endOfDay || !kept.equals(LocalTime.MIDNIGHT));
        LocalDate shown = old.map(moment -> moment.minusSeconds(endOfDay ? 1 : 0))
                .orElseGet(() -> scale.get().dateTime(0))
                .toLocalDate();
        DayPicker.open(this, shown, day -> {
            LocalDateTime usual = endOfDay ? day.plusDays(1).atStartOfDay() : day.atTime(MORNING);
            setValue(time.map(day::atTime).orElse(usual).atZone(zone).toInstant());
            notifyListeners(SWT.Selection, new Event());
        });
    }
}
