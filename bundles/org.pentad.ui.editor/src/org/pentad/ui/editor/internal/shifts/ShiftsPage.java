package org.pentad.ui.editor.internal.shifts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.pentad.core.text.Texts;
import org.pentad.model.Calendar;
import org.pentad.model.Machine;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Shift;
import org.pentad.ui.Formats;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.editor.internal.model.Copies;
import org.pentad.ui.editor.internal.model.Edit;
import org.pentad.ui.editor.internal.model.Labels;
import org.pentad.ui.editor.internal.model.NewItems;
import org.pentad.ui.editor.internal.model.Slot;
import org.pentad.ui.editor.internal.page.EditorPage;
import org.pentad.ui.editor.internal.page.ItemActions;

/** The page on which a calendar's week is drawn with the mouse. */
public final class ShiftsPage implements EditorPage {
    private static final Texts TEXTS = Texts.of(ShiftsPage.class);
    private static final int EDGE_PIXELS = 4;

    private final ShopSession session;
    private final Composite area;
    private final Combo calendars;
    private final Label summary;
    private final WeekCanvas canvas;
    private Optional<Calendar> calendar = Optional.empty();
    private Optional<ShiftGesture> gesture = Optional.empty();
    private Optional<Week.Block> clicked = Optional.empty();
    private Optional<Copies> copied = Optional.empty();

    /** Creates its controls. */
    public ShiftsPage(Composite parent, ShopSession session) {
        this.session = session;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 4)
                .spacing(10, 2)
                .applyTo(area);
        calendars = new Combo(area, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(calendars);
        calendars.addListener(
                SWT.Selection,
                event -> session.select(
                        ShopSelection.of(session.shop().getCalendars().get(calendars.getSelectionIndex()))));
        summary = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(summary);
        canvas = new WeekCanvas(area);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MenuDetect, event -> canvas.setMenu(area.getMenu()));
    }

    @Override
    public Control control() {
        return area;
    }

    @Override
    public void refresh() {
        List<Calendar> all = session.shop().getCalendars();
        calendar = calendar.filter(all::contains).or(() -> all.stream().findFirst());
        String[] names =
                all.stream().map(item -> Labels.name(session.shop(), item)).toArray(String[]::new);
        if (!Arrays.equals(names, calendars.getItems())) {
            calendars.setItems(names);
        }
        calendar.ifPresent(shown -> calendars.select(all.indexOf(shown)));
        calendars.setEnabled(calendar.isPresent());
        canvas.show(shifts(), selectedShift().orElse(null));
        int minutes =
                IntStream.range(0, Week.DAYS).map(canvas.week()::openMinutes).sum();
        summary.setText(
                calendar.isEmpty()
                        ? TEXTS.get("none")
                        : TEXTS.get("summary", Formats.duration(Duration.ofMinutes(minutes))));
        area.layout();
    }

    @Override
    public void filter(String text) {
        if (!text.isBlank()) {
            session.shop().getCalendars().stream()
                    .filter(item -> Labels.name(session.shop(), item)
                            .toLowerCase(Locale.ROOT)
                            .contains(text.strip().toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .map(ShopSelection::of)
                    .ifPresent(this::reveal);
        }
    }

    @Override
    public void reveal(ShopSelection selection) {
        EObject item = selection.item();
        EObject owner = item instanceof Machine machine
                ? machine.getCalendar()
                : item == null || item instanceof Calendar ? item : item.eContainer();
        if (owner instanceof Calendar chosen) {
            calendar = Optional.of(chosen);
        }
        refresh();
    }

    @Override
    public List<EObject> selected() {
        return selectedShift()
                .<EObject>map(shift -> shift)
                .or(() -> calendar.filter(shown -> shown == session.selection().item()))
                .stream()
                .toList();
    }

    @Override
    public List<Slot> newChildren() {
        return Stream.concat(
                        calendar.stream()
                                .flatMap(shown -> Stream.of(
                                        Slot.endOf(shown, Literals.CALENDAR__SHIFTS),
                                        Slot.endOf(shown, Literals.CALENDAR__HOLIDAYS))),
                        Stream.of(Slot.endOf(session.shop(), Literals.SHOP__CALENDARS)))
                .toList();
    }

    @Override
    public void copy() {
        copied = Optional.of(new Copies(selected()));
    }

    @Override
    public boolean canPaste() {
        return copied.isPresent() && calendar.isPresent();
    }

    @Override
    public void paste() {
        ItemActions.paste(session, TEXTS.get("paste"), copied.orElseThrow(), calendar.orElseThrow());
    }

    @Override
    public void selectAll() {
        calendar.map(ShopSelection::of).ifPresent(session::select);
    }

    /** Takes only the day that was clicked from a shift of several days. */
    @Override
    public boolean deletePart() {
        Optional<Week.Block> part = clicked.filter(block -> selectedShift().equals(Optional.of(block.shift()))
                && block.shift().getDays().size() > 1
                && block.shift().getDays().contains(block.begins()));
        part.ifPresent(block -> Edit.run(
                session,
                TEXTS.get("change"),
                edit -> edit.setAll(
                        block.shift(),
                        Literals.SHIFT__DAYS,
                        block.shift().getDays().stream()
                                .filter(day -> day != block.begins())
                                .toList())));
        return part.isPresent();
    }

    private List<Shift> shifts() {
        return calendar.<List<Shift>>map(Calendar::getShifts).orElse(List.of());
    }

    private Optional<Shift> selectedShift() {
        return shifts().stream()
                .filter(shift -> shift == session.selection().item())
                .findFirst();
    }

    private Optional<ShiftGesture> gestureAt(Event event) {
        int row = canvas.rowAt(event.y);
        double minute = canvas.minuteAt(event.x);
        return row < 0 || row >= Week.DAYS
                ? Optional.empty()
                : Optional.of(
                        new ShiftGesture(canvas.week(), row, minute, canvas.minuteAt(event.x + EDGE_PIXELS) - minute));
    }

    private void press(Event event) {
        canvas.setFocus();
        Optional<ShiftGesture> begun = gestureAt(event);
        clicked = begun.flatMap(ShiftGesture::block);
        clicked.<EObject>map(Week.Block::shift)
                .or(() -> calendar)
                .map(ShopSelection::of)
                .ifPresent(session::select);
        gesture = begun.filter(any -> event.button == 1);
    }

    private void move(Event event) {
        if (gesture.isEmpty()) {
            canvas.setCursor(
                    gestureAt(event).filter(ShiftGesture::isAtEdge).isPresent()
                            ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE)
                            : null);
            return;
        }
        result(event).ifPresent(draft -> {
            List<Shift> shown = new ArrayList<>(shifts());
            clicked.ifPresent(block -> shown.remove(block.shift()));
            shown.add(draft);
            canvas.show(shown, draft);
        });
    }

    private void release(Event event) {
        Optional<Shift> draft = result(event);
        gesture = Optional.empty();
        draft.ifPresent(shift -> {
            Edit.run(session, TEXTS.get("change"), edit -> apply(edit, shift));
            session.select(ShopSelection.of(clicked.map(Week.Block::shift).orElse(shift)));
        });
        refresh();
    }

    private Optional<Shift> result(Event event) {
        return gesture.flatMap(drag -> drag.result(canvas.rowAt(event.y), canvas.minuteAt(event.x)));
    }

    private void apply(Edit edit, Shift draft) {
        if (clicked.isPresent()) {
            edit.set(clicked.get().shift(), Literals.SHIFT__FROM, draft.getFrom());
            edit.set(clicked.get().shift(), Literals.SHIFT__TO, draft.getTo());
        } else if (calendar.isPresent()) {
            edit.add(calendar.get(), Literals.CALENDAR__SHIFTS, draft);
        } else {
            edit.setAll(
                    NewItems.add(edit, Slot.endOf(edit.shop(), Literals.SHOP__CALENDARS)),
                    Literals.CALENDAR__SHIFTS,
                    List.of(draft));
        }
    }
}
