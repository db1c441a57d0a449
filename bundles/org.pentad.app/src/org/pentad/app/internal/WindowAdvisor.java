package org.pentad.app.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.pentad.core.text.Texts;
import org.pentad.model.Shop;
import org.pentad.model.Task;
import org.pentad.planning.daily.OrderTasks;
import org.pentad.ui.ActiveSession;
import org.pentad.ui.Formats;
import org.pentad.ui.Parts;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.UiJobs;

/** The window: its first size, its title and its status line, which follow the active shop. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Texts TEXTS = Texts.of(WindowAdvisor.class);
    private static final String PRODUCT = "Pentad";
    private static final int MOST_WIDTH = 1760;
    private static final int MOST_HEIGHT = 1080;

    private final StatusNoticeItem notice = new StatusNoticeItem();
    private final List<IAction> perspectives = List.of(
            switchTo(Parts.PLANNING, "planning", () -> Parts.showView("org.pentad.ui.gantt.view")),
            switchTo(Parts.EDITING, "editing", Parts::showEditor));

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(MOST_WIDTH, screen.width), Math.min(MOST_HEIGHT, screen.height)));
        window.setTitle(PRODUCT);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(false);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new ActionBarAdvisor(configurer) {
            /** Were the groups declared in plugin.xml, the platform would at times add other bundles' buttons twice. */
            @Override
            protected void fillCoolBar(ICoolBarManager bars) {
                ToolBarManager bar = new ToolBarManager(SWT.FLAT);
                perspectives.forEach(bar::add);
                bar.add(new Separator("file"));
                bar.add(new GroupMarker("editing"));
                Stream.of("transfer", "schedule", "replan").map(Separator::new).forEach(bar::add);
                bars.add(new ToolBarContributionItem(bar, "org.pentad.toolbar"));
            }

            @Override
            protected void fillStatusLine(IStatusLineManager line) {
                line.add(notice);
            }
        };
    }

    @Override
    public void postWindowOpen() {
        ActiveSession active = new ActiveSession(this::update, (session, event) -> {
            if (event == SessionEvent.MODEL || event == SessionEvent.SAVED) {
                update();
            }
        });
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        window.getShell().addDisposeListener(event -> active.dispose());
        window.getShell().getDisplay().addFilter(SWT.Activate, event -> {
            if (event.widget instanceof Shell shell) {
                UiJobs.later(() -> restoreFocus(shell, window));
            }
        });
        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                update();
            }
        });
        update();
    }

    /** GTK loses a focus that was given while a dialog was closing, and without one no key works. */
    private static void restoreFocus(Shell shell, IWorkbenchWindow window) {
        Display display = Display.getCurrent();
        if (display.getActiveShell() != shell || display.getFocusControl() != null) {
            return;
        }
        Optional.ofNullable(shell == window.getShell() ? window.getActivePage() : null)
                .map(IWorkbenchPage::getActivePart)
                .ifPresentOrElse(IWorkbenchPart::setFocus, shell::setFocus);
    }

    private static IAction switchTo(String perspective, String key, Runnable work) {
        IAction action = new Action(TEXTS.get("perspective." + key), IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                work.run();
                setChecked(true);
            }
        };
        action.setId(perspective);
        action.setToolTipText(TEXTS.get("perspective." + key + ".tip"));
        return action;
    }

    private void update() {
        Optional<ShopSession> session = Sessions.active();
        getWindowConfigurer()
                .setTitle(session.map(ShopSession::document)
                        .map(document -> (document.isDirty() ? "*" : "") + document.getName() + " – " + PRODUCT)
                        .orElse(PRODUCT));
        notice.setShopSize(
                session.map(ShopSession::shop).map(WindowAdvisor::sizeOf).orElse(""));

        for (IAction button : perspectives) {
            button.setEnabled(session.isPresent());
            button.setChecked(session.isPresent() && Parts.isIn(button.getId()));
        }
    }

    private static String sizeOf(Shop shop) {
        long steps = shop.getTasks().stream()
                .map(Task::getProcess)
                .filter(Objects::nonNull)
                .mapToLong(process -> process.getSteps().size())
                .sum();
        return TEXTS.get(
                "size",
                Formats.number(OrderTasks.orders(shop).size()),
                Formats.number(steps),
                Formats.number(shop.getMachines().size()));
    }
}
