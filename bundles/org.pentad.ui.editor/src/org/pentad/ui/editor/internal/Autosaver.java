package org.pentad.ui.editor.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pentad.model.Shop;
import org.pentad.model.files.ModelFiles;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.ShopSession;
import org.pentad.ui.internal.Recovery;

/**
 * Keeps a copy of unsaved work for after a crash. It writes a moment after each edit, and gives way to the next: the
 * model is only copied while edits wait, and that stops as soon as one does.
 */
final class Autosaver {
    private static final long DELAY_MILLIS = 1000;
    /** Writing a large shop takes seconds, so it is done less often. */
    private static final int STEPS_PER_MILLI = 5;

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
        want(unsaved);
        if (unsaved) {
            int steps = session.shop().getProcesses().stream()
                    .mapToInt(process -> process.getSteps().size())
                    .sum();
            job.schedule(DELAY_MILLIS + steps / STEPS_PER_MILLI);
        } else {
            job.cancel();
        }
    }

    private synchronized void want(boolean unsaved) {
        wanted = unsaved;
        if (!unsaved) {
            copy.discard();
        }
    }

    private void write() {
        try {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            ModelFiles.write(session.read(this::snapshot), content);
            keep(content.toByteArray());
        } catch (OperationCanceledException e) {
            if (!session.isClosed()) {
                job.schedule(DELAY_MILLIS);
            }
        } catch (IOException e) {
            ILog.of(Autosaver.class).warn("Cannot keep a copy of unsaved work", e);
        }
    }

    @NonNullByDefault({})
    private Shop snapshot(Shop shop) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false) {
            @Override
            public EObject copy(EObject item) {
                giveWay();
                return super.copy(item);
            }

            @Override
            protected void copyReference(EReference reference, EObject item, EObject copied) {
                giveWay();
                super.copyReference(reference, item, copied);
            }
        };
        Shop copied = (Shop) copier.copy(shop);
        copier.copyReferences();
        return copied;
    }

    private void giveWay() {
        if (session.isEditWaiting() || session.isClosed()) {
            throw new OperationCanceledException();
        }
    }

    private synchronized void keep(byte[] content) throws IOException {
        if (wanted) {
            copy.write(session.document().getName(), session.document().source(), content);
        }
    }
}
