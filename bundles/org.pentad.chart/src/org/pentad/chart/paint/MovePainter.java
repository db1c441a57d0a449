package org.pentad.chart.paint;

import java.util.List;
import java.util.Optional;
import org.pentad.chart.Palette;
import org.pentad.chart.scene.Box;
import org.pentad.chart.scene.ChartFrame;
import org.pentad.chart.scene.MovePreview;
import org.pentad.chart.scene.Scene;
import org.pentad.chart.scene.WantedMove;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.planning.edit.StepMover;

/** Paints a move under way: the machines or people that can take the step, where it would land, and what would give way. */
final class MovePainter {
    private static final double VEIL = 0.65;
    private static final double CARRIED = 0.55;
    private static final int MOST_RETIMED = 400;
    private static final int RETIMED_HEIGHT = 3;

    private final PaintContext context;
    private final ChartFrame frame;
    private final Scene scene;
    private final Palette palette;
    private final Surface surface;

    MovePainter(PaintContext context) {
        this.context = context;
        frame = context.frame();
        scene = context.scene();
        palette = context.palette();
        surface = context.surface();
    }

    void paint(List<Integer> visible) {
        context.overlay().move().ifPresent(move -> {
            Optional<MovePreview> preview = context.overlay().preview();
            veilUnfitRows(move);
            preview.flatMap(MovePreview::plan).ifPresent(plan -> paintOutcome(plan.schedule(), move.step(), visible));
            boolean refused = preview.filter(known -> known.plan().isEmpty()).isPresent();
            Box box = frame.carried(move);
            surface.tint(refused ? palette.late() : context.colour(move.step()), CARRIED, box);
            surface.outline(refused ? palette.late() : palette.text(), Surface.Stroke.DASHED, box, 2);
        });
    }

    private void veilUnfitRows(WantedMove move) {
        for (int row = frame.firstRow(); !scene.isByTask() && row < frame.endRow(); row++) {
            boolean fit = scene.isByMachine()
                    ? scene.problem()
                                    .optionOn(move.step(), scene.rows().get(row).item())
                            != Problem.NONE
                    : row == scene.rows().rowOfStep(move.step())
                            || StepMover.canAttend(scene.problem(), move.step(), move.machine(), scene.operatorOf(row));
            if (!fit) {
                surface.tint(palette.background(), VEIL, frame.row(row));
            }
        }
    }

    private void paintOutcome(Schedule after, int moved, List<Integer> visible) {
        visible.stream()
                .filter(step ->
                        step != moved && after.start(step) != scene.schedule().start(step))
                .limit(MOST_RETIMED)
                .map(step -> frame.barIn(after, step))
                .forEach(box -> surface.fill(
                        palette.accent(),
                        new Box(box.x(), box.bottom() - 1, Math.max(1, box.width() - 1), RETIMED_HEIGHT)));
        Box landing = frame.barIn(after, moved);
        surface.fill(context.colour(moved), landing);
        surface.outline(palette.accent(), Surface.Stroke.THICK, landing.grown(1), 3);
    }
}
