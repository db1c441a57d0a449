package org.pentad.ui.gantt.internal;

import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.pentad.chart.scene.Box;
import org.pentad.chart.scene.ChartFrame;
import org.pentad.chart.scene.Focus;
import org.pentad.chart.scene.Hit;
import org.pentad.chart.scene.HitTester;
import org.pentad.chart.scene.Overlay;
import org.pentad.chart.scene.WantedMove;
import org.pentad.chart.words.Note;
import org.pentad.chart.words.Tooltips;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;

/** Selects, drags, pans and zooms with the mouse, and shows tooltips. */
final class PointerInput {
    private static final int LEFT = 1;
    private static final int MIDDLE = 2;
    private static final int DRAG_THRESHOLD = 4;
    private static final int PIXELS_PER_WHEEL_LINE = 22;
    private static final double ZOOM_PER_WHEEL_LINE = 1.1;
    private static final int EDGE_SCROLL_MILLIS = 40;
    private static final int FASTEST_EDGE_SCROLL = 30;
    private static final int POINTER_SIZE = 12;

    private final ChartCanvas canvas;
    private final MoveGesture gesture;
    private final Runnable edgeScroller = this::scrollAtEdge;
    private State state = State.IDLE;
    private Point pressed = new Point(0, 0);
    private Point pointer = new Point(0, 0);
    private double grabbedTime;
    private int grabbedStep;
    private int grabbedRow;

    private enum State {
        IDLE,
        ON_STEP,
        CARRYING,
        ON_BACKGROUND,
        PANNING
    }

    PointerInput(ChartCanvas canvas, MoveGesture gesture) {
        this.canvas = canvas;
        this.gesture = gesture;
    }

    void attach() {
        on(SWT.MouseDown, this::press);
        on(SWT.MouseMove, this::move);
        on(SWT.MouseUp, this::release);
        on(SWT.MouseHover, this::showTooltip);
        on(SWT.MouseVerticalWheel, this::turnWheel);
        on(SWT.MouseHorizontalWheel, this::turnWheel);
        on(SWT.MouseExit, (frame, event) -> hover(Problem.NONE));
        on(SWT.MenuDetect, this::selectForMenu);
        canvas.onScene(this::sceneChanged);
    }

    /** The pressed step may have another number now, and a chart without a scene does not hear the release. */
    private void sceneChanged() {
        if (state == State.ON_STEP || canvas.scene().isEmpty()) {
            state = State.IDLE;
            canvas.setCursor(null);
        }
    }

    private void on(int type, BiConsumer<ChartFrame, Event> action) {
        canvas.addListener(type, event -> canvas.frame().ifPresent(frame -> action.accept(frame, event)));
    }

    private Hit hit(ChartFrame frame, int x, int y) {
        Hit hit = new HitTester(frame).at(x, y);
        return hit instanceof Hit.OnStep step && !canvas.overlay().shows(step.step()) ? new Hit.OnNothing() : hit;
    }

    private void press(ChartFrame frame, Event event) {
        canvas.forceFocus();
        // A left press in mid-drag means that its release went elsewhere, such as to a dialog.
        if (event.button != LEFT && (event.button != MIDDLE || state == State.CARRYING)) {
            return;
        }
        if (gesture.held().isPresent()) {
            gesture.cancel();
        }
        canvas.overlay().setCallout(null);
        pressed = new Point(event.x, event.y);
        pointer = pressed;
        state = event.button == MIDDLE ? State.PANNING : State.ON_BACKGROUND;
        if (event.button == LEFT && hit(frame, event.x, event.y) instanceof Hit.OnStep step) {
            state = State.ON_STEP;
            grabbedStep = step.step();
            grabbedRow = frame.rowAt(event.y);
            grabbedTime = frame.time(event.x);
            canvas.choose(Focus.on(frame.scene(), step));
        }
    }

    /** A right click selects what it is on, so that the menu is about that. */
    private void selectForMenu(ChartFrame frame, Event event) {
        Point point = canvas.toControl(event.x, event.y);
        gesture.cancel();
        state = State.IDLE;
        if (event.detail == SWT.MENU_MOUSE) {
            Hit hit = hit(frame, point.x, point.y);
            int row = frame.rowAt(point.y);
            boolean onEmptyRow = row != Problem.NONE && !(hit instanceof Hit.OnStep);
            canvas.choose(Focus.on(frame.scene(), onEmptyRow ? new Hit.OnName(row) : hit));
        }
    }

    private void move(ChartFrame frame, Event event) {
        Point before = pointer;
        pointer = new Point(event.x, event.y);
        boolean far = Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_THRESHOLD;
        if (state == State.IDLE) {
            hover(hit(frame, event.x, event.y) instanceof Hit.OnStep step ? step.step() : Problem.NONE);
        } else if (state == State.ON_STEP && far
                || state == State.CARRYING && gesture.held().isPresent()) {
            state = State.CARRYING;
            canvas.overlay().setHovered(Problem.NONE);
            carry(frame);
        } else if (state == State.PANNING || state == State.ON_BACKGROUND && far) {
            state = State.PANNING;
            setCursor(SWT.CURSOR_SIZEALL);
            canvas.look(camera -> {
                camera.pan(before.x - event.x);
                camera.scrollBy(before.y - event.y);
            });
        }
    }

    private void carry(ChartFrame frame) {
        int row = frame.rowAt(pointer.y);
        gesture.hold(WantedMove.dragged(frame, grabbedStep, frame.width(grabbedTime, frame.time(pointer.x)), pointer.y)
                .by(
                        row == Problem.NONE || row == grabbedRow
                                ? Problem.NONE
                                : frame.scene().operatorOf(row)));
        canvas.getDisplay().timerExec(EDGE_SCROLL_MILLIS, edgeScroller);
    }

    /** While a step is held beyond the plot's edge, the chart moves towards it. */
    private void scrollAtEdge() {
        if (canvas.isDisposed() || state != State.CARRYING || gesture.held().isEmpty()) {
            return;
        }
        canvas.frame()
                .map(ChartFrame::plot)
                .filter(plot -> !plot.contains(pointer.x, pointer.y))
                .ifPresent(plot -> {
                    canvas.look(camera -> {
                        camera.pan(overshoot(pointer.x, plot.x(), plot.right()));
                        camera.scrollBy(overshoot(pointer.y, plot.y(), plot.bottom()));
                    });
                    canvas.frame().ifPresent(this::carry);
                });
    }

    private static int overshoot(int position, int from, int to) {
        int beyond = position < from ? position - from : Math.max(0, position - to);
        return Math.max(-FASTEST_EDGE_SCROLL, Math.min(FASTEST_EDGE_SCROLL, beyond));
    }

    private void release(ChartFrame frame, Event event) {
        if (event.button != LEFT && event.button != MIDDLE) {
            return;
        }
        if (state == State.CARRYING) {
            gesture.drop();
        } else if (state == State.ON_BACKGROUND && hit(frame, event.x, event.y) instanceof Hit.OnTwistie twistie) {
            canvas.toggle(twistie.row());
        } else if (event.count == 2 && state != State.PANNING) {
            // Not at the second press, which may as well begin a drag of the step that the first has selected.
            zoomToTask(frame, event);
        } else if (state == State.ON_BACKGROUND) {
            canvas.choose(Focus.on(frame.scene(), hit(frame, event.x, event.y)));
        }
        state = State.IDLE;
        canvas.setCursor(null);
    }

    /** A refusal stays until the user does something else; a tooltip goes when the pointer moves on. */
    private void hover(int step) {
        Overlay overlay = canvas.overlay();
        if (gesture.isActive()) {
            return;
        }
        boolean tooltipGoes = overlay.callout()
                        .filter(callout -> callout.note().tone() != Note.Tone.BAD)
                        .isPresent()
                && (step == Problem.NONE || step != overlay.hovered());
        if (tooltipGoes) {
            overlay.setCallout(null);
        }
        if (tooltipGoes || step != overlay.hovered()) {
            overlay.setHovered(step);
            setCursor(step == Problem.NONE ? SWT.CURSOR_ARROW : SWT.CURSOR_HAND);
            canvas.redraw();
        }
    }

    private void showTooltip(ChartFrame frame, Event event) {
        boolean atDrop = canvas.overlay()
                .callout()
                .filter(callout -> callout.beside().grown(POINTER_SIZE).contains(event.x, event.y))
                .isPresent();
        if (state != State.IDLE || gesture.isActive() || atDrop) {
            return;
        }
        Box beside = new Box(event.x, event.y - POINTER_SIZE / 2, POINTER_SIZE, 2 * POINTER_SIZE);
        canvas.overlay().setCallout(null);
        Tooltips.of(frame.scene(), hit(frame, event.x, event.y))
                .ifPresent(note -> canvas.overlay().setCallout(new Overlay.Callout(note, beside)));
        canvas.redraw();
    }

    private void zoomToTask(ChartFrame frame, Event event) {
        Focus focus = Focus.on(frame.scene(), hit(frame, event.x, event.y));
        if (!focus.steps().isEmpty()) {
            Schedule schedule = frame.scene().schedule();
            long from = focus.steps().stream().mapToLong(schedule::start).min().orElseThrow();
            long to = focus.steps().stream().mapToLong(schedule::end).max().orElseThrow();
            canvas.look(camera -> camera.zoomTo(new Interval(from, to)));
        }
    }

    private void turnWheel(ChartFrame frame, Event event) {
        event.doit = false;
        int pixels = -event.count * PIXELS_PER_WHEEL_LINE;
        if (event.type == SWT.MouseHorizontalWheel || (event.stateMask & SWT.MOD2) != 0) {
            canvas.look(camera -> camera.pan(pixels));
        } else if ((event.stateMask & SWT.MOD1) != 0 || event.y < frame.plot().y()) {
            canvas.look(camera -> camera.zoom(
                    Math.pow(ZOOM_PER_WHEEL_LINE, event.count),
                    Math.max(frame.plot().x(), event.x)));
        } else {
            canvas.look(camera -> camera.scrollBy(pixels));
        }
    }

    private void setCursor(int kind) {
        canvas.setCursor(canvas.getDisplay().getSystemCursor(kind));
    }
}
