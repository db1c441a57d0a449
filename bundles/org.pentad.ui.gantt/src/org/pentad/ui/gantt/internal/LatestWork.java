package org.pentad.ui.gantt.internal;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.pentad.ui.UiJobs;

/**
 * Background work of which only the latest matters. One piece runs at a time; of those that are asked for meanwhile,
 * all but the last are dropped. Results reach the UI thread in order.
 */
final class LatestWork {
    private final AtomicReference<Runnable> waiting = new AtomicReference<>();
    private final Job job;
    private final Widget owner;

    /** Counts the calls of {@link #forget}. It belongs to the UI thread. */
    private int era;

    LatestWork(String name, Widget owner) {
        this.owner = owner;
        job = UiJobs.create(name, monitor -> {
            Runnable next = waiting.getAndSet(null);
            if (next != null) {
                next.run();
            }
        });
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
    }

    <T> void submit(Supplier<T> work, Consumer<T> inUi) {
        int asked = era;
        waiting.set(() -> {
            T result = work.get();
            UiJobs.inUi(() -> {
                if (asked == era && !owner.isDisposed()) {
                    inUi.accept(result);
                }
            });
        });
        job.schedule();
    }

    /** Drops what waits, and the result of what runs. */
    void forget() {
        era++;
        waiting.set(null);
    }
}
