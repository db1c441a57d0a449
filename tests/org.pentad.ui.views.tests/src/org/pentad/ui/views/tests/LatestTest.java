package org.pentad.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pentad.ui.UiJobs;
import org.pentad.ui.harness.CleanWorkbench;
import org.pentad.ui.harness.Ui;
import org.pentad.ui.harness.Widgets;
import org.pentad.ui.widgets.Latest;

@ExtendWith(CleanWorkbench.class)
class LatestTest {
    private final List<String> received = new CopyOnWriteArrayList<>();
    private final Latest<String> latest = Ui.get(() -> new Latest<>(Widgets.window(), "Test", received::add));

    @Test
    void ofThePiecesThatWaitOnlyTheLastIsDone() {
        Ui.run(() -> List.of("first", "second", "third").forEach(word -> latest.request(() -> word)));
        Ui.settle();
        assertEquals(List.of("first", "third"), received);
    }

    @Test
    void aJobThatIsCancelledBeforeItStartsDoesNotHoldUpLaterWork() {
        Job.getJobManager().suspend();
        try {
            Ui.run(() -> latest.request(() -> "cancelled"));
            Job.getJobManager().cancel(UiJobs.FAMILY);
        } finally {
            Job.getJobManager().resume();
        }
        Ui.run(() -> latest.request(() -> "later"));
        Ui.waitUntil("the later piece arrives", () -> received.contains("later"));
    }
}
