package org.pentad.ui.analysis.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pentad.core.text.Texts;
import org.pentad.model.validation.Flaw;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.SessionView;
import org.pentad.ui.ShopSession;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.Choice;
import org.pentad.ui.widgets.Controls;
import org.pentad.ui.widgets.DataGrid;
import org.pentad.ui.widgets.InSight;
import org.pentad.ui.widgets.Latest;

/** The measures of a shop's schedules side by side, and which tasks got earlier or later from one to another. */
public final class CompareView extends SessionView {
    private static final Texts TEXTS = Texts.of(CompareView.class);

    /** In fewer pixels, the measures beside the orders would show one schedule alone. */
    private static final int SIDE_BY_SIDE_FROM = 1100;

    private Choice<CompareColumn> base;
    private Choice<CompareColumn> other;
    private Label summary;
    private Button onlyChanged;
    private DataGrid measures;
    private DataGrid tasks;
    private Latest<List<CompareColumn>> restoring;
    private Latest<TaskCells> comparing;
    private InSight inSight;
    private List<CompareColumn> entrants = List.of();
    private TaskCells.Column sortedBy = TaskCells.Column.CHANGE;
    private boolean reversed;

    @Override
    protected void createContent(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite bar = Controls.group(page, 5);
        GridLayoutFactory.swtDefaults()
                .numColumns(5)
                .margins(8, 4)
                .spacing(8, 4)
                .applyTo(bar);
        base = addChoice(bar, "from");
        other = addChoice(bar, "to");

        onlyChanged = Controls.button(bar, SWT.CHECK, TEXTS.get("onlyChanged"), this::compare);
        onlyChanged.setSelection(true);
        summary = Controls.hint(bar, "");
        summary.setForeground(Theme.TEXT.color());
        ((GridData) summary.getLayoutData()).horizontalSpan = 5;
        SashForm columns = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
        measures = new DataGrid(columns, SWT.BORDER);
        tasks = new DataGrid(columns, SWT.BORDER);
        columns.setWeights(2, 3);
        columns.setSashWidth(8);
        columns.addListener(SWT.Resize, event -> {
            boolean narrow = columns.getSize().x < SIDE_BY_SIDE_FROM;
            if (narrow != (columns.getOrientation() == SWT.VERTICAL)) {
                columns.setOrientation(narrow ? SWT.VERTICAL : SWT.HORIZONTAL);
            }
        });
        tasks.onHeaderClick(this::sortBy);
        tasks.onSelect(row ->
                taskCells().ifPresent(cells -> session().ifPresent(session -> session.select(cells.selectionOf(row)))));
        restoring = new Latest<>(page, TEXTS.get("job"), this::show);
        comparing = new Latest<>(page, TEXTS.get("job"), cells -> {
            tasks.setContent(cells);
            Controls.setText(summary, cells.summary());
            session().ifPresent(this::follow);
        });
        inSight = new InSight(this, page, () -> session()
                .filter(session -> session.shop().getSchedules().size() > 1 && !session.isChecking())
                .ifPresent(session -> restoring.request(() -> CompareColumn.allOf(session))));
    }

    @Override
    protected Optional<String> emptyMessage(ShopSession session) {
        if (session.shop().getSchedules().size() < 2) {
            return Optional.of(TEXTS.get("empty.few", "org.pentad.ui.scheduling.run"));
        }
        if (session.flaws().stream().anyMatch(Flaw::isError)) {
            return Optional.of(TEXTS.get("empty.errors"));
        }
        return entrants.size() < 2 ? Optional.of(TEXTS.get("job") + "…") : Optional.empty();
    }

    @Override
    protected void sessionSwitched() {
        restoring.forget();
        comparing.forget();
        entrants = List.of();
        updateEmptyState();
        inSight.invalidate();
    }

    @Override
    protected void sessionChanged(ShopSession session, SessionEvent event) {
        if (event == SessionEvent.MODEL || event == SessionEvent.FLAWS) {
            inSight.invalidate();
        } else if (event == SessionEvent.SELECTION) {
            follow(session);
        }
    }

    private Choice<CompareColumn> addChoice(Composite bar, String key) {
        Controls.label(bar, TEXTS.get(key));
        Choice<CompareColumn> choice = new Choice<>(bar, CompareColumn::name, entrant -> compare());
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(choice.control());
        return choice;
    }

    /** The planner's pair stays until schedules come or go; then it is the current one and the newest of the rest. */
    private void show(List<CompareColumn> restored) {
        if (restored.size() < 2) {
            return;
        }
        boolean sameSchedules = restored.stream()
                .map(CompareColumn::name)
                .toList()
                .equals(entrants.stream().map(CompareColumn::name).toList());
        CompareColumn after =
                restored.stream().filter(CompareColumn::current).findFirst().orElse(restored.get(restored.size() - 1));
        CompareColumn before = restored.get(restored.size() - (after == restored.get(restored.size() - 1) ? 2 : 1));
        base.offer(restored, sameSchedules ? restored.get(base.control().getSelectionIndex()) : before);
        other.offer(restored, sameSchedules ? restored.get(other.control().getSelectionIndex()) : after);
        entrants = restored;
        updateEmptyState();
        compare();
    }

    private void compare() {
        CompareColumn before = base.value().orElseThrow();
        CompareColumn after = other.value().orElseThrow();
        measures.setContent(new MeasureCells(Stream.concat(Stream.of(before, after), entrants.stream())
                .distinct()
                .toList()));
        TaskCells.Order order = new TaskCells.Order(sortedBy, reversed, onlyChanged.getSelection());
        comparing.request(() -> new TaskCells(before, after, order));
    }

    private void sortBy(int column) {
        reversed = sortedBy.ordinal() == column && !reversed;
        sortedBy = TaskCells.Column.values()[column];
        compare();
    }

    private void follow(ShopSession session) {
        taskCells().ifPresent(cells -> tasks.select(cells.rowOf(session.selection())));
    }

    private Optional<TaskCells> taskCells() {
        return tasks.content().map(TaskCells.class::cast);
    }
}
