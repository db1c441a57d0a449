package org.pentad.ui.scheduling.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.ShopSession;

/** One shop's settings and its latest run. They outlive the view, so the commands work without it. UI thread only. */
public final class Desk {
    private static final Map<ShopSession, Desk> DESKS = new HashMap<>();
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

    private final ShopSession session;
    private Settings settings = Settings.DEFAULT;
    private @Nullable Run run;

    private Desk(ShopSession session) {
        this.session = session;
        session.addListener((source, event) -> {
            if (event == SessionEvent.CLOSED) {
                stop();
                DESKS.remove(session);
            }
        });
    }

    /** The desk of an open shop. */
    public static Desk of(ShopSession session) {
        return DESKS.computeIfAbsent(session, Desk::new);
    }

    /** The listener hears when any run starts, gets on or ends. */
    static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    static void announce() {
        LISTENERS.forEach(Runnable::run);
    }

    ShopSession session() {
        return session;
    }

    /** What has been chosen. */
    public Settings settings() {
        return settings;
    }

    void change(UnaryOperator<Settings> change) {
        settings = change.apply(settings);
    }

    Optional<Run> run() {
        return Optional.ofNullable(run);
    }

    /** Whether a run is under way. */
    public boolean isRunning() {
        return run().filter(Run::isRunning).isPresent();
    }

    void start() {
        if (!isRunning()) {
            run = Run.start(session, settings);
            announce();
        }
    }

    void stop() {
        run().ifPresent(Run::stop);
    }
}
