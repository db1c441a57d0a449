package org.pentad.core.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Bounds on the makespan from the work that one group of machines must do, and its steps' heads and tails. */
final class GroupBound {
    private final MachineGroup group;
    private final Chains chains;

    private static final class Piece {
        final long head;
        final long tail;
        long workLeft;

        Piece(long head, long work, long tail) {
            this.head = head;
            this.tail = tail;
            workLeft = work;
        }
    }

    GroupBound(MachineGroup group, Chains chains) {
        this.group = group;
        this.chains = chains;
    }

    /** The greater of a bound and this group's. */
    long raise(long bound) {
        return asOneMachine(Math.max(bound, group.size() > 1 ? withIdleEnds() : 0));
    }

    /**
     * Jackson's rule: one machine with the group's capacity, which can interrupt a step, does best by always working on
     * the step with the longest tail. Time is counted in capacity here, which takes care of the calendars.
     */
    private long asOneMachine(long known) {
        Piece[] pieces = Arrays.stream(group.steps())
                .mapToObj(
                        step -> new Piece(group.capacityUntil(chains.head(step)), chains.work(step), chains.tail(step)))
                .sorted(Comparator.comparingLong(piece -> piece.head))
                .toArray(Piece[]::new);
        PriorityQueue<Piece> waiting = new PriorityQueue<>(Comparator.comparingLong(piece -> -piece.tail));
        long bound = known;
        long now = 0;
        for (int arrived = 0; arrived < pieces.length; arrived++) {
            now = Math.max(now, pieces[arrived].head);
            waiting.add(pieces[arrived]);
            long nextArrival = arrived + 1 < pieces.length ? pieces[arrived + 1].head : Long.MAX_VALUE;
            while (now < nextArrival && !waiting.isEmpty()) {
                Piece piece = waiting.element();
                long done = Math.min(piece.workLeft, nextArrival - now);
                piece.workLeft -= done;
                now += done;
                if (piece.workLeft == 0) {
                    waiting.remove();
                    bound = group.timeFor(now, bound - piece.tail) + piece.tail;
                }
            }
        }
        return bound;
    }

    /** Each machine that is used has a first step, before whose head it idles, and a last, whose tail follows. */
    private long withIdleEnds() {
        long[] heads =
                Arrays.stream(group.steps()).mapToLong(chains::head).sorted().toArray();
        long[] tails =
                Arrays.stream(group.steps()).mapToLong(chains::tail).sorted().toArray();
        long total = Arrays.stream(group.steps()).mapToLong(chains::work).sum();
        long least = Long.MAX_VALUE;
        for (int used = 1; used <= Math.min(group.size(), heads.length); used++) {
            total += heads[used - 1] + tails[used - 1];
            least = Math.min(least, (total + used - 1) / used);
        }
        return least;
    }
}
