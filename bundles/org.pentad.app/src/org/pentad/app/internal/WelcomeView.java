package org.pentad.app.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.part.ViewPart;
import org.pentad.core.text.Texts;
import org.pentad.ui.Icons;
import org.pentad.ui.Parts;
import org.pentad.ui.Sessions;
import org.pentad.ui.Theme;
import org.pentad.ui.UiJobs;
import org.pentad.ui.internal.RecentFiles;
import org.pentad.ui.internal.Recovery;

/** The first page: the ways to start, the recent files, and any work that a crash has left. */
public final class WelcomeView extends ViewPart {
    static final String ID = "org.pentad.app.welcome";

    private static final Texts TEXTS = Texts.of(WelcomeView.class);
    private static final int COLUMN_WIDTH = 400;
    private static final int MOST_RECOVERIES = 3;

    private Composite page;
    private Composite files;
    private Composite ways;

    @Override
    public void createPartControl(Composite parent) {
        Composite outer = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().extendedMargins(0, 0, 0, 40).applyTo(outer);
        page = new Composite(outer, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(56, 32).applyTo(page);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(page);
        createBanner();
        ways = column();
        heading(ways, "start");
        new WelcomeCard(ways, "example", FrameHandler.EXAMPLE);
        new WelcomeCard(ways, "spreadsheet", "org.pentad.ui.transfer.import");
        new WelcomeCard(ways, "new", FrameHandler.NEW);
        new WelcomeCard(ways, "open", FrameHandler.OPEN);
        files = column();
        listFiles();
        IPerspectiveListener refresher = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage shown, IPerspectiveDescriptor perspective) {
                if (perspective.getId().equals(Parts.WELCOME)) {
                    listFiles();
                }
            }
        };
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        window.addPerspectiveListener(refresher);
        page.addDisposeListener(event -> window.removePerspectiveListener(refresher));
    }

    @Override
    public void setFocus() {
        ways.setFocus();
    }

    private void createBanner() {
        Composite banner = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 0).applyTo(banner);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(banner);
        Label logo = new Label(banner, SWT.NONE);
        logo.setImage(Icons.image(WelcomeView.class, "logo64"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Label name = new Label(banner, SWT.NONE);
        name.setText("Pentad");
        name.setFont(JFaceResources.managerFor(name)
                .create(JFaceResources.getDefaultFontDescriptor()
                        .increaseHeight(14)
                        .setStyle(SWT.BOLD)));
        muted(banner, TEXTS.get("welcome.tagline"));
    }

    private void listFiles() {
        Arrays.stream(files.getChildren()).forEach(Control::dispose);
        List<Recovery> orphans = Recovery.orphans();
        if (!orphans.isEmpty()) {
            heading(files, "unsaved");
            orphans.stream().limit(MOST_RECOVERIES).forEach(this::listRecovery);
        }
        if (!Sessions.all().isEmpty()) {
            heading(files, "opened");
            Sessions.all()
                    .forEach(session -> link(entry(), session.document().getName(), () -> Sessions.show(session)));
        }
        heading(files, "recent");
        List<Path> recent = RecentFiles.list();
        for (Path file : recent) {
            Composite entry = entry();
            link(entry, String.valueOf(file.getFileName()), () -> Sessions.open(file));
            muted(entry, String.valueOf(file.getParent()));
        }
        if (recent.isEmpty()) {
            muted(files, TEXTS.get("welcome.noRecent"));
        }
        page.getParent().layout(true, true);
    }

    private void listRecovery(Recovery copy) {
        Composite entry = entry();
        link(entry, TEXTS.get("welcome.recover", copy.name()), copy::recover);
        link(entry, TEXTS.get("welcome.discard"), () -> {
            if (MessageDialog.openConfirm(
                    Parts.shell(), TEXTS.get("welcome.discard"), TEXTS.get("welcome.discard.question", copy.name()))) {
                copy.discard();
                listFiles();
            }
        });
        muted(
                entry,
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm")
                        .format(copy.time().atZone(ZoneId.systemDefault())));
    }

    private Composite column() {
        Composite column = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
        GridDataFactory.fillDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(column);
        return column;
    }

    private Composite entry() {
        Composite entry = new Composite(files, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 0).applyTo(entry);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(entry);
        return entry;
    }

    private static void heading(Composite parent, String key) {
        Label heading = new Label(parent, SWT.NONE);
        heading.setText(TEXTS.get("welcome." + key));
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.swtDefaults()
                .indent(0, parent.getChildren().length > 1 ? 14 : 0)
                .applyTo(heading);
    }

    private static void link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + LegacyActionTools.escapeMnemonics(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> UiJobs.later(action));
    }

    private static void muted(Composite parent, String text) {
        CLabel label = new CLabel(parent, SWT.NONE);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        label.setMargins(0, 0, 0, 0);
        Theme.keepOwnColors(label);
        label.setBackground(Theme.BACKGROUND.color());
        label.setForeground(Theme.MUTED.color());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    }
}
