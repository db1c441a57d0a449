package org.pentad.ui.editor.internal.properties;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.pentad.core.text.Texts;
import org.pentad.io.value.ValueException;
import org.pentad.model.NumberedMachine;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.tables.ColumnDescription;
import org.pentad.model.tables.TableDescription;
import org.pentad.model.validation.Flaw;
import org.pentad.ui.Icons;
import org.pentad.ui.ShopSession;
import org.pentad.ui.Theme;
import org.pentad.ui.editor.internal.ShopEditor;
import org.pentad.ui.editor.internal.model.Edit;
import org.pentad.ui.editor.internal.model.Labels;
import org.pentad.ui.editor.internal.model.NewItems;
import org.pentad.ui.editor.internal.model.Values;
import org.pentad.ui.widgets.Controls;

/** The fields of one item, under a heading. It is used again for the next item of its kind. */
final class PropertySection {
    private static final Texts TEXTS = Texts.of(PropertySection.class);

    private final ShopSession session;
    private final Composite area;
    private final Label message;
    private final Runnable resized;
    private final Map<EStructuralFeature, PropertyField> fields = new LinkedHashMap<>();
    private final Set<EStructuralFeature> hidden;
    /** The labels and fields of what few shops use. They come on show once an item has such a value, or on request. */
    private final Map<EStructuralFeature, List<Control>> rare = new LinkedHashMap<>();

    private final Link more;
    private EObject item;
    private String refusal = "";

    PropertySection(Composite parent, ShopSession session, EObject first, Runnable resized) {
        this.session = session;
        this.resized = resized;
        item = first;
        hidden = hiddenIn(first);
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
        CLabel heading = new CLabel(area, SWT.NONE);
        heading.setText(Labels.of(first.eClass()));
        heading.setImage(Icons.of(first.eClass()));
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        heading.setLeftMargin(0);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(heading);
        message = new Label(area, SWT.WRAP);
        Theme.keepOwnColors(message);
        message.setForeground(Theme.ERROR.color());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(message);
        IItemPropertySource source = (IItemPropertySource) ((AdapterFactoryEditingDomain) session.domain())
                .getAdapterFactory()
                .adapt(first, IItemPropertySource.class);
        source.getPropertyDescriptors(first).stream()
                .sorted(Comparator.comparing(descriptor -> isRare((EStructuralFeature) descriptor.getFeature(first))))
                .forEach(this::addField);
        more = new Link(area, SWT.NONE);
        more.setText("<a>" + TEXTS.get("more") + "</a>");
        more.setLinkForeground(Theme.ACCENT.color());
        more.addListener(
                SWT.Selection, event -> rare.keySet().stream().findFirst().ifPresent(this::focus));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(more);
        showRare(rare.isEmpty());
    }

    ShopSession session() {
        return session;
    }

    EObject item() {
        return item;
    }

    boolean fits(EObject other) {
        return other.eClass() == item.eClass() && hidden.equals(hiddenIn(other));
    }

    void show(EObject next) {
        boolean other = next != item;
        if (other) {
            fields.values().forEach(PropertyField::enter);
            refusal = "";
        }
        item = next;
        fields.values().forEach(field -> field.show(other));
        if (rare.keySet().stream().anyMatch(item::eIsSet)) {
            revealRare();
        }
        showMessage();
    }

    /** Sets a feature from text. Returns whether the text was taken. */
    boolean set(EStructuralFeature feature, String text) {
        return change(feature, edit -> Values.set(edit, item, feature, text));
    }

    boolean change(EStructuralFeature feature, Edit.Work work) {
        refusal = "";
        try {
            if (!session.isClosed() && EcoreUtil.isAncestor(session.shop(), item)) {
                Edit.attempt(session, TEXTS.get("edit", Labels.of(feature)), work);
            }
        } catch (ValueException e) {
            refusal = TEXTS.get("refused", Labels.of(feature), e.getMessage());
        }
        showMessage();
        return refusal.isEmpty();
    }

    /** A command may take Properties out of sight, and with them the reason why a value was not entered. */
    void repeatRefusal() {
        if (!refusal.isEmpty()) {
            ShopEditor.active().ifPresent(editor -> editor.complain(refusal));
        }
    }

    /** Puts the cursor into a feature's field; if it has none, into the name, or else the first field. */
    void focus(@Nullable EStructuralFeature feature) {
        if (rare.containsKey(feature)) {
            revealRare();
        }
        Stream.concat(
                        Stream.of(feature, Literals.NAMED__NAME, Literals.STEP__NAME)
                                .map(fields::get),
                        fields.values().stream())
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(PropertyField::focus);
    }

    void dispose() {
        fields.values().forEach(PropertyField::enter);
        area.dispose();
    }

    /** What another field says too, as After does with a dash; and what this item, or this shop, has no use for. */
    private Set<EStructuralFeature> hiddenIn(EObject shown) {
        return shown.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> feature == Literals.STEP__INDEPENDENT
                        || shown instanceof NumberedMachine && feature != Literals.NAMED__NAME
                        || !shown.eIsSet(feature)
                                && TableDescription.columnOf(shown, feature)
                                        .filter(column -> !column.hasSubject(session.shop()))
                                        .isPresent())
                .collect(Collectors.toSet());
    }

    private boolean isRare(EStructuralFeature feature) {
        return TableDescription.columnOf(item, feature)
                .filter(ColumnDescription::isRare)
                .isPresent();
    }

    private void revealRare() {
        if (more.getVisible()) {
            showRare(true);
            resized.run();
        }
    }

    private void showRare(boolean shown) {
        rare.values().stream().flatMap(List::stream).forEach(control -> Controls.show(control, shown));
        Controls.show(more, !shown);
    }

    private void addField(IItemPropertyDescriptor descriptor) {
        EStructuralFeature feature = (EStructuralFeature) descriptor.getFeature(item);
        if (hidden.contains(feature)) {
            return;
        }
        Label label = new Label(area, SWT.NONE);
        label.setText(descriptor.getDisplayName(item));
        GridDataFactory.swtDefaults()
                .hint(Math.max(70, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        boolean editable =
                descriptor.canSetProperty(item) && !NewItems.isRecorded(item) && feature != Literals.SHOP__CLOCK;
        PropertyField field =
                editable ? PropertyFields.create(area, this, feature) : PropertyFields.readOnly(area, this, feature);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(field.control());
        fields.put(feature, field);
        if (isRare(feature)) {
            rare.put(feature, List.of(label, field.control()));
        }
    }

    private void showMessage() {
        String text = LegacyActionTools.escapeMnemonics(
                !refusal.isEmpty()
                        ? refusal
                        : session.flaws().stream()
                                .filter(flaw -> flaw.item() == item)
                                .map(Flaw::message)
                                .limit(3)
                                .collect(Collectors.joining("\n")));
        if (!message.isDisposed() && !text.equals(message.getText())) {
            message.setText(text);
            message.setVisible(!text.isEmpty());
            ((GridData) message.getLayoutData()).exclude = text.isEmpty();
            resized.run();
        }
    }
}
