package org.pentad.chart.scene;

import java.util.Optional;
import org.pentad.chart.words.MoveNotes;
import org.pentad.chart.words.Note;
import org.pentad.planning.Plan;
import org.pentad.planning.edit.RefusedMoveException;
import org.pentad.planning.edit.StepMover;

/**
 * What a move would do.
 *
 * @param move the move
 * @param plan the verified plan that it gives; empty if it is refused
 * @param note its effect on the measures, or the reason for the refusal
 */
public record MovePreview(WantedMove move, Optional<Plan> plan, Note note) {
    /** Tries a move. It takes time linear in the plan. */
    public static MovePreview of(Plan before, StepMover mover, WantedMove move) {
        try {
            Plan after = mover.move(move.step(), move.machine(), move.time(), move.operator());
            return new MovePreview(move, Optional.of(after), MoveNotes.effect(before, after, move.step()));
        } catch (RefusedMoveException e) {
            return new MovePreview(move, Optional.empty(), MoveNotes.refusal(String.valueOf(e.getMessage())));
        }
    }
}
