package org.pentad.scheduler.cpsat.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Operator;
import org.pentad.core.problem.Problem;
import org.pentad.core.timing.MachineClock;
import org.pentad.core.timing.Timing;

/** The {@link OpenHours} of each machine up to a horizon, by itself and with each operator. Equal hours are one object. */
final class ShopHours {
    private final Timing timing;
    private final long horizon;
    private final List<OpenHours> byMachine = new ArrayList<>();
    private final Map<List<Object>, OpenHours> shared = new HashMap<>();
    private final Map<List<Integer>, OpenHours> byMachineAndOperator = new HashMap<>();

    ShopHours(Timing timing, long horizon) {
        this.timing = timing;
        this.horizon = horizon;
        for (Machine machine : timing.problem().machines()) {
            boolean runsOn = machine.mode() == MachineMode.UNATTENDED
                    && machine.calendar().isPresent();
            List<Interval> downtime = machine.downtime().stream()
                    .filter(down -> down.to() > 0 && down.from() <= horizon)
                    .toList();
            MachineClock clock = timing.clock(byMachine.size());
            byMachine.add(
                    machine.calendar().isEmpty() && downtime.isEmpty()
                            ? OpenHours.ALWAYS
                            : shared.computeIfAbsent(
                                    List.of(machine.calendar(), downtime, runsOn),
                                    key -> layOut(clock, downtime, runsOn)));
        }
    }

    /** A machine's hours in which an operator, if not {@link Problem#NONE}, is at work. */
    OpenHours of(int machine, int operator) {
        OpenHours own = byMachine.get(machine);
        if (operator == Problem.NONE) {
            return own;
        }
        Operator person = timing.problem().operators().get(operator);
        return person.isAlwaysAtWork()
                ? own
                : byMachineAndOperator.computeIfAbsent(
                        List.of(machine, operator),
                        pair -> shared.computeIfAbsent(
                                List.of(own, person.calendar(), person.absences()),
                                key -> together(own, machine, operator)));
    }

    private OpenHours together(OpenHours own, int machine, int operator) {
        List<Interval> open = timing.clock(machine).openPeriods(0, horizon + 1);
        List<Interval> both = open.stream()
                .flatMap(period -> timing.atWork(operator, period.from(), period.to()).stream())
                .toList();
        WorkTimeAxis axis = new WorkTimeAxis(both);
        return both.equals(open) ? own : new OpenHours(axis, own.running(), axis.within(own.running()));
    }

    private OpenHours layOut(MachineClock clock, List<Interval> downtime, boolean runsOn) {
        WorkTimeAxis open = new WorkTimeAxis(clock.openPeriods(0, horizon + 1));
        if (!runsOn) {
            return new OpenHours(open, open, WorkTimeAxis.UNBROKEN);
        }
        List<Interval> up = new ArrayList<>();
        long from = 0;
        for (Interval down : downtime) {
            up.add(new Interval(from, Math.max(from, down.from())));
            from = down.to();
        }
        up.add(new Interval(from, Math.max(from, horizon + 1)));
        WorkTimeAxis running = new WorkTimeAxis(Interval.union(up));
        return new OpenHours(open, running, open.within(running));
    }
}
