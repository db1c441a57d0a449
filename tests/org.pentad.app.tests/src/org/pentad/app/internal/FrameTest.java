package org.pentad.app.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pentad.ui.Parts;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Input;
import org.pentad.ui.harness.SmallShop;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class FrameTest {
    @Test
    void aNewShopOpensAndTheLastCloseLeadsBackToTheWelcomePage() {
        Input.click(Widgets.find(
                Widgets.window(), WelcomeCard.class, card -> card.title().equals("New shop")));
        Ui.waitUntil("the title", () -> Widgets.window().getText().equals("New shop – Pentad"));
        Widgets.waitForText(Widgets.window(), "The shop has no tasks yet.");
        Input.keys("ctrl+w");
        Ui.waitUntil(
                "the welcome page", () -> Parts.page().getPerspective().getId().equals(Parts.WELCOME));
        assertEquals(List.of(), Sessions.all());
    }

    @Test
    void everyViewShowsAScheduledShopAndFollowsTheActiveOne() {
        ShopSession first = Ui.open(SmallShop.scheduled());
        Ui.open(SmallShop.create());
        for (IViewDescriptor view : PlatformUI.getWorkbench().getViewRegistry().getViews()) {
            if (view.getId().startsWith("org.pentad.ui.")) {
                assertTrue(Ui.get(Ui.view(view.getId())::isVisible), view.getId());
            }
        }
        Ui.run(() -> Parts.page().closeEditor(Parts.page().getActiveEditor(), false));
        assertEquals(Optional.of(first), Sessions.active());
    }

    @Test
    void noTwoCommandsShareAShortcut() {
        IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
        Map<String, Set<ParameterizedCommand>> byKey = Arrays.stream(bindings.getBindings())
                .filter(binding -> binding.getSchemeId().equals("org.pentad.app.keys"))
                .collect(Collectors.groupingBy(
                        binding -> binding.getTriggerSequence().format(),
                        Collectors.mapping(Binding::getParameterizedCommand, Collectors.toSet())));
        assertTrue(byKey.size() > 25);
        byKey.forEach((key, commands) -> assertEquals(1, commands.size(), key));
    }
}
