package org.pentad.ui;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Background work, and the way back to the UI thread. */
public final class UiJobs {
    /** The family of all of the workbench's jobs. Tests wait for it, and closing the window cancels it. */
    public static final Object FAMILY = new Object();

    private UiJobs() {}

    /** Makes and schedules a job. */
    public static Job run(String name, ICoreRunnable work, Object... families) {
        Job job = create(name, work, families);
        job.schedule();
        return job;
    }

    /** Makes a job that belongs to {@link #FAMILY} and to any others. */
    public static Job create(String name, ICoreRunnable work, Object... families) {
        return new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    work.run(monitor);
                    return Status.OK_STATUS;
                } catch (CoreException e) {
                    return e.getStatus();
                } catch (OperationCanceledException e) {
                    return Status.CANCEL_STATUS;
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY || Arrays.asList(families).contains(family);
            }
        };
    }

    /** Runs code on the UI thread and waits for it. Once the workbench has closed, it does nothing. */
    public static void inUi(Runnable code) {
        if (Display.getCurrent() != null) {
            code.run();
        } else {
            post(display -> display.syncExec(code));
        }
    }

    /** Runs code on the UI thread soon. Once the workbench has closed, it does nothing. */
    public static void later(Runnable code) {
        post(display -> display.asyncExec(code));
    }

    private static void post(Consumer<Display> call) {
        try {
            if (PlatformUI.isWorkbenchRunning()) {
                call.accept(PlatformUI.getWorkbench().getDisplay());
            }
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }
}
