package org.pentad.ui.editor.internal.shifts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pentad.model.PentadFactory;
import org.pentad.model.Shift;
import org.pentad.model.Shop;
import org.pentad.ui.editor.internal.model.Labels;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class ShiftsPageTest {
    @Test
    void shiftsAreDrawnStretchedAndTakenOffADayWithTheMouse() {
        Shop shop = Ui.open(SmallShop.create()).shop();
        List<Shift> shifts = shop.getCalendars().get(0).getShifts();
        WeekCanvas week = Widgets.find(Widgets.turnTo(Widgets.editor(), "Shifts"), WeekCanvas.class);

        Input.drag(week, at(week, 5, 6), at(week, 6, 12));
        Ui.waitUntil("a weekend shift", () -> shifts.size() == 2);
        assertEquals("Sat, Sun 06:00–12:00", Labels.name(shop, shifts.get(1)));

        Input.drag(week, at(week, 0, 17), at(week, 0, 19));
        Ui.waitUntil("a longer day", () -> shifts.get(0).getTo().equals(LocalTime.of(19, 0)));

        Input.click(week, at(week, 4, 12));
        Input.keys("Delete");
        Ui.waitUntil("a free Friday", () -> Labels.name(shop, shifts.get(0)).equals("Mon–Thu 08:00–19:00"));
    }

    @Test
    void aNightShiftGoesOnInTheNextRowAndIsStretchedThere() {
        Shift night = PentadFactory.eINSTANCE.createShift();
        night.getDays().add(DayOfWeek.SUNDAY);
        night.setFrom(LocalTime.of(22, 0));
        night.setTo(LocalTime.of(6, 0));
        Week week = new Week(List.of(night));
        assertEquals(List.of(360, 120), List.of(week.openMinutes(0), week.openMinutes(6)));

        Shift longer = new ShiftGesture(week, 0, 358, 5).result(0, 421).orElseThrow();
        assertEquals(List.of(LocalTime.of(22, 0), LocalTime.of(7, 0)), List.of(longer.getFrom(), longer.getTo()));
    }

    private static Point at(WeekCanvas week, int row, int hour) {
        return Ui.get(() -> week.pointOf(row, hour * 60));
    }
}
