package org.pentad.ui.replan.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.pentad.core.text.time.DateText;
import org.pentad.model.Clock;
import org.pentad.planning.Plan;
import org.pentad.planning.ReportedStep;
import org.pentad.planning.daily.DayQueues;
import org.pentad.planning.daily.ShopClock;
import org.pentad.planning.daily.StepProgress;
import org.pentad.planning.daily.WorkShift;
import org.pentad.ui.Commands;
import org.pentad.ui.DayPicker;
import org.pentad.ui.Icons;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.SessionView;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.widgets.Choice;
import org.pentad.ui.widgets.Controls;
import org.pentad.ui.widgets.DataGrid;
import org.pentad.ui.widgets.InSight;

/** Each machine's queue for one day or shift, where progress is ticked off. */
public final class TodayView extends SessionView {
    private final List<Button> buttons = new ArrayList<>();
    private Button date;
    private Choice<String> shift;
    private Choice<String> machine;
    private Label hint;
    private DataGrid grid;
    private InSight inSight;
    /** Empty for the day that the shop has reached. */
    private Optional<LocalDate> chosenDay = Optional.empty();

    @Override
    public void setFocus() {
        if (!grid.isVisible() || !grid.setFocus()) {
            super.setFocus();
        }
    }

    @Override
    protected void createContent(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 4).applyTo(page);
        Composite bar = Controls.group(page, 4);
        ToolBar days = new ToolBar(bar, SWT.FLAT);
        Controls.tool(days, Icons.image(getClass(), "previous"), ReplanTexts.get("today.previous"), () -> turnBy(-1));
        Controls.tool(days, Icons.image(getClass(), "next"), ReplanTexts.get("today.next"), () -> turnBy(1));
        date = Controls.button(
                bar, SWT.PUSH, "", () -> chosenDay.ifPresent(day -> DayPicker.open(date, day, this::turnTo)));
        shift = new Choice<String>(
                        bar, hours -> hours.isEmpty() ? ReplanTexts.get("today.wholeDay") : hours, hours -> list())
                .filling();
        Controls.setTip(shift.control(), ReplanTexts.get("today.shift.tip"));
        machine = new Choice<String>(bar, name -> name.isEmpty() ? ReplanTexts.get("today.all") : name, name -> list())
                .filling();
        grid = new DataGrid(page, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(grid);
        grid.onSelect(row -> cells().ifPresent(cells -> session()
                .ifPresent(session -> session.select(ShopSelection.ofStep(
                        cells.queues().plan(), cells.steps().get(row).step())))));
        grid.onOpen(() -> selected().stream().findFirst().ifPresent(one -> {
            session().ifPresent(session -> session.select(ShopSelection.ofStep(one.plan(), one.step())));
            Commands.run("org.pentad.ui.replan.done");
        }));
        grid.onKey(this::typed);
        Composite actions = Controls.group(page, 4);
        for (char key : "dspn".toCharArray()) {
            buttons.add(Controls.button(actions, SWT.PUSH, ReplanTexts.get("today.key." + key), () -> {
                grid.setFocus();
                typed(key);
            }));
        }
        hint = Controls.hint(page, "");
        inSight = new InSight(this, page, this::list);
    }

    @Override
    protected Optional<String> emptyMessage(ShopSession session) {
        if (session.shop().getClock() != Clock.DATES) {
            return Optional.of(ReplanTexts.get("today.noDates"));
        }
        return session.plan().isPresent()
                ? Optional.empty()
                : unlessPlanned(session).or(() -> Optional.of("…"));
    }

    @Override
    protected void sessionSwitched() {
        chosenDay = Optional.empty();
        inSight.invalidate();
    }

    @Override
    protected void sessionChanged(ShopSession session, SessionEvent event) {
        if (event == SessionEvent.PLAN || event == SessionEvent.MODEL) {
            inSight.invalidate();
        }
    }

    private void turnBy(int days) {
        chosenDay.ifPresent(day -> turnTo(day.plusDays(days)));
    }

    private void turnTo(LocalDate day) {
        chosenDay = Optional.of(day);
        grid.select(-1);
        list();
        grid.setFocus();
    }

    private void list() {
        session()
                .filter(session -> session.shop().getCurrentSchedule() != null
                        && emptyMessage(session).isEmpty())
                .ifPresent(session -> list(session, session.plan().orElseThrow()));
    }

    private void list(ShopSession session, Plan plan) {
        ShopClock clock = ShopClock.of(session.shop(), Instant.now());
        LocalDate day = chosenDay.orElse(
                LocalDate.ofInstant(clock.likely(), clock.scale().zone()));
        chosenDay = Optional.of(day);
        date.setText(DateText.day(day) + " ▾");
        date.requestLayout();
        List<String> names = Stream.of(
                        Stream.of(""),
                        plan.problem().machines().stream().map(one -> one.name()),
                        plan.problem().operators().stream().map(one -> one.name()))
                .flatMap(some -> some)
                .toList();
        String only = machine.value().filter(names::contains).orElse("");
        machine.offer(names, only);

        Set<Integer> selected = selected().stream().map(StepProgress::step).collect(Collectors.toSet());
        int anchor = grid.selectedRow();
        DayQueues queues = new DayQueues(plan, session.shop(), offerShifts(plan, day), clock);
        List<StepProgress> steps = queues.steps().stream()
                .filter(one -> only.isEmpty()
                        || queues.operators(one).contains(only)
                        || only.equals(plan.problem()
                                .machine(plan.schedule().machine(one.step()))
                                .name()))
                .toList();
        grid.setContent(new DayCells(queues, steps));
        int[] rows = IntStream.range(0, steps.size())
                .filter(row -> selected.contains(steps.get(row).step()))
                .toArray();
        if (rows.length > 1) {
            grid.selectAll(rows);
        } else {
            grid.select(rows.length == 1 ? rows[0] : Math.min(Math.max(0, anchor), steps.size() - 1));
        }
        buttons.forEach(button -> button.setEnabled(!steps.isEmpty() && !session.isPreviewing()));
        String advice = session.isPreviewing()
                ? "locked"
                : steps.isEmpty() ? "empty" : StepProgress.isTracked(session.shop()) ? "hint" : "hint.first";
        Controls.setText(hint, ReplanTexts.get("today." + advice));
    }

    /** Returns the chosen one. The choice holds on other days that have the same hours. */
    private WorkShift offerShifts(Plan plan, LocalDate day) {
        Map<String, WorkShift> shifts = new LinkedHashMap<>(Map.of("", WorkShift.wholeDay(plan.problem(), day)));
        WorkShift.on(plan.problem(), day)
                .forEach(one -> shifts.put(DayCells.clockTimes(plan.problem().scale(), one.hours()), one));
        String chosen = shift.value().filter(shifts::containsKey).orElse("");
        shift.offer(List.copyOf(shifts.keySet()), chosen);
        return shifts.get(chosen);
    }

    private void typed(int key) {
        List<StepProgress> steps = selected();
        if (steps.isEmpty() || session().filter(ReplanHandler::canReplan).isEmpty()) {
            return;
        }
        ShopSession session = session().orElseThrow();
        DayQueues queues = cells().orElseThrow().queues();
        switch (Character.toLowerCase(key)) {
            case 'd', ' ' ->
                report(
                        session,
                        "today.command.done",
                        steps.size() == 1 ? List.of(queues.done(steps.get(0))) : queues.asPlanned(steps),
                        Map.of());
            case 's' ->
                report(
                        session,
                        "today.command.started",
                        steps.stream().map(queues::started).toList(),
                        Map.of());
            case 'n', SWT.DEL -> session.execute(ProgressEdits.remove(session, steps));
            case 'p' -> askForPieces(session, queues, steps.get(0), "");
            default -> {
                if (key >= '0' && key <= '9') {
                    askForPieces(session, queues, steps.get(0), Character.toString(key));
                }
            }
        }
    }

    private void askForPieces(ShopSession session, DayQueues queues, StepProgress step, String digit) {
        new PiecesDialog(
                        step,
                        digit,
                        count -> report(
                                session,
                                "today.command.pieces",
                                List.of(count < step.pieces() ? queues.started(step) : queues.done(step)),
                                Map.of(step.step(), count)))
                .open();
    }

    /** After one step, the next is selected, so that a queue is ticked off with one key. */
    private void report(ShopSession session, String key, List<ReportedStep> reports, Map<Integer, Double> pieces) {
        if (reports.isEmpty()) {
            return;
        }
        DayCells cells = cells().orElseThrow();
        DayQueues queues = cells.queues();
        if (reports.size() == 1) {
            grid.select(Math.min(grid.selectedRow() + 1, cells.rowCount() - 1));
        }
        session.execute(ProgressEdits.record(
                session,
                ReplanTexts.get(key, reports.size()),
                queues.plan(),
                queues.withEarlierDays(reports),
                pieces,
                Map.of()));
        // The next key may come before the view would hear of the change.
        list();
    }

    private List<StepProgress> selected() {
        return cells().stream()
                .flatMap(cells -> Arrays.stream(grid.selectedRows()).mapToObj(cells.steps()::get))
                .toList();
    }

    private Optional<DayCells> cells() {
        return grid.content().map(DayCells.class::cast);
    }
}
