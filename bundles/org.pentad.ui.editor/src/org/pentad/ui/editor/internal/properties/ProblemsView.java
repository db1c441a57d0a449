package org.pentad.ui.editor.internal.properties;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pentad.core.input.Finding;
import org.pentad.core.text.Texts;
import org.pentad.model.validation.Flaw;
import org.pentad.ui.Icons;
import org.pentad.ui.Parts;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.SessionView;
import org.pentad.ui.ShopSelection;
import org.pentad.ui.ShopSession;
import org.pentad.ui.editor.internal.ShopEditor;

/** Lists what is wrong with the shop and its schedule. A click leads to the item, a double click into its field. */
public final class ProblemsView extends SessionView {
    /** The view's id. */
    public static final String ID = "org.pentad.ui.editor.problems";

    private static final Texts TEXTS = Texts.of(ProblemsView.class);
    private static final int MOST_SHOWN = 300;

    private Table table;
    private Text detail;
    private List<Entry> entries = List.of();

    private record Entry(
            Finding.Severity severity,
            String message,
            ShopSelection where,
            @Nullable EStructuralFeature feature) {}

    @Override
    protected void createContent(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(area);
        table = new Table(area, SWT.FULL_SELECTION | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table);
        detail = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.BORDER);
        GridDataFactory.fillDefaults().hint(100, detail.getLineHeight() * 3).applyTo(detail);
        table.addListener(SWT.Selection, event -> jump((Entry) event.item.getData(), false));
        table.addListener(SWT.DefaultSelection, event -> jump((Entry) event.item.getData(), true));
    }

    @Override
    protected Optional<String> emptyMessage(ShopSession session) {
        return session.flaws().isEmpty() && session.violations().isEmpty()
                ? Optional.of(TEXTS.get("noProblems"))
                : Optional.empty();
    }

    @Override
    protected void sessionSwitched() {
        fill();
    }

    @Override
    protected void sessionChanged(ShopSession session, SessionEvent event) {
        if (event == SessionEvent.FLAWS) {
            fill();
        }
    }

    private void fill() {
        int count = session()
                .map(session -> session.flaws().size() + session.violations().size())
                .orElse(0);
        setPartName(TEXTS.get(count == 0 ? "problems" : "problems.count", count));
        List<Entry> fresh = session().stream()
                .flatMap(ProblemsView::entries)
                .limit(MOST_SHOWN)
                .toList();
        if (fresh.equals(entries)) {
            return;
        }
        entries = fresh;
        table.removeAll();
        for (Entry entry : entries) {
            TableItem row = new TableItem(table, SWT.NONE);
            row.setData(entry);
            row.setImage(Icons.of(entry.severity()));
            row.setText(entry.message().replace('\n', ' '));
        }
        detail.setText(count > MOST_SHOWN ? TEXTS.get("problems.first", MOST_SHOWN) : TEXTS.get("problems.help"));
    }

    private static Stream<Entry> entries(ShopSession session) {
        return Stream.concat(
                session.flaws().stream()
                        .sorted(Comparator.comparing(Flaw::severity))
                        .map(flaw -> new Entry(
                                flaw.severity(), flaw.message(), ShopSelection.of(flaw.item()), flaw.feature())),
                session.violations().stream()
                        .map(violation -> new Entry(
                                Finding.Severity.WARNING,
                                TEXTS.get("inSchedule", violation.message()),
                                session.selectionOf(violation),
                                null)));
    }

    private void jump(Entry entry, boolean intoField) {
        detail.setText(entry.message());
        session().ifPresent(session -> {
            session.select(entry.where());
            if (Parts.page().findEditor(session.document()) instanceof ShopEditor editor) {
                editor.jumpToSelection();
            }
        });
        if (intoField && Parts.showView(PropertiesView.ID) instanceof PropertiesView properties) {
            properties.focus(entry.where().item(), entry.feature());
        }
    }
}
