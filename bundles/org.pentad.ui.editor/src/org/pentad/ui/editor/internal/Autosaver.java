package org.pentad.ui.editor.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.ShopSession;
import org.pentad.ui.internal.Recovery;

/** Keeps a copy of unsaved work for after a crash. It writes a moment after each edit, and gives way to the next. */
final class Autosaver {
    private static final long DELAY_MILLIS = 1000;

    private final ShopSession session;
    private final Recovery copy = Recovery.create();
    private final Job job = Job.createSystem(Autosaver.class.getSimpleName(), (ICoreRunnable) monitor -> write());
    private boolean wanted;

    Autosaver(ShopSession session) {
        this.session = session;
    }

    void start() {
        session.addListener((changed, event) -> {
            if (event == SessionEvent.MODEL || event == SessionEvent.SAVED || event == SessionEvent.CLOSED) {
                update();
            }
        });
    }

    private void update() {
        boolean unsaved = !session.isClosed() && session.document().isDirty();
        if (unsaved) {
            want(true);
            job.schedule(DELAY_MILLIS);
        } else {
            job.cancel();
            want(false);
        }
    }

    private synchronized void want(boolean unsaved) {
        wanted = unsaved;
        if (!unsaved) {
            copy.discard();
        }
    }

    private void write() {
        ByteArrayOutputStream content = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (session.isEditWaiting() || session.isClosed()) {
                    throw new OperationCanceledException();
                }
                super.write(bytes, offset, length);
            }
        };
        try {
            ShopSaver.serialise(session, content);
            keep(content.toByteArray());
        } catch (OperationCanceledException e) {
            if (!session.isClosed()) {
                job.schedule(DELAY_MILLIS);
            }
        } catch (IOException e) {
            ILog.of(Autosaver.class).warn("Cannot keep a copy of unsaved work", e);
        }
    }

    private synchronized void keep(byte[] content) throws IOException {
        if (wanted) {
            copy.write(session.document().getName(), session.document().source(), content);
        }
    }
}
