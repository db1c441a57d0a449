package org.pentad.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pentad.model.Machine;
import org.pentad.model.Operator;
import org.pentad.model.PentadFactory;
import org.pentad.model.Per;
import org.pentad.model.Pin;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.model.files.ModelFiles;
import org.pentad.planning.SavedSchedules;
import org.pentad.ui.Commands;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.widgets.DataGrid;

/** The Orders and Today views, and proposals. The small shop's plan mills all on Mill 1, and Slide ends on Tuesday. */
@ExtendWith(CleanWorkbench.class)
class DailyViewsTest {
    private static final String REPLAN = "org.pentad.ui.replan.";

    @TempDir
    Path folder;

    private final Shop shop = SmallShop.scheduled();
    private final Task core = shop.getTasks().get(0);
    private final Task slide = shop.getTasks().get(2);
    private ShopSession session;

    @Test
    void ordersAreListedWorstFirstFilteredAndGivenAnotherDueDate() {
        session = Ui.open(shop);
        Composite view = Ui.view(REPLAN + "orders");
        DataGrid grid = Grids.titled(view, "Order");
        Grids.waitForRow(grid, 0, "Slide|17 h late|Mon 1 Mar|Tue 2 Mar|1|0%|→ Mill 1");
        Grids.waitForRow(grid, 2, "Core|4 h spare");

        Ui.command(REPLAN + "lateOrders");
        Ui.waitUntil("the late order alone", () -> Grids.rows(grid).size() == 1);
        Grids.clickFirstRow(grid);
        Widgets.press(view, "Due and Weight");
        Shell dialog = Widgets.dialog("Due Date and Weight");
        Widgets.fill(dialog, "Due", "2027-03-02");
        Widgets.fill(dialog, "Weight", "2.5");
        Widgets.press(dialog, "Change");

        Widgets.waitForText(view, "0 of 3 orders late");
        assertEquals(2.5, slide.getWeight());
    }

    @Test
    void anOrderIsExplainedFromItsRowAndARemedyIsTriedAndAccepted() {
        session = Ui.open(shop);
        Composite orders = Ui.view(REPLAN + "orders");
        DataGrid grid = Grids.titled(orders, "Order");
        Grids.waitForRow(grid, 0, "Slide");
        Grids.clickFirstRow(grid);
        Widgets.press(orders, "Explain");

        Ui.settle();
        Label remedy = Widgets.find(
                Widgets.window(), Label.class, text -> text.getText().startsWith("A higher weight for Slide gains"));
        String named = Ui.get(remedy::getText).replaceAll(".*complete at ([^.]*)\\..*", "$1");
        Widgets.press(Ui.get(remedy::getParent), "Try it");
        Widgets.find(Widgets.window(), Label.class, text -> text.getText().equals(named));
        assertEquals(1, slide.getWeight());
        // Slide was 17 h late, and now Cavity or Core is. Under the new weight, that would look like a gain of 153 h.
        Widgets.find(Widgets.window(), Label.class, text -> text.getText().equals("17\u00a0h"));
        Widgets.press(Widgets.window(), "Accept");
        Ui.waitUntil("the weight", () -> slide.getWeight() == 10 && !session.isChecking());
        assertFalse(session.isStale());
    }

    @Test
    void routingOpensWithAllOfALargeAssemblyInSight() {
        for (int number = 1; number <= 6; number++) {
            Task part = EcoreUtil.copy(core);
            part.setName("Part " + number);
            part.setPartOf(core);
            shop.getTasks().add(part);
        }
        session = Ui.open(shop);
        Widgets.find(
                Ui.view("org.pentad.ui.routing.view"),
                Canvas.class,
                graph -> graph.getHorizontalBar() != null
                        && graph.getSize().y > 0
                        && Stream.of(graph.getHorizontalBar(), graph.getVerticalBar())
                                .allMatch(bar -> bar.getThumb() == bar.getMaximum()));
    }

    @Test
    void anOrderIsCancelledWithItsComponents() {
        core.setPartOf(slide);
        session = Ui.open(shop);
        Composite view = Ui.view(REPLAN + "orders");
        Widgets.waitForText(view, "1 of 2 orders late");
        Grids.clickFirstRow(Grids.titled(view, "Order"));
        Widgets.press(view, "Cancel Order");
        Shell question = Widgets.dialog("Cancel Order");
        Widgets.waitForText(question, "Components that go with it: 1");
        Widgets.press(question, "Remove");

        Widgets.waitForText(view, "0 of 1 order late");
        assertEquals(
                List.of("Cavity"), shop.getTasks().stream().map(Task::getName).toList());
    }

    @Test
    void aReopenedShopWithANewOrderPrintsAndFitsItIn() {
        Task added = EcoreUtil.copy(core);
        added.setName("Lifter");
        shop.getTasks().add(added);
        session = Ui.open(shop);
        Composite view = Ui.view(REPLAN + "orders");
        Grids.waitForRow(Grids.titled(view, "Order"), 0, "Lifter|Not planned");
        Ui.command("org.pentad.ui.transfer.print");
        Widgets.press(Widgets.dialog("Print Dispatch Lists"), "Cancel");

        Widgets.follow(view, "Fit it in");
        Composite proposal = Ui.view(REPLAN + "view");
        Ui.waitUntil("the calm repair", session::isPreviewing);
        Widgets.press(proposal, "Better plan");
        Widgets.press(proposal, "Accept");

        Ui.waitUntil(
                "a plan of all",
                () -> !session.isStale()
                        && session.plan().orElseThrow().problem().taskCount() == 4);
        assertEquals(List.of(), session.unplanned());
    }

    @Test
    void aDayIsTickedOffByKeyboard() {
        shop.getProcesses().get(0).getSteps().forEach(step -> step.getAlternatives()
                .get(0)
                .setPer(Per.LOT));
        slide.setQuantity(40);
        session = Ui.open(shop);
        DataGrid grid = Grids.titled(Ui.view(REPLAN + "today"), "Machine");
        Grids.waitForRow(grid, 0, "Mill 1||Core · 10|08:00–11:00|0 / 1");
        Grids.clickFirstRow(grid);

        Input.keys("d", "d", "1");
        Shell pieces = Widgets.dialog("Pieces Done");
        Ui.waitUntil("its field", () -> Display.getCurrent().getActiveShell() == pieces);
        Input.type("2\n");
        Grids.waitForRow(grid, 1, "Mill 1|✓ Done|Cavity");
        Grids.waitForRow(grid, 2, "Mill 1|Running|Slide · 10|14:00–17:00|12 / 40");
        assertEquals(12.0, slide.getProgress().get(0).getDone());

        Grids.clickFirstRow(grid);
        Input.keys("shift+Down", "shift+Down", "d");
        Grids.waitForRow(grid, 2, "Mill 1|✓ Done|Slide · 10|14:00–17:00|40 / 40");
        Input.keys("ctrl+z");
        Grids.waitForRow(grid, 2, "Mill 1|Running");
        Input.keys("ctrl+a", "n");
        Ui.waitUntil("no progress", () -> shop.getTasks().stream()
                .allMatch(task -> task.getProgress().isEmpty()));
    }

    @Test
    void overtimeIsProposedAndAcceptedInOneStep() {
        session = Ui.open(shop);
        Ui.start(() -> Commands.run(REPLAN + "overtime", Map.of("machine", "Grinder", "day", "2027-03-01")));
        Shell dialog = Widgets.dialog("Overtime");
        Widgets.waitForText(dialog, "2027-03-01 20:00");
        Widgets.press(dialog, "Replan");
        Composite view = Ui.view(REPLAN + "view");
        Widgets.press(view, "Calm repair");
        Grids.waitForRow(Grids.titled(view, "Order"), 0, "Slide|−15 h");
        Widgets.press(view, "Accept");

        Machine grinder = shop.getMachines().get(2);
        Ui.waitUntil("the overtime", () -> grinder.getOvertime().size() == 1 && !session.isChecking());
        assertFalse(session.isStale());
        Ui.command("org.eclipse.ui.edit.undo");
        assertEquals(
                List.of(0, 1),
                List.of(grinder.getOvertime().size(), shop.getSchedules().size()));
    }

    @Test
    void anAbsentOperatorsWorkGoesToAnotherWhoIsThenReported() {
        Shop staffed = SmallShop.staffed("Ana", "Bo");
        SavedSchedules.addAsCurrent(staffed, SmallShop.plan(staffed), "First");
        session = Ui.open(staffed);
        Grids.waitForRow(
                Grids.titled(Ui.view(REPLAN + "today"), "Machine"), 0, "Mill 1||Core · 10|08:00–11:00|0 / 1|Ana|Mill");

        Grids.pressTool(Widgets.window(), "Record that an operator is away");
        Shell dialog = Widgets.dialog("Operator Absent");
        Widgets.fill(dialog, "Back at", "2027-03-03 08:00");
        Widgets.press(dialog, "Replan");
        Widgets.press(Ui.view(REPLAN + "view"), "Accept");
        Ui.waitUntil(
                "the absence", () -> staffed.getOperators().get(0).getAbsences().size() == 1 && !session.isChecking());
        assertFalse(session.isStale());
        DataGrid day = Grids.titled(Ui.view(REPLAN + "today"), "Machine");
        Ui.waitUntil("Bo at the mill", () -> Grids.rows(day).get(0).endsWith("|Bo|Mill"));

        Ui.run(() -> session.select(ShopSelection.ofStep(session.plan().orElseThrow(), 0)));
        Ui.command(REPLAN + "done");
        Shell done = Widgets.dialog("Mark Done");
        Widgets.choose(Widgets.field(done, "Operator", Combo.class), "Bo");
        Widgets.press(done, "Mark");
        assertEquals(
                "Bo",
                staffed.getTasks().get(0).getProgress().get(0).getOperator().getName());
    }

    @Test
    void onlyAShopWithOperatorsHasAButtonForAbsences() {
        BooleanSupplier offered = () -> Widgets.all(Widgets.window(), ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .anyMatch(item -> item.getText().equals("Absent"));
        session = Ui.open(shop);
        Ui.waitUntil("no such button", () -> !offered.getAsBoolean());
        Operator first = PentadFactory.eINSTANCE.createOperator();
        first.setName("Ana");
        Ui.run(() -> session.execute(
                session.recording("Hire", shop, () -> shop.getOperators().add(first))));
        Ui.waitUntil("the button", offered);
    }

    @Test
    void typedStepsAreQuotedWithoutAddingTheOrder() {
        session = Ui.open(shop);
        Ui.command(REPLAN + "rushOrder");
        Shell dialog = Widgets.dialog("Rush Order");
        Text search = Widgets.find(dialog, Text.class, text -> text.getMessage().startsWith("Search"));
        Ui.run(() -> search.setText("weld"));
        Widgets.waitForText(dialog, "No order or process matches \"weld\"");
        Text steps = Widgets.find(Widgets.turnTo(dialog, "Typed steps"), Text.class);
        Ui.run(() -> steps.setText("Lathe 2"));
        Widgets.waitForText(dialog, "\"Lathe 2\" does not begin with a machine");
        Ui.run(() -> steps.setText("Mill 2 90 min\ngrinder 1"));
        Widgets.waitForText(dialog, "Mill 2: 1 h 30 min  →  Grinder: 1 h");
        Widgets.press(dialog, "Quote Dates");

        Composite view = Ui.view(REPLAN + "view");
        Widgets.waitForText(view, "Mon 1 Mar 10:30");
        Widgets.press(view, "Only Quote");
        Widgets.waitForText(view, "Rush 1 was not added. It could be complete on Mon 1 Mar 10:30");
        assertFalse(session.document().isDirty());
        assertEquals(
                List.of(3, 1),
                List.of(shop.getTasks().size(), shop.getProcesses().size()));
    }

    @ParameterizedTest
    @CsvSource({"Accept It First,4", "Discard It,3"})
    void savingDuringAProposalAsksAndStoresAShopWithItsSchedule(String answer, int orders) throws Exception {
        Path file = folder.resolve("shop.pentad");
        ModelFiles.save(shop, file);
        session = Ui.open(file);
        Ui.command(REPLAN + "rushOrder");
        Widgets.press(Widgets.dialog("Rush Order"), "Quote Dates");
        Ui.waitUntil("a proposal", session::isPreviewing);

        Ui.command("org.eclipse.ui.file.save");
        Widgets.press(Widgets.dialog("Open Proposal"), answer);
        Ui.waitUntil(
                "the save", () -> !session.isPreviewing() && !session.document().isDirty());

        Shop saved = ModelFiles.load(file);
        assertEquals(orders, saved.getTasks().size());
        assertFalse(SavedSchedules.restore(saved, saved.getCurrentSchedule()).stale());
    }

    @Test
    void aPlannedOrderIsPromisedNoLaterAndMayGetThatDueDate() {
        session = Ui.open(shop);
        Ui.run(() -> session.select(ShopSelection.of(core)));
        Ui.command(REPLAN + "promise");
        Widgets.press(Widgets.dialog("Promise a Date"), "Find Dates");
        Composite view = Ui.view(REPLAN + "view");
        Widgets.waitForText(view, "Mon 1 Mar 13:00");
        Widgets.press(view, "Make Mon 1 Mar its due date");
        Widgets.press(view, "Accept");

        Ui.waitUntil(
                "the due date",
                () -> core.getDue().equals(Instant.parse("2027-03-01T23:00:00Z")) && !session.isChecking());
        assertFalse(session.isStale());
    }

    @Test
    void manyWarningsLeaveAProposalsFiguresAndOrdersInSightOnALaptop() {
        for (Task task : shop.getTasks()) {
            Pin pin = PentadFactory.eINSTANCE.createPin();
            pin.setStep(shop.getProcesses().get(0).getSteps().get(1));
            pin.setMachine(shop.getMachines().get(2));
            pin.setStart(SmallShop.START);
            task.getPins().add(pin);
        }
        session = Ui.open(shop);
        Point size = Ui.get(Widgets.window()::getSize);
        try {
            Ui.run(() -> Widgets.window().setSize(1366, 728));
            Ui.command(REPLAN + "rushOrder");
            Widgets.press(Widgets.dialog("Rush Order"), "Quote Dates");
            Composite view = Ui.view(REPLAN + "view");
            Widgets.waitForText(view, "Show all (3)");
            DataGrid orders = Grids.titled(view, "Order");
            Ui.waitUntil("room for the orders", () -> view.getSize().y < 700 && orders.getSize().y > 200);
            Widgets.waitForText(view, "Steps changed");
        } finally {
            Ui.run(() -> Widgets.window().setSize(size));
        }
    }
}
