package org.pentad.ui.replan.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pentad.planning.merge.Difference;
import org.pentad.planning.merge.ShopMerge;
import org.pentad.ui.Parts;
import org.pentad.ui.ShopSession;
import org.pentad.ui.Theme;
import org.pentad.ui.widgets.Controls;
import org.pentad.ui.widgets.Latest;

/** Lists what an update would change, before it does. A change whose tick is taken off is left out. */
final class UpdateDialog extends Dialog {
    /** The return code that asks for another file. */
    static final int OTHER_FILE = IDialogConstants.CLIENT_ID;

    private static final int WIDTH_IN_CHARACTERS = 134;
    private static final int LIST_LINES = 15;
    private static final int TEXT_LINES = 3;

    private final ShopSession session;
    private final String key;
    private final Path source;
    private final ShopUpdate update;
    private final Map<ShopMerge.MissingTasks, ShopUpdate.Effect> whole = new EnumMap<>(ShopMerge.MissingTasks.class);
    private final Set<Difference> leftOut = new HashSet<>();
    private ShopMerge.MissingTasks missing = ShopMerge.MissingTasks.KEEP;
    private List<Difference> listed = List.of();
    private Label summary;
    private Table list;
    private Text detail;
    private Text findings;
    private Latest<ShopUpdate.Effect> trial;

    /** @param kept the effect of the whole update if the tasks that it lacks stay, and {@code removed} if they go */
    UpdateDialog(
            ShopSession session,
            String key,
            Path source,
            ShopUpdate update,
            ShopUpdate.Effect kept,
            ShopUpdate.Effect removed) {
        super(Parts.shell());
        this.session = session;
        this.key = key;
        this.source = source;
        this.update = update;
        whole.put(ShopMerge.MissingTasks.KEEP, kept);
        whole.put(ShopMerge.MissingTasks.REMOVE, removed);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(ReplanTexts.get("update.changes", source.getFileName()));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        summary = Controls.heading(area, "");
        list = new Table(area, SWT.BORDER | SWT.CHECK | SWT.VIRTUAL | SWT.FULL_SELECTION);
        list.setHeaderVisible(true);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), convertHeightInCharsToPixels(LIST_LINES))
                .applyTo(list);
        boolean keeps = whole.values().stream().anyMatch(effect -> effect.count(Difference.Kind.KEPT) > 0);
        addColumn("change", keeps ? 32 : 16);
        addColumn("item", keeps ? 44 : 60);
        addColumn("detail", 56);
        list.addListener(SWT.SetData, event -> fill((TableItem) event.item, listed.get(event.index)));
        list.addListener(SWT.Selection, event -> picked((TableItem) event.item, event.detail == SWT.CHECK));
        detail = textBox(area);
        findings = textBox(area);
        Button remove = Controls.button(area, SWT.CHECK, ReplanTexts.get("update.removeMissing"), () -> {
            missing = missing == ShopMerge.MissingTasks.KEEP
                    ? ShopMerge.MissingTasks.REMOVE
                    : ShopMerge.MissingTasks.KEEP;
            listDifferences();
        });
        Controls.show(
                remove,
                whole.values().stream()
                                .map(ShopUpdate.Effect::differences)
                                .distinct()
                                .count()
                        > 1);
        trial = new Latest<>(area, ReplanTexts.get(key + ".title"), this::show);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OTHER_FILE, ReplanTexts.get("update.otherFile"), false);
        createButton(parent, IDialogConstants.OK_ID, ReplanTexts.get("update.ok"), true)
                .setFocus();
        createButton(parent, IDialogConstants.CANCEL_ID, ReplanTexts.get("cancel"), false);
        listDifferences();
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == IDialogConstants.OK_ID) {
            session.execute(session.recording(
                    ReplanTexts.get(key + ".title"),
                    session.shop(),
                    () -> ShopMerge.apply(session.shop(), update.newer(), missing, leftOut)));
        }
        setReturnCode(button);
        close();
    }

    private void addColumn(String name, int characters) {
        TableColumn column = new TableColumn(list, SWT.NONE);
        column.setText(ReplanTexts.get("column." + name));
        column.setWidth(convertWidthInCharsToPixels(characters));
    }

    private Text textBox(Composite area) {
        Text box = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .hint(100, convertHeightInCharsToPixels(TEXT_LINES))
                .applyTo(box);
        return box;
    }

    private void fill(TableItem row, Difference difference) {
        row.setText(new String[] {difference.kind().label(), difference.item(), difference.detail()});
        row.setChecked(!leftOut.contains(difference));
        row.setGrayed(difference.kind() == Difference.Kind.KEPT);
        Theme ink =
                switch (difference.kind()) {
                    case ADDED -> Theme.GOOD;
                    case CHANGED -> Theme.ACCENT;
                    case REMOVED -> Theme.ERROR;
                    case KEPT -> Theme.MUTED;
                };
        row.setForeground(0, ink.color());
    }

    private void picked(TableItem row, boolean ticked) {
        Difference difference = listed.get(list.indexOf(row));
        detail.setText(difference.item() + Text.DELIMITER + difference.detail());
        if (ticked) {
            if (difference.kind() != Difference.Kind.KEPT && !leftOut.remove(difference)) {
                leftOut.add(difference);
            }
            fill(row, difference);
            tryChoice();
        }
    }

    /** What stays as it is comes last. */
    private void listDifferences() {
        listed = whole.get(missing).differences().stream()
                .sorted(Comparator.comparing(difference -> difference.kind() == Difference.Kind.KEPT))
                .toList();
        list.setItemCount(listed.size());
        list.clearAll();
        detail.setText(ReplanTexts.get("update.help", source));
        tryChoice();
    }

    private void tryChoice() {
        trial.forget();
        if (leftOut.isEmpty()) {
            show(whole.get(missing));
        } else {
            ShopMerge.MissingTasks chosen = missing;
            Set<Difference> without = Set.copyOf(leftOut);
            trial.request(() -> update.effect(session, chosen, without));
        }
    }

    private void show(ShopUpdate.Effect effect) {
        Object[] counts = Stream.of(Difference.Kind.ADDED, Difference.Kind.CHANGED, Difference.Kind.REMOVED)
                .map(effect::count)
                .toArray();
        Controls.setText(
                summary,
                effect.changesAnything()
                        ? ReplanTexts.get("update.summary", counts)
                        : ReplanTexts.get("update.nothing"));
        findings.setText(Stream.concat(
                        effect.differences().stream()
                                .filter(leftOut::contains)
                                .map(needed -> ReplanTexts.get("update.needed", needed.item())),
                        effect.findings().stream()
                                .map(finding -> finding.isError()
                                        ? ReplanTexts.get("update.leavesError", finding)
                                        : finding.toString()))
                .collect(Collectors.joining(Text.DELIMITER)));
        Controls.show(findings, !findings.getText().isEmpty());
        getButton(IDialogConstants.OK_ID).setEnabled(effect.changesAnything());
    }
}
