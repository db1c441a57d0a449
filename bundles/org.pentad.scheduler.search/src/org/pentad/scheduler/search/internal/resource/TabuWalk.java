package org.pentad.scheduler.search.internal.resource;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Score;
import org.pentad.scheduler.search.internal.run.IterationAllowance;

/** Tabu search for the makespan. It goes back to the last of its shortest schedules when it has long found no shorter. */
final class TabuWalk implements ResourceWalk<PlacingList> {
    private static final int IDLE_MOVES = 5000;

    private final Mover mover;
    private final KernelTimer kernel;
    private final boolean isAudited;
    private PlacingList best;
    private int bestMakespan;
    private int idleMoves;

    /** A schedule that changes move by move. */
    interface Mover {
        /** Goes on from a list. */
        void load(PlacingList list);

        /** Makes the best move that is not tabu. */
        void move();

        /** The makespan where it stands. */
        int makespan();

        /** A list that the kernel places with no greater makespan. */
        PlacingList toList();
    }

    TabuWalk(Mover mover, KernelTimer kernel, PlacingList start, boolean isAudited) {
        this.isAudited = isAudited;
        this.mover = mover;
        this.kernel = kernel;
        best = start;
        restart();
        bestMakespan = mover.makespan();
    }

    @Override
    public void moveTo(PlacingList state) {
        if (state != best) {
            best = state;
            restart();
            bestMakespan = mover.makespan();
        }
    }

    @Override
    public PlacingList state() {
        return best;
    }

    @Override
    public double energy() {
        return bestMakespan;
    }

    @Override
    public Optional<Schedule> walk(Score toBeat, boolean breaksTies, double temperature, IterationAllowance allowance) {
        while (allowance.takeMove()) {
            mover.move();
            if (isAudited) {
                audit();
            }
            idleMoves = mover.makespan() < bestMakespan ? 0 : idleMoves + 1;
            if (mover.makespan() <= bestMakespan) {
                bestMakespan = mover.makespan();
                best = mover.toList();
            }
            if (idleMoves > IDLE_MOVES) {
                restart();
            }
        }
        return bestMakespan < toBeat.makespan() && kernel.time(best, 0) ? kernel.schedule(best) : Optional.empty();
    }

    private void audit() {
        PlacingList list = mover.toList();
        if (kernel.time(list, 0) && IntStream.of(list.order()).anyMatch(step -> kernel.over(step) > mover.makespan())) {
            throw new IllegalStateException("The kernel does not reach the makespan " + mover.makespan());
        }
    }

    private void restart() {
        mover.load(best);
        idleMoves = 0;
    }
}
