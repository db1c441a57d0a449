package org.pentad.ui.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Real mouse and keyboard input, by xdotool. It arrives a moment later, so wait for its effect. */
public final class Input {
    private static final int DRAG_STEPS = 6;

    private Input() {}

    /** Moves the pointer to a point of a control. */
    public static void move(Control control, Point point) {
        Point target = Ui.get(() -> control.toDisplay(point));
        xdotool("mousemove", target.x, target.y);
        Ui.waitUntil(
                "the pointer", () -> control.getDisplay().getCursorLocation().equals(target));
    }

    /** Clicks the middle of a control. */
    public static void click(Control control) {
        click(control, Ui.get(() -> new Point(control.getSize().x / 2, control.getSize().y / 2)));
    }

    /** Clicks a point of a control. */
    public static void click(Control control, Point point) {
        click(control, point, 1);
    }

    /** Clicks a button: 1 is left, 3 is right, 4 and 5 turn the wheel. */
    public static void click(Control control, Point point, int button) {
        Ui.run(() -> control.getShell().forceActive());
        move(control, point);
        xdotool("click", button);
    }

    /** Double-clicks a point of a control. */
    public static void doubleClick(Control control, Point point) {
        move(control, point);
        xdotool("click", "--repeat", 2, "--delay", 30, 1);
    }

    /** Drags from one point of a control to another, and drops. */
    public static void drag(Control control, Point from, Point to) {
        hold(control, from, to);
        release();
    }

    /** Drags, and keeps the button down until {@link #release}. */
    public static void hold(Control control, Point from, Point to) {
        move(control, from);
        Point start = Ui.get(() -> control.toDisplay(from));
        // In one go: a tree holds the UI thread after the press, and gives up if the pointer does not move soon.
        List<Object> gesture = new ArrayList<>(List.of("mousedown", 1));
        for (int step = 1; step <= DRAG_STEPS; step++) {
            gesture.addAll(List.of(
                    "mousemove",
                    start.x + (to.x - from.x) * step / DRAG_STEPS,
                    start.y + (to.y - from.y) * step / DRAG_STEPS,
                    "sleep",
                    "0.02"));
        }
        xdotool(gesture.toArray());
        move(control, to);
    }

    /** Lets go of the left button. */
    public static void release() {
        xdotool("mouseup", 1);
    }

    /** Presses keys one after another, such as {@code ctrl+z} or {@code Return}. */
    public static void keys(String... keys) {
        Arrays.stream(keys).forEach(key -> xdotool("key", key));
    }

    /** Types a text. A line break is the Return key. */
    public static void type(String text) {
        xdotool("type", "--", text.replace('\n', '\r'));
    }

    /** Presses a key that opens a file dialog, and enters a path. The system's dialog holds the UI thread meanwhile. */
    public static void answerFileDialog(String key, String title, Path file) {
        send("key", key);
        send("search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync", "%1");
        send("key", "ctrl+a");
        send("type", "--", file + "\r");
        Ui.run(() -> Widgets.window().forceActive());
    }

    /** The same for the dialog that a button opens. */
    public static void answerFileDialog(Control button, String title, Path file) {
        Ui.run(() -> button.getShell().forceActive());
        Ui.waitUntil("the focus on " + title, () -> button.setFocus() && button.isFocusControl());
        answerFileDialog("space", title, file);
    }

    /** Runs xdotool, and lets the UI thread handle the input, so that none is left over for the next test. */
    public static void xdotool(Object... arguments) {
        send(arguments);
        // The X server answers after the events that it has queued, and the UI thread takes those before other code.
        Ui.get(() -> Display.getCurrent().getCursorLocation());
        Ui.run(Thread::yield);
    }

    private static void send(Object... arguments) {
        List<String> command = Stream.concat(
                        Stream.of("xdotool"), Arrays.stream(arguments).map(String::valueOf))
                .toList();
        try {
            Process process = new ProcessBuilder(command).inheritIO().start();
            if (process.onExit()
                            .completeOnTimeout(process, Ui.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                            .join()
                            .isAlive()
                    || process.exitValue() != 0) {
                process.destroy();
                throw new AssertionError(command + " failed");
            }
        } catch (IOException e) {
            throw new AssertionError("UI tests need xdotool", e);
        }
    }
}
