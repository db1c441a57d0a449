package org.pentad.ui;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.pentad.core.text.Texts;

/** A small calendar that drops down below a field. */
public final class DayPicker {
    private DayPicker() {}

    /** Opens it at a day, and hands on the day that the user confirms. */
    public static void open(Control below, LocalDate initial, Consumer<LocalDate> picked) {
        Shell popup = new Shell(below.getShell(), SWT.TOOL | SWT.BORDER);
        GridLayoutFactory.swtDefaults().applyTo(popup);
        DateTime calendar = new DateTime(popup, SWT.CALENDAR);
        calendar.setDate(initial.getYear(), initial.getMonthValue() - 1, initial.getDayOfMonth());
        Button confirm = new Button(popup, SWT.PUSH);
        confirm.setText(Texts.of(DayPicker.class).get("date.choose"));
        GridDataFactory.fillDefaults().applyTo(confirm);
        Listener accept = event -> {
            LocalDate day = LocalDate.of(calendar.getYear(), calendar.getMonth() + 1, calendar.getDay());
            popup.dispose();
            if (!below.isDisposed()) {
                picked.accept(day);
            }
        };
        calendar.addListener(SWT.DefaultSelection, accept);
        confirm.addListener(SWT.Selection, accept);
        popup.addListener(SWT.Deactivate, event -> UiJobs.later(popup::dispose));
        popup.pack();
        Rectangle screen = below.getMonitor().getClientArea();
        Point corner = below.toDisplay(0, below.getSize().y);
        popup.setLocation(
                Math.min(corner.x, screen.x + screen.width - popup.getSize().x),
                Math.min(corner.y, screen.y + screen.height - popup.getSize().y));
        popup.open();
    }
}
