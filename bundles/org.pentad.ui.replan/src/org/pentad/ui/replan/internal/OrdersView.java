package org.pentad.ui.replan.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.pentad.core.input.Finding;
import org.pentad.model.Task;
import org.pentad.planning.Plan;
import org.pentad.planning.daily.OrderBook;
import org.pentad.planning.daily.OrderStatus;
import org.pentad.planning.daily.ShopClock;
import org.pentad.ui.Commands;
import org.pentad.ui.Formats;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.SessionView;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.Controls;
import org.pentad.ui.widgets.DataGrid;
import org.pentad.ui.widgets.InSight;
import org.pentad.ui.widgets.Latest;
import org.pentad.ui.widgets.Lettering;
import org.pentad.ui.widgets.Notice;

/** The planner's home: how each order stands, the worst first, and what can be done about it. */
public final class OrdersView extends SessionView {
    static final String ID = "org.pentad.ui.replan.orders";

    private static final String LATE_ONLY = "orders.lateOnly";
    private static final String EXPLAIN = "org.pentad.ui.replan.explain";
    private static final List<String> COMMANDS = List.of(
            EXPLAIN, "org.pentad.ui.replan.promise", "org.pentad.ui.replan.terms", "org.pentad.ui.editor.cancelOrder");

    private final List<Button> buttons = new ArrayList<>();
    private Label summary;
    private Button lateOnly;
    private Text search;
    private Notice lacking;
    private DataGrid grid;
    private InSight inSight;
    private Latest<Listing> listing;
    private Optional<Listing> listed = Optional.empty();

    private record Listing(OrderBook book, List<OrderStatus> orders, List<Task> unplanned) {}

    /** Filters to the late orders. */
    void showLate() {
        lateOnly.setSelection(true);
        search.setText("");
        filter();
    }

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
        Composite bar = Controls.group(page, 3);
        summary = Controls.hint(bar, "");
        summary.setFont(Lettering.font(true));
        summary.setForeground(Theme.TEXT.color());
        lateOnly = Controls.button(bar, SWT.CHECK, ReplanTexts.get(LATE_ONLY), this::filter);
        search = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage(ReplanTexts.get("orders.search"));
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(search);
        search.addListener(SWT.Modify, event -> filter());
        lacking = new Notice(page);
        grid = new DataGrid(page, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(grid);
        grid.onSelect(row -> cells().ifPresent(
                        cells -> session().ifPresent(session -> session.select(ShopSelection.of(cells.taskAt(row))))));
        grid.stretchLastColumn();
        grid.addListener(SWT.Resize, event -> filter());
        grid.onOpen(() -> Commands.run(EXPLAIN));
        Composite actions = Controls.group(page, COMMANDS.size());
        MenuManager menu = new MenuManager();
        for (String command : COMMANDS) {
            String label = ReplanTexts.get("orders.do" + command.substring(command.lastIndexOf('.')));
            buttons.add(Controls.button(actions, SWT.PUSH, label, () -> Commands.run(command)));
            CommandContributionItemParameter item =
                    new CommandContributionItemParameter(getSite(), null, command, CommandContributionItem.STYLE_PUSH);
            item.label = label;
            menu.add(new CommandContributionItem(item));
        }
        grid.setRowMenu(menu);
        listing = new Latest<>(page, ReplanTexts.get("orders.job"), found -> {
            boolean newWork = !found.unplanned().isEmpty()
                    && !listed.map(Listing::unplanned).equals(Optional.of(found.unplanned()));
            listed = Optional.of(found);
            filter();
            if (newWork) {
                // The notice takes its room first, which would scroll the rows.
                page.layout();
                grid.revealTop();
            }
        });
        inSight = new InSight(this, page, this::list);
    }

    @Override
    protected Optional<String> emptyMessage(ShopSession session) {
        return unlessPlanned(session);
    }

    @Override
    protected void sessionSwitched() {
        listing.forget();
        listed = Optional.empty();
        session()
                .ifPresent(session -> lateOnly.setSelection(session.document()
                        .preferences()
                        .get(LATE_ONLY)
                        .map(Boolean::valueOf)
                        .orElse(false)));
        inSight.invalidate();
    }

    @Override
    protected void sessionChanged(ShopSession session, SessionEvent event) {
        if (event == SessionEvent.PLAN) {
            inSight.invalidate();
        } else if (event == SessionEvent.SELECTION) {
            follow(session);
        }
    }

    private void list() {
        session().ifPresent(session -> session.shownPlan().ifPresent(plan -> {
            long likely = session.shop().getCurrentSchedule() == null
                    ? 0
                    : plan.problem()
                            .scale()
                            .tick(ShopClock.of(session.shop(), Instant.now()).likely());
            List<Task> unplanned = session.isPreviewing() ? List.of() : session.unplanned();
            listing.request(() -> {
                OrderBook book = OrderBook.of(plan);
                return new Listing(
                        book,
                        OrderStatus.worstFirst(
                                book, Math.max(likely, plan.problem().now())),
                        unplanned);
            });
        }));
    }

    private void filter() {
        session()
                .ifPresent(session -> listed.ifPresent(all -> {
                    session.document().preferences().put(LATE_ONLY, Boolean.toString(lateOnly.getSelection()));
                    OrderBook book = all.book();
                    Plan plan = book.plan();
                    Set<Task> unplanned = Set.copyOf(all.unplanned());
                    OrderCells whole = new OrderCells(
                            plan,
                            all.unplanned().stream()
                                    .filter(order -> isSought(order.getName()))
                                    .toList(),
                            all.orders().stream()
                                    .filter(order -> order.isLate() || !lateOnly.getSelection())
                                    .filter(order -> !unplanned.contains(
                                            plan.shop().index().taskAt(order.order())))
                                    .filter(order -> book.members(order.order()).stream()
                                            .anyMatch(task -> isSought(
                                                    plan.problem().task(task).name())))
                                    .toList(),
                            false);
                    grid.setContent(grid.hasRoomFor(whole) ? whole : whole.abridged());
                    Controls.setText(
                            summary,
                            ReplanTexts.get(
                                    "orders.summary",
                                    Formats.number(book.lateCount()),
                                    Formats.number(all.orders().size())));
                    lacking.show(
                            Finding.Severity.WARNING,
                            unplanned.isEmpty() ? "" : ReplanTexts.get("orders.lacking", unplanned.size()),
                            ReplanTexts.get("orders.fitIn", unplanned.size()),
                            () -> Commands.run("org.pentad.ui.replan.fitIn"));
                    follow(session);
                }));
    }

    private void follow(ShopSession session) {
        int row = cells().map(cells -> cells.rowOf(session.selection().task())).orElse(-1);
        grid.select(row);
        buttons.forEach(button -> button.setEnabled(row >= 0 && !session.isPreviewing()));
    }

    private boolean isSought(@Nullable String name) {
        return String.valueOf(name)
                .toLowerCase(Locale.ROOT)
                .contains(search.getText().strip().toLowerCase(Locale.ROOT));
    }

    private Optional<OrderCells> cells() {
        return grid.content().map(OrderCells.class::cast);
    }
}
