package org.pentad.ui;

import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Makes the active session follow the editors. */
enum EditorWatcher implements IPartListener2 {
    INSTANCE;

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        sessionOf(part).ifPresent(Sessions::activate);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        sessionOf(part).ifPresent(Sessions::activate);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        sessionOf(part).ifPresent(Sessions::closed);
    }

    private static Optional<ShopSession> sessionOf(IWorkbenchPartReference part) {
        return part.getPart(false) instanceof IEditorPart editor
                ? Optional.ofNullable(editor.getEditorInput().getAdapter(ShopSession.class))
                : Optional.empty();
    }
}
