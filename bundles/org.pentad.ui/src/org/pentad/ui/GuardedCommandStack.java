package org.pentad.ui;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.swt.widgets.Display;
import org.pentad.model.Shop;

/** Keeps edits and background readers apart. An edit waits for the readers that have begun. */
final class GuardedCommandStack extends BasicCommandStack {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private volatile long revision;
    private int depth;
    private boolean changed;

    /** Grows with each edit. It stands still during {@link #read}. */
    long revision() {
        return revision;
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

    /** Listeners may open dialogs, so they are told only once the lock is free. */
    @Override
    protected void notifyListeners() {
        changed = true;
    }

    private void write(Runnable edit) {
        if (Display.getCurrent() == null) {
            throw new IllegalStateException("A shop is edited on the UI thread only");
        }
        lock.writeLock().lock();
        depth++;
        try {
            revision++;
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
