package org.pentad.ui.editor.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pentad.model.Alternative;
import org.pentad.model.Machine;
import org.pentad.model.MachineGroup;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.editor.internal.properties.ProblemsView;
import org.pentad.ui.editor.internal.properties.PropertiesView;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class TreePageTest {
    private ShopSession session;
    private Tree tree;

    @Test
    void itemsAreCopiedDuplicatedAndDeletedWithTheKeys() {
        Shop shop = open(SmallShop.create());
        click(shop.getTasks().get(0));
        Input.keys("ctrl+c", "ctrl+v", "ctrl+d");
        Ui.waitUntil("the copies", () -> shop.getTasks().stream()
                .map(Task::getName)
                .toList()
                .equals(List.of("Core", "Core 2", "Core 3", "Cavity", "Slide")));

        click(shop.getMachines().get(2));
        Input.keys("Delete");
        Shell question = Widgets.dialog("Delete");
        Widgets.waitForText(question, "Steps that lose a machine or a predecessor: 1");
        Widgets.press(question, "Delete");
        Widgets.waitForText(Widgets.editor(), "One error keeps the shop from being scheduled.");
    }

    @Test
    void whatFewShopsUseIsOneClickAway() {
        Shop shop = open(SmallShop.create());
        click(shop.getMachines().get(2));
        Composite properties = Ui.view(PropertiesView.ID);
        Widgets.waitForText(properties, "Efficiency");
        assertTrue(Ui.get(() -> Widgets.all(properties, Label.class)
                .noneMatch(label -> label.getText().equals("Setup ahead"))));
        Widgets.follow(properties, "More settings");
        Input.click(Widgets.field(properties, "Setup ahead", Button.class), new Point(8, 10));
        Ui.waitUntil("the setting", shop.getMachines().get(2)::isSetupAhead);
    }

    @Test
    void aMachineIsDraggedIntoAGroup() {
        Shop shop = open(SmallShop.create());
        Machine grinder = shop.getMachines().get(2);
        pointOf(grinder);
        Point group = pointOf(shop.getGroups().get(0));
        AtomicBoolean overGroup = new AtomicBoolean();
        Ui.run(() -> ((DropTarget) tree.getData(DND.DROP_TARGET_KEY)).addDropListener(new DropTargetAdapter() {
            @Override
            public void dragOver(DropTargetEvent event) {
                overGroup.set(event.item != null
                        && event.item.getData() instanceof MachineGroup
                        && event.detail == DND.DROP_MOVE);
            }
        }));
        Input.hold(tree, pointOf(grinder), group);
        // The system's drag starts a moment after the press, and learns of the pointer only when it moves.
        for (int nudge = 0; nudge < 100 && !overGroup.get(); nudge++) {
            Input.move(tree, new Point(group.x + nudge % 5, group.y));
        }
        Input.release();
        Ui.waitUntil("the drop", () -> grinder.getGroup() != null);
    }

    @Test
    void aProblemLeadsToItsFieldWhereItIsMended() {
        Shop shop = SmallShop.create();
        Task slide = shop.getTasks().get(2);
        slide.setProcess(null);
        open(shop);
        Tree problems = Widgets.find(Ui.view(ProblemsView.ID), Tree.class, list -> list.getItemCount() == 1);
        Input.doubleClick(problems, new Point(60, 10));
        Ui.waitUntil(
                "the jump",
                () -> tree.getSelectionCount() == 1
                        && tree.getSelection()[0].getData() == slide
                        && tree.getDisplay().getFocusControl() instanceof Text);
        Input.type("Insert\n");
        Widgets.waitForText(Widgets.window(), "No problems found.");
        assertSame(shop.getProcesses().get(0), slide.getProcess());
    }

    @Test
    void aStepWithoutMachinesLeadsToItsMachines() {
        Shop shop = SmallShop.create();
        Alternative grinding =
                shop.getProcesses().get(0).getSteps().get(1).getAlternatives().get(0);
        grinding.getMachines().clear();
        open(shop);
        Tree problems = Widgets.find(Ui.view(ProblemsView.ID), Tree.class, list -> list.getItemCount() == 1);
        Input.doubleClick(problems, new Point(60, 10));
        Ui.waitUntil("a field", () -> tree.getDisplay().getFocusControl() instanceof Text);
        Input.type("Grinder\n");
        Ui.waitUntil("the machine", () -> grinding.getMachines()
                .equals(List.of(shop.getMachines().get(2))));
    }

    @Test
    void likeProblemsAreOneRow() {
        Shop shop = SmallShop.create();
        shop.getTasks().forEach(task -> task.setProcess(null));
        open(shop);
        Widgets.find(
                Ui.view(ProblemsView.ID),
                Tree.class,
                list -> list.getItemCount() == 1
                        && list.getItem(0).getText().startsWith("3 like this")
                        && list.getItem(0).getItemCount() == 3);
    }

    @Test
    void whatIsTypedAfterNewOrF2IsTheName() {
        Shop shop = open(SmallShop.create());
        click(shop.getTasks().get(0));
        Input.keys("F2");
        Input.type("Punch\n");
        Ui.waitUntil("the name", () -> shop.getTasks().get(0).getName().equals("Punch") && tree.isFocusControl());

        Ui.run(() -> session.select(ShopSelection.of(shop.getCalendars().get(0))));
        Widgets.turnTo(Widgets.editor(), "Machines");
        ToolItem add = Ui.get(() -> Widgets.all(Widgets.editor(), ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(tool -> "New".equals(tool.getToolTipText()))
                .findFirst()
                .orElseThrow());
        Input.click(Ui.get(add::getParent), Ui.get(() -> Geometry.centerPoint(add.getBounds())));
        Input.type("Lathe\n");
        Ui.waitUntil("the machine", () -> shop.getMachines().stream()
                .anyMatch(one -> one.getName().equals("Lathe")));
    }

    @Test
    void aCommandEntersTheValueThatIsBeingTyped() {
        Shop shop = open(SmallShop.create());
        click(shop.getTasks().get(0));
        Input.click(Widgets.field(Ui.view(PropertiesView.ID), "Weight", Text.class));
        Input.keys("ctrl+a");
        Input.type("7");
        Input.keys("F5");
        assertEquals(
                7, Ui.waitFor("a plan", session::shownPlan).problem().task(0).weight());
    }

    @Test
    void componentsStandUnderTheirOrderAlsoWhenFiltered() {
        Shop shop = SmallShop.create();
        List<Task> tasks = shop.getTasks();
        tasks.get(0).setPartOf(tasks.get(1));
        ShopTreeContent content = new ShopTreeContent(shop);
        ShopTreeContent.Folder orders = new ShopTreeContent.Folder(Literals.SHOP__TASKS);
        assertEquals(tasks.subList(1, 3), content.members(orders));
        assertSame(tasks.get(1), content.getParent(tasks.get(0)));

        content.reset("core");
        assertEquals(List.of(tasks.get(1)), content.members(orders));
        assertEquals(List.of(tasks.get(0)), content.members(tasks.get(1)));

        tasks.get(1).setPartOf(tasks.get(0));
        content.reset("");
        assertEquals(tasks, content.members(orders));
    }

    @Test
    void propertiesReadDurationsAndKeepARefusedTextWithItsReason() {
        Shop shop = open(SmallShop.create());
        Alternative milling =
                shop.getProcesses().get(0).getSteps().get(0).getAlternatives().get(0);
        click(milling);
        Composite properties = Ui.view(PropertiesView.ID);
        Text setup = Widgets.field(properties, "Setup", Text.class);
        Input.click(setup);
        Input.keys("ctrl+a");
        Input.type("soon\n");
        Widgets.waitForText(properties, "Setup: ");
        Input.keys("ctrl+a");
        Input.type("1h 30m\n");
        Ui.waitUntil("the setup", () -> milling.getSetup().equals(Duration.ofMinutes(90)));
        assertEquals("1.5 h", Ui.get(setup::getText));
    }

    @Test
    void aLongListIsCutIntoRangesAndFiltered() {
        Shop shop = SmallShop.create();
        for (int number = 4; number <= 1000; number++) {
            Task task = EcoreUtil.copy(shop.getTasks().get(0));
            task.setName("Order " + number);
            shop.getTasks().add(task);
        }
        ShopTreeContent outline = new ShopTreeContent(shop);
        ShopTreeContent.Folder tasks = new ShopTreeContent.Folder(Literals.SHOP__TASKS);
        assertEquals(1000 / ShopTreeContent.RANGE, outline.getChildren(tasks).length);
        Task last = shop.getTasks().get(999);
        assertTrue(List.of(outline.getChildren(outline.getParent(last))).contains(last));

        outline.reset("GRIND");
        assertEquals(List.of(), outline.members(tasks));
        assertEquals(
                List.of(shop.getProcesses().get(0).getSteps().get(1)),
                outline.members(shop.getProcesses().get(0)));
    }

    private Shop open(Shop shop) {
        session = Ui.open(shop);
        tree = Widgets.find(Widgets.editor(), Tree.class);
        return shop;
    }

    private void click(EObject item) {
        Input.click(tree, pointOf(item));
        Ui.waitUntil("the focus", tree::isFocusControl);
    }

    private Point pointOf(EObject item) {
        Ui.run(() -> session.select(ShopSelection.of(item)));
        Ui.settle();
        return Ui.waitFor("the row", () -> row(tree.getItems(), item)
                .map(row -> Geometry.centerPoint(row.getBounds()))
                .filter(tree.getClientArea()::contains));
    }

    private static Optional<TreeItem> row(TreeItem[] rows, EObject item) {
        return Arrays.stream(rows)
                .flatMap(row -> row.getData() == item ? Stream.of(row) : row(row.getItems(), item).stream())
                .findFirst();
    }
}
