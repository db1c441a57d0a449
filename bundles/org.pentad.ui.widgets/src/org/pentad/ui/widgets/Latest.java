package org.pentad.ui.widgets;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.pentad.ui.UiJobs;

/**
 * Works out a control's content in the background, one piece of work at a time. Of the pieces that wait only the last
 * is done, so a stream of changes cannot pile up. Use it on the UI thread.
 */
public final class Latest<T> {
    private final Control owner;
    private final String name;
    private final Consumer<T> receiver;
    private @Nullable Supplier<T> waiting;
    private @Nullable Job working;
    private boolean wanted;

    /** The receiver gets each result on the UI thread, while the owner lives. */
    public Latest(Control owner, String name, Consumer<T> receiver) {
        this.owner = owner;
        this.name = name;
        this.receiver = receiver;
    }

    /** Has a piece of work done. The result of one that is under way still arrives first. */
    public void request(Supplier<T> work) {
        waiting = work;
        startNext();
    }

    /** Drops what waits, and the result of what is under way. */
    public void forget() {
        waiting = null;
        wanted = false;
    }

    private void startNext() {
        Supplier<T> work = waiting;
        if (working != null || work == null || owner.isDisposed()) {
            return;
        }
        waiting = null;
        wanted = true;
        Job job = UiJobs.create(name, monitor -> {
            try {
                T result = work.get();
                UiJobs.inUi(() -> {
                    if (wanted && !owner.isDisposed()) {
                        receiver.accept(result);
                    }
                });
            } finally {
                // From within, so that whoever waits for the jobs sees no gap before the next.
                Job self = Job.getJobManager().currentJob();
                UiJobs.inUi(() -> ended(self));
            }
        });
        // A job that is cancelled before it starts never runs.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> UiJobs.later(() -> ended(job))));
        job.setSystem(true);
        working = job;
        job.schedule();
    }

    private void ended(Job job) {
        if (job == working) {
            working = null;
            startNext();
        }
    }
}
