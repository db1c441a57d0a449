package org.pentad.scheduler.search.internal.breed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.pentad.scheduler.search.internal.run.FastRandom;

/** Good encodings that keep a distance from each other. The distance shrinks to nothing as the search nears its end. */
public final class Population {
    private static final int USUAL_SIZE = 16;
    private static final double USUAL_DISTANCE = 0.5;

    private final int size;
    private final double firstDistance;
    private final List<Seat> seats = new ArrayList<>();

    /** By two seats' numbers. A newcomer takes the one number that is free. */
    private final int[][] distances;

    private int freeNumber;
    private double founderDistance;

    private record Seat(PopulationMember member, int number) {}

    /** One of the usual size. */
    public Population() {
        this(USUAL_SIZE, USUAL_DISTANCE);
    }

    /** One whose members at first keep a share of the mean distance between its founders. */
    public Population(int size, double firstDistance) {
        this.size = size;
        this.firstDistance = firstDistance;
        distances = new int[size + 1][size + 1];
    }

    /** Whether it has all its founders, and can breed. */
    public boolean isFull() {
        return seats.size() == size;
    }

    /** Its worst member. */
    public PopulationMember worst() {
        return seats.get(seats.size() - 1).member();
    }

    /** Any member. Threads may call this at once. */
    public PopulationMember any(FastRandom random) {
        return seats.get(random.below(size)).member();
    }

    /** A child of two members, in which steps of one group may stay together. Threads may call this at once. */
    public ParentMix breed(IntUnaryOperator groupOf, FastRandom random) {
        int mother = random.below(size);
        int father = (mother + 1 + random.below(size - 1)) % size;
        return ParentMix.of(seats.get(mother).member(), seats.get(father).member(), groupOf, random);
    }

    /** Among equals the newcomer stays, so that the population drifts across plateaus. */
    public void add(PopulationMember newcomer, double progress) {
        for (Seat seat : seats) {
            int distance = newcomer.distanceTo(seat.member());
            distances[freeNumber][seat.number()] = distance;
            distances[seat.number()][freeNumber] = distance;
            founderDistance += isFull() ? 0 : distance / (size * (size - 1) / 2.0);
        }
        seats.add(0, new Seat(newcomer, freeNumber));
        seats.sort(Comparator.comparing(Seat::member, PopulationMember.BY_SCORE));
        freeNumber = seats.size() <= size
                ? seats.size()
                : seats.remove(leastNeeded(Math.max(1, firstDistance * founderDistance * (1 - progress))))
                        .number();
    }

    /** The worse of the two closest members, if they are too close, and else the worst. */
    private int leastNeeded(double wantedDistance) {
        int chosen = seats.size() - 1;
        double closest = wantedDistance;
        for (int worse = 1; worse < seats.size(); worse++) {
            int[] fromWorse = distances[seats.get(worse).number()];
            for (int better = 0; better < worse; better++) {
                if (fromWorse[seats.get(better).number()] < closest) {
                    closest = fromWorse[seats.get(better).number()];
                    chosen = worse;
                }
            }
        }
        return chosen;
    }
}
