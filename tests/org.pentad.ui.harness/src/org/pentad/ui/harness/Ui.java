package org.pentad.ui.harness;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.pentad.model.Shop;
import org.pentad.ui.Commands;
import org.pentad.ui.Parts;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.UiJobs;

/** Runs code on the UI thread, and waits on conditions. */
public final class Ui {
    static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("pentad.tests.patience", 90));
    private static final long POLL_NANOS = Duration.ofMillis(20).toNanos();

    private Ui() {}

    /** Computes a value on the UI thread. What it throws is thrown here. */
    @NonNullByDefault({})
    public static <T> T get(Callable<T> code) {
        FutureTask<T> task = new FutureTask<>(code);
        if (Display.getCurrent() == null) {
            UiJobs.later(task);
        } else {
            task.run();
        }
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new AssertionError("The UI thread does not answer", e);
        } catch (java.util.concurrent.ExecutionException e) {
            throw e.getCause() instanceof AssertionError failure ? failure : new AssertionError(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }

    /** Runs code on the UI thread. Code that opens a dialog needs {@link #start}. */
    public static void run(Runnable code) {
        get(Executors.callable(code));
    }

    /** Starts code on the UI thread, and returns once it has ended or has opened a dialog. */
    public static void start(Runnable code) {
        UiJobs.later(code);
        run(Thread::yield);
    }

    /** Starts a command, as its menu item would. */
    public static void command(String id) {
        start(() -> Commands.run(id));
    }

    /** Waits until a condition, which is asked on the UI thread, holds. */
    public static void waitUntil(String what, BooleanSupplier condition) {
        waitFor(what, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty());
    }

    /** Waits until a search on the UI thread finds something. */
    @NonNullByDefault({})
    public static <T> T waitFor(String what, Callable<Optional<T>> search) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            Optional<T> found = get(search);
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        throw new AssertionError("Waited in vain for " + what);
    }

    /** Waits until the workbench's jobs have ended and the UI has heard of it. */
    public static void settle() {
        run(Thread::yield);
        waitUntil("the jobs to end", () -> Job.getJobManager().find(UiJobs.FAMILY).length == 0);
        run(() -> Widgets.window().update());
    }

    /** Opens a file in an editor. */
    public static ShopSession open(Path file) {
        CompletableFuture<Optional<ShopSession>> opening = get(() -> Sessions.open(file));
        waitUntil(file + " to open", opening::isDone);
        settle();
        return opening.join().orElseThrow(() -> new AssertionError(file + " did not open"));
    }

    /** Opens a shop in an editor. */
    public static ShopSession open(Shop shop) {
        ShopSession session = get(() -> Sessions.open(shop, "Test shop"));
        settle();
        return session;
    }

    /** Shows a view, and returns the control that holds its content. */
    public static Composite view(String id) {
        run(() -> Parts.showView(id));
        return waitFor(
                "the focus in " + id, () -> Widgets.partControl(Parts.page().findView(id)));
    }
}
