package org.pentad.ui.gantt.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.pentad.chart.Grouping;
import org.pentad.chart.scene.Camera;
import org.pentad.chart.scene.ChartFrame;
import org.pentad.chart.scene.Focus;
import org.pentad.chart.scene.Hit;
import org.pentad.chart.scene.Overlay;
import org.pentad.chart.scene.Scene;
import org.pentad.chart.scene.StepFinder;
import org.pentad.chart.scene.WantedMove;
import org.pentad.chart.words.Tooltips;
import org.pentad.core.problem.Problem;
import org.pentad.ui.Commands;

/** Does by keys what the mouse does: arrows select, with Shift they move the step, and with Ctrl they pan. */
final class KeyInput {
    private static final int NUDGE_PIXELS = 12;
    private static final int PANS_PER_PAGE = 5;

    private final ChartCanvas canvas;
    private final MoveGesture gesture;

    KeyInput(ChartCanvas canvas, MoveGesture gesture) {
        this.canvas = canvas;
        this.gesture = gesture;
    }

    void attach() {
        canvas.addListener(SWT.KeyDown, event -> canvas.frame().ifPresent(frame -> event.doit = !press(frame, event)));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** Returns whether the key means something here. */
    private boolean press(ChartFrame frame, Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> arrow(frame, event, -1, 0);
            case SWT.ARROW_RIGHT -> arrow(frame, event, 1, 0);
            case SWT.ARROW_UP -> arrow(frame, event, 0, -1);
            case SWT.ARROW_DOWN -> arrow(frame, event, 0, 1);
            case SWT.PAGE_UP ->
                canvas.look(camera -> camera.scrollBy(-frame.plot().height()));
            case SWT.PAGE_DOWN ->
                canvas.look(camera -> camera.scrollBy(frame.plot().height()));
            case SWT.HOME -> canvas.look(Camera::fit);
            case SWT.CR, SWT.KEYPAD_CR -> gesture.drop();
            case SWT.ESC -> escape();
            default -> {
                return type(event.character);
            }
        }
        return true;
    }

    private boolean type(char character) {
        switch (character) {
            case '+', '=' -> canvas.zoom(ChartCanvas.ZOOM_STEP);
            case ' ' ->
                canvas.scene()
                        .ifPresent(
                                scene -> canvas.toggle(canvas.overlay().focus().row(scene)));
            case 't', 'T' -> Commands.run("org.pentad.ui.gantt." + ChartAction.TODAY.id());
            case 'w', 'W' -> Commands.run("org.pentad.ui.gantt." + ChartAction.THIS_WEEK.id());
            case '-' -> canvas.zoom(1 / ChartCanvas.ZOOM_STEP);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void escape() {
        if (!gesture.isActive()) {
            canvas.choose(Focus.NONE);
        }
        gesture.cancel();
    }

    private void arrow(ChartFrame frame, Event event, int right, int down) {
        int step = canvas.overlay().focus().step();
        if ((event.stateMask & SWT.MOD1) != 0) {
            canvas.look(camera -> {
                camera.pan(right * frame.plot().width() / (double) PANS_PER_PAGE);
                camera.scrollBy(down * frame.plot().height() / PANS_PER_PAGE);
            });
        } else if (step != Problem.NONE
                && ((event.stateMask & SWT.MOD2) != 0 || gesture.held().isPresent())) {
            nudge(frame, step, right, down);
        } else {
            neighbour(frame, step, right, down).filter(canvas.overlay()::shows).ifPresent(this::select);
        }
    }

    private Optional<Integer> neighbour(ChartFrame frame, int step, int right, int down) {
        StepFinder finder = new StepFinder(frame.scene());
        if (step == Problem.NONE) {
            int row = canvas.overlay().focus().row(frame.scene());
            return finder.nearest(row == Problem.NONE ? frame.firstRow() : row, 1, frame.from());
        }
        return Optional.of(right == 0 ? finder.across(step, down) : finder.along(step, right));
    }

    private void select(int step) {
        canvas.look(camera -> camera.revealStep(step));
        canvas.frame().ifPresent(frame -> {
            canvas.choose(Focus.onStep(frame.scene().plan(), step));
            Tooltips.of(frame.scene(), new Hit.OnStep(step))
                    .ifPresent(note -> canvas.overlay().setCallout(new Overlay.Callout(note, frame.bar(step))));
        });
    }

    private void nudge(ChartFrame frame, int step, int right, int down) {
        Scene scene = frame.scene();
        WantedMove from = gesture.held()
                .orElse(new WantedMove(
                        step, scene.schedule().machine(step), scene.schedule().start(step)));
        if (right == 0 && scene.rows().grouping() == Grouping.OPERATOR) {
            int present = from.operator() == Problem.NONE
                    ? scene.schedule().hands(step).first()
                    : from.operator();
            gesture.hold(from.by(new StepFinder(scene).eligibleOperator(step, from.machine(), present, down)));
        } else if (right == 0) {
            int machine = new StepFinder(scene).eligibleMachine(step, from.machine(), down);
            if (scene.isByMachine()) {
                canvas.look(camera -> camera.revealRow(scene.rows().rowOfItem(machine)));
            }
            gesture.hold(new WantedMove(step, machine, from.time()));
        } else {
            double pixels = Math.max(NUDGE_PIXELS, 1 / frame.viewport().ticksPerPixel());
            long time = WantedMove.rounded(frame, frame.shifted(from.time(), right * pixels));
            if (!frame.plot().contains(frame.x(time), frame.plot().y())) {
                canvas.look(camera -> camera.pan(frame.x(time) - frame.plot().middleX()));
            }
            gesture.hold(new WantedMove(step, from.machine(), time, from.operator()));
        }
    }
}
