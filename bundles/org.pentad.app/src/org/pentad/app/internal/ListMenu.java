package org.pentad.app.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.pentad.core.text.Texts;
import org.pentad.ui.Parts;
import org.pentad.ui.Sessions;
import org.pentad.ui.internal.Home;
import org.pentad.ui.internal.RecentFiles;

/** The menus whose items are known only at run time. Its id says which one it is. */
public final class ListMenu extends CompoundContributionItem {
    private static final Texts TEXTS = Texts.of(ListMenu.class);

    @Override
    protected IContributionItem[] getContributionItems() {
        Stream<IContributionItem> items =
                switch (getId()) {
                    case "org.pentad.app.recent" -> recentFiles();
                    case "org.pentad.app.themes" ->
                        Stream.of("", "light", "dark").map(theme -> choice(Home.THEME, theme));
                    case "org.pentad.app.languages" ->
                        Stream.of("", "en", "zh").map(language -> choice(Home.LANGUAGE, language));
                    default -> views();
                };
        return items.toArray(IContributionItem[]::new);
    }

    private static Stream<IContributionItem> recentFiles() {
        List<Path> files = RecentFiles.list();
        if (files.isEmpty()) {
            IAction none = action(TEXTS.get("recent.none"), IAction.AS_PUSH_BUTTON, () -> {});
            none.setEnabled(false);
            return Stream.of(new ActionContributionItem(none));
        }
        // The last @ ends an action's label.
        return files.stream()
                .map(file -> new ActionContributionItem(action(
                        LegacyActionTools.escapeMnemonics(file.getFileName() + "  –  " + file.getParent())
                                .replace('@', '＠'),
                        IAction.AS_PUSH_BUTTON,
                        () -> Sessions.open(file))));
    }

    private static IContributionItem choice(String setting, String value) {
        IAction action =
                new Action(TEXTS.get(value.isEmpty() ? "system" : setting + "." + value), IAction.AS_RADIO_BUTTON) {
                    @Override
                    public void run() {
                        if (isChecked()) {
                            Appearance.choose(setting, value);
                        }
                    }
                };
        action.setChecked(Home.read(setting).equals(value));
        return new ActionContributionItem(action);
    }

    /** The editor and Pentad's views, in the order of their shortcuts. */
    private static Stream<IContributionItem> views() {
        Stream<IContributionItem> views = Arrays.stream(
                        PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view -> !view.getId().startsWith("org.eclipse.")
                        && !view.getId().equals(WelcomeView.ID))
                .sorted(Comparator.comparing(view -> shortcut(view.getId())))
                .map(view -> show(view.getId(), view.getLabel(), view.getImageDescriptor()));
        return Stream.concat(
                Sessions.active().stream()
                        .map(session -> show(
                                Parts.EDITOR,
                                TEXTS.get("editor"),
                                session.document().getImageDescriptor())),
                views);
    }

    private static String shortcut(String view) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        ParameterizedCommand command = ParameterizedCommand.generateCommand(
                workbench.getService(ICommandService.class).getCommand(FrameHandler.SHOW_VIEW), Map.of("view", view));
        return Objects.toString(workbench.getService(IBindingService.class).getBestActiveBindingFor(command), "~");
    }

    private static IContributionItem show(String part, String label, ImageDescriptor icon) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                Parts.page().getWorkbenchWindow(), null, FrameHandler.SHOW_VIEW, CommandContributionItem.STYLE_PUSH);
        item.parameters = Map.of("view", part);
        item.label = label;
        item.icon = icon;
        return new CommandContributionItem(item);
    }

    private static IAction action(String label, int style, Runnable work) {
        return new Action(label, style) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
