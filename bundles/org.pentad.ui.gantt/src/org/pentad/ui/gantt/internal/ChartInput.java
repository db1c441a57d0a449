package org.pentad.ui.gantt.internal;

/** Makes a chart answer to the mouse and the keyboard. */
public final class ChartInput {
    private ChartInput() {}

    /** Attaches the listeners. */
    public static void attach(ChartCanvas canvas, StepEditor editor) {
        MoveGesture gesture = new MoveGesture(canvas, editor);
        new PointerInput(canvas, gesture).attach();
        new KeyInput(canvas, gesture).attach();
    }
}
