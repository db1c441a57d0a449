package org.pentad.model.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pentad.core.input.Limits;
import org.pentad.model.Calendar;
import org.pentad.model.Changeover;
import org.pentad.model.Clock;
import org.pentad.model.Downtime;
import org.pentad.model.Machine;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Resource;
import org.pentad.model.Shift;
import org.pentad.model.Shop;

/** Checks calendars, machines and groups. */
final class MachineChecks {
    private final Shop shop;
    private final Flaws flaws;

    MachineChecks(Shop shop, Flaws flaws) {
        this.shop = shop;
        this.flaws = flaws;
    }

    void run() {
        shop.getHolidays().forEach(holiday -> flaws.require(holiday, Literals.HOLIDAY__DATE));
        shop.getCalendars().forEach(this::checkCalendar);
        shop.getGroups().forEach(this::checkChangeovers);
        shop.getMachines().forEach(this::checkMachine);
        if (shop.getMachines().size() > Limits.MACHINES) {
            flaws.error(
                    shop,
                    Literals.SHOP__MACHINES,
                    "tooManyMachines",
                    shop.getMachines().size(),
                    Limits.MACHINES);
        }
    }

    private void checkCalendar(Calendar calendar) {
        if (calendar.getShifts().isEmpty()) {
            flaws.warning(calendar, Literals.CALENDAR__SHIFTS, "noShifts");
        }
        for (Shift shift : calendar.getShifts()) {
            flaws.require(shift, Literals.SHIFT__DAYS);
            flaws.require(shift, Literals.SHIFT__FROM);
            flaws.require(shift, Literals.SHIFT__TO);
        }
        calendar.getHolidays().forEach(holiday -> flaws.require(holiday, Literals.HOLIDAY__DATE));
    }

    private void checkMachine(Machine machine) {
        flaws.checkInShop(machine, Literals.MACHINE__GROUP, machine.getGroup());
        flaws.checkInShop(machine, Literals.MACHINE__CALENDAR, machine.getCalendar());
        if (machine.getCalendar() != null && shop.getClock() == Clock.UNITS) {
            flaws.error(machine, Literals.MACHINE__CALENDAR, "calendarNeedsDates");
        }
        machine.getDowntime().forEach(this::checkDowntime);
        checkChangeovers(machine);
    }

    private void checkDowntime(Downtime downtime) {
        boolean sensible = flaws.require(downtime, Literals.DOWNTIME__FROM)
                && flaws.checkMoment(downtime, Literals.DOWNTIME__FROM)
                && flaws.checkMoment(downtime, Literals.DOWNTIME__TO);
        if (sensible && downtime.getTo() != null && downtime.getTo().isBefore(downtime.getFrom())) {
            flaws.error(
                    downtime,
                    Literals.DOWNTIME__TO,
                    "endsBeforeStart",
                    flaws.time(downtime.getTo()),
                    flaws.time(downtime.getFrom()));
        }
    }

    private void checkChangeovers(Resource resource) {
        Map<List<String>, Changeover> byPair = new HashMap<>();
        for (Changeover changeover : resource.getChangeovers()) {
            flaws.checkDuration(changeover, Literals.CHANGEOVER__TIME, changeover.getTime());
            boolean hasFrom = flaws.require(changeover, Literals.CHANGEOVER__FROM);
            if (flaws.require(changeover, Literals.CHANGEOVER__TO) && hasFrom) {
                Changeover same = byPair.putIfAbsent(List.of(changeover.getFrom(), changeover.getTo()), changeover);
                if (same != null && !Objects.equals(same.getTime(), changeover.getTime())) {
                    flaws.error(
                            changeover,
                            Literals.CHANGEOVER__TIME,
                            "twoChangeovers",
                            changeover.getFrom(),
                            changeover.getTo());
                }
            }
        }
    }
}
