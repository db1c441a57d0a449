package org.pentad.ui;

import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.swt.widgets.Display;
import org.pentad.model.Shop;

/** Keeps edits and background readers apart. An edit waits for the readers that have begun. */
final class GuardedCommandStack extends BasicCommandStack {
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    private volatile long revision;
    private int depth;
    private boolean changed;

    /** Grows with each edit. It stands still during {@link #read}. */
    long revision() {
        return revision;
    }

    boolean isEditWaiting() {
        return lock.hasQueuedThreads();
    }

    <T, E extends Exception> T read(Shop shop, ShopSession.Reading<T, E> reading) throws E {
        lock.readLock().lock();
        try {
            return reading.read(shop);
        } finally {
            lock.readLock().unlock();
        }
    }

    @Override
    public void execute(Command command) {
        write(() -> super.execute(command));
    }

    @Override
    public void undo() {
        write(super::undo);
    }

    @Override
    public void redo() {
        write(super::redo);
    }

    /** EMF would only warn of a command that fails. */
    @Override
    protected void handleError(Exception failure) {
        ILog.of(GuardedCommandStack.class).error("An edit has failed", failure);
    }

    /** Listeners may open dialogs, so they are told only once the lock is free. */
    @Override
    protected void notifyListeners() {
        revision++;
        changed = true;
    }

    private void write(Runnable edit) {
        if (Display.getCurrent() == null) {
            throw new IllegalStateException("A shop is edited on the UI thread only");
        }
        lock.writeLock().lock();
        depth++;
        try {
            edit.run();
        } finally {
            depth--;
            lock.writeLock().unlock();
        }
        if (changed && depth == 0) {
            changed = false;
            super.notifyListeners();
        }
    }
}
