package org.pentad.io.internal.read;

import java.util.Optional;
import org.pentad.io.Column;
import org.pentad.model.Pin;
import org.pentad.model.Placement;
import org.pentad.model.Process;
import org.pentad.model.Progress;
import org.pentad.model.Task;

/** Reads progress and pins. */
final class PlacementReader {
    private final Draft draft;
    private final Names<Task> tasks;
    private final Resources resources;
    private final StepIndex steps;

    PlacementReader(Draft draft, Names<Task> tasks, Resources resources, StepIndex steps) {
        this.draft = draft;
        this.tasks = tasks;
        this.resources = resources;
        this.steps = steps;
    }

    void readProgress(Rows rows) {
        draft.shop().setTracksProgress(true);
        rows.fillDown(Column.TASK, null);
        rows.stream().forEach(row -> {
            Progress progress = Draft.FACTORY.createProgress();
            Optional<Task> task = read(row, progress);
            row.deadline(Column.END).ifPresent(progress::setEnd);
            row.duration(Column.REMAINING).ifPresent(progress::setRemaining);
            progress.setMayMove(row.flag(Column.MAY_MOVE));
            task.ifPresent(owner -> owner.getProgress().add(progress));
        });
    }

    void readPins(Rows rows) {
        rows.fillDown(Column.TASK, null);
        rows.stream().forEach(row -> {
            Pin pin = Draft.FACTORY.createPin();
            read(row, pin).ifPresent(task -> task.getPins().add(pin));
        });
    }

    private Optional<Task> read(Row row, Placement placement) {
        Optional<Task> task = tasks.require(row, Column.TASK, row.requireText(Column.TASK), "unknown.task");
        String step = row.requireText(Column.STEP);
        Optional<Process> process = task.map(Task::getProcess);
        if (process.isEmpty()) {
            row.markFaulty();
        }
        process.flatMap(known -> steps.require(row, Column.STEP, known, step)).ifPresent(placement::setStep);
        resources.machine(row).ifPresent(placement::setMachine);
        if (row.require(Column.START)) {
            row.moment(Column.START).ifPresent(placement::setStart);
        }
        draft.origins().record(placement, row);
        return task;
    }
}
