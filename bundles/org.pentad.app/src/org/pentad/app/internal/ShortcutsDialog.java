package org.pentad.app.internal;

import java.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.views.IViewDescriptor;
import org.pentad.core.text.Texts;
import org.pentad.ui.Parts;

/** Lists the key bindings, under the names that the menus give their commands. */
final class ShortcutsDialog extends Dialog {
    private static final Texts TEXTS = Texts.of(ShortcutsDialog.class);

    ShortcutsDialog() {
        super(Parts.shell());
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TEXTS.get("shortcuts.title"));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(480, 480).applyTo(table);
        new TableColumn(table, SWT.NONE).setWidth(320);
        new TableColumn(table, SWT.NONE).setWidth(140);
        IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
        Arrays.stream(bindings.getBindings())
                .filter(binding ->
                        binding.getSchemeId().equals(bindings.getActiveScheme().getId())
                                && binding.getParameterizedCommand() != null)
                .map(binding -> List.of(
                        name(binding.getParameterizedCommand()),
                        binding.getTriggerSequence().format()))
                .distinct()
                .sorted(Comparator.comparing(row -> row.get(0), Collator.getInstance()))
                .forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    private static String name(ParameterizedCommand command) {
        if (command.getId().equals(FrameHandler.SHOW_VIEW)) {
            IViewDescriptor view = PlatformUI.getWorkbench().getViewRegistry().find((String)
                    command.getParameterMap().get("view"));
            return TEXTS.get("shortcuts.show", view == null ? TEXTS.get("editor") : view.getLabel());
        }
        try {
            return menuLabel(command.getId()).orElse(command.getCommand().getName());
        } catch (NotDefinedException e) {
            return command.getId();
        }
    }

    /** The platform's own names for its commands are in English only. */
    private static Optional<String> menuLabel(String command) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.menus"))
                .flatMap(ShortcutsDialog::withDescendants)
                .filter(item -> command.equals(item.getAttribute("commandId"))
                        && item.getAttribute("label") != null
                        && item.getContributor().getName().startsWith("org.pentad."))
                .map(item -> LegacyActionTools.removeMnemonics(item.getAttribute("label"))
                        .replace("…", ""))
                .findFirst();
    }

    private static Stream<IConfigurationElement> withDescendants(IConfigurationElement element) {
        return Stream.concat(
                Stream.of(element), Arrays.stream(element.getChildren()).flatMap(ShortcutsDialog::withDescendants));
    }
}
