package org.pentad.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.pentad.model.Shop;

/** The open shops, and which of them the views show. Use it on the UI thread. */
public final class Sessions {
    private static final List<ShopSession> OPEN = new CopyOnWriteArrayList<>();
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();
    private static volatile @Nullable ShopSession active;

    private Sessions() {}

    /** The shop whose editor is on top. Any thread may ask. */
    public static Optional<ShopSession> active() {
        return Optional.ofNullable(active);
    }

    /** All open shops. */
    public static List<ShopSession> all() {
        return List.copyOf(OPEN);
    }

    /** Adds a listener that runs when another shop, or none, becomes the active one. */
    public static void addActiveListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    /** Removes such a listener. */
    public static void removeActiveListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    /**
     * Reads a model, a benchmark file, a workbook or a folder of tables in the background, and opens its editor. What
     * is wrong with the file is shown to the user, and then the result is empty. It completes on the UI thread.
     */
    public static CompletableFuture<Optional<ShopSession>> open(Path path) {
        return new ShopOpener(path, Optional.empty()).start();
    }

    /** Reads a shop's source again. If that succeeds, the old editor closes without saving. */
    public static void reload(ShopSession session) {
        session.document().source().ifPresent(source -> new ShopOpener(source, Optional.of(session)).start());
    }

    /** Opens an editor on a shop that stands for a file's content, so that Save writes there. */
    public static ShopSession open(Shop shop, String name, Optional<Path> source) {
        return show(new ShopSession(shop, name, source.orElse(null)));
    }

    /** Opens an editor on a shop that has no file. If closing it would lose work, call {@link ShopDocument#markUnsaved}. */
    public static ShopSession open(Shop shop, String name) {
        return show(new ShopSession(shop, name, null));
    }

    /** Makes a shop the active one. A shop without tasks opens for editing, and any other for planning. */
    public static ShopSession show(ShopSession session) {
        boolean editing = session.shop().getTasks().isEmpty() || Parts.isIn(Parts.EDITING) && OPEN.contains(session);
        IWorkbenchPage page = Parts.showPerspective(editing ? Parts.EDITING : Parts.PLANNING);
        try {
            page.openEditor(session.document(), Parts.EDITOR);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
        if (!OPEN.contains(session)) {
            OPEN.add(session);
            page.addPartListener(EditorWatcher.INSTANCE);
        }
        activate(session);
        if (!editing) {
            // Opening an editor has brought its area into sight.
            page.setEditorAreaVisible(false);
            Parts.showView("org.pentad.ui.gantt.view");
        }
        return session;
    }

    static void activate(@Nullable ShopSession session) {
        if (session != active && (session == null || OPEN.contains(session))) {
            active = session;
            LISTENERS.forEach(listener -> SafeRunner.run(listener::run));
        }
    }

    static void closed(ShopSession session) {
        OPEN.remove(session);
        if (session == active) {
            activate(OPEN.isEmpty() ? null : OPEN.get(OPEN.size() - 1));
        }
        session.close();
        UiJobs.later(Parts::welcomeIfEmpty);
    }
}
