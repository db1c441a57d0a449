package org.pentad.chart.paint;

import java.util.Comparator;
import java.util.List;
import org.pentad.chart.Palette;
import org.pentad.chart.Series;
import org.pentad.chart.scene.Box;
import org.pentad.chart.scene.Scene;
import org.pentad.core.problem.Problem;

/** Writes names and signs on the bars that have room. Text is slow to draw, so of very many only the widest get them. */
final class LabelPainter {
    private static final int MOST_LABELS = 160;
    private static final int LEAST_LABEL_WIDTH = 30;
    private static final int LEAST_SIGN_WIDTH = 13;
    private static final int PADDING = 3;

    private final Easel easel;
    private final Scene scene;
    private final Surface surface;

    LabelPainter(Easel easel) {
        this.easel = easel;
        scene = easel.scene();
        surface = easel.surface();
    }

    private record Bar(int step, Box box) {}

    void paint(List<Integer> steps) {
        steps.stream()
                .filter(step -> !easel.overlay().spotlight().fades(step))
                .map(step -> new Bar(step, withinPlot(easel.frame().bar(step))))
                .filter(bar -> bar.box.width() >= (hasSign(bar.step) ? LEAST_SIGN_WIDTH : LEAST_LABEL_WIDTH))
                .filter(bar -> bar.box.height() >= surface.lineHeight() * 2 / 3)
                .sorted(Comparator.comparingInt(bar -> -bar.box.width()))
                .limit(MOST_LABELS)
                .forEach(bar -> paint(bar.step, bar.box));
    }

    private void paint(int step, Box box) {
        int colour = Palette.textOn(easel.colour(step));
        int x = box.x() + PADDING + setupWidth(step, box);
        if (hasSign(step)) {
            x = Math.min(x, box.right() - LEAST_SIGN_WIDTH + 2);
            (scene.isDone(step) ? Sign.DONE : Sign.RUNNING).paint(surface, colour, x + Sign.SIZE / 2, box.middleY());
            x += Sign.SIZE + PADDING;
        }
        int room = box.right() - PADDING - x;
        List<String> labels = labels(step);
        String label = labels.stream()
                .filter(text -> surface.width(text, Surface.Face.SMALL) <= room)
                .findFirst()
                .orElseGet(() ->
                        room < 2 * LEAST_LABEL_WIDTH ? "" : surface.shortened(labels.get(1), Surface.Face.SMALL, room));
        if (!label.isEmpty()) {
            surface.text(label, Surface.Face.SMALL, colour, x, box.middleY());
        }
    }

    /** A label begins after a short setup, so that it stands on one colour. */
    private int setupWidth(int step, Box box) {
        if (scene.isDone(step)) {
            return 0;
        }
        int width = easel.frame()
                        .x(scene.schedule().start(step) + scene.plan().queues().setup(step))
                - box.x();
        return width > 0 && width < box.width() / 3 ? width : 0;
    }

    /** From the fullest label to the shortest. */
    private List<String> labels(int step) {
        Problem problem = scene.problem();
        String what = problem.stepName(step).isEmpty() ? problem.stepLabel(step) : problem.stepName(step);
        int task = problem.taskOf(step);
        if (scene.isByMachine()) {
            String name = problem.task(task).name();
            return List.of(
                    name + " · " + what,
                    name,
                    problem.task(Series.order(scene.plan(), task)).name());
        }
        String machine = problem.machine(scene.schedule().machine(step)).name();
        return List.of(machine + " · " + what, machine, problem.stepLabel(step));
    }

    private boolean hasSign(int step) {
        return scene.isDone(step) || scene.isRunning(step);
    }

    private Box withinPlot(Box bar) {
        Box plot = easel.frame().plot();
        int left = Math.max(plot.x(), bar.x());
        return new Box(left, bar.y(), Math.min(plot.right(), bar.right()) - left, bar.height());
    }
}
