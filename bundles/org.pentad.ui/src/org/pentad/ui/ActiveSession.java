package org.pentad.ui;

import java.util.Optional;

/** Listens to whichever session is the active one. */
public final class ActiveSession {
    private final Runnable onSwitch;
    private final SessionListener listener;
    private final Runnable follower = this::follow;
    private Optional<ShopSession> followed = Sessions.active();

    /** Starts to listen. {@code onSwitch} runs when another session, or none, becomes active. */
    public ActiveSession(Runnable onSwitch, SessionListener listener) {
        this.onSwitch = onSwitch;
        this.listener = listener;
        followed.ifPresent(session -> session.addListener(listener));
        Sessions.addActiveListener(follower);
    }

    /** Stops listening. */
    public void dispose() {
        Sessions.removeActiveListener(follower);
        followed.ifPresent(session -> session.removeListener(listener));
    }

    private void follow() {
        followed.ifPresent(session -> session.removeListener(listener));
        followed = Sessions.active();
        followed.ifPresent(session -> session.addListener(listener));
        onSwitch.run();
    }
}
