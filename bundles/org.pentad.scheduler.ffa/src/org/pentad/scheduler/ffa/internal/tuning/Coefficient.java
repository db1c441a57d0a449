package org.pentad.scheduler.ffa.internal.tuning;

import java.util.SplittableRandom;

/** A number that the search varies. Each weighs hours against hours, so none depends on the unit of time. */
enum Coefficient {
    /** Of the time that a machine needs beyond the step's fastest, and of any changeover. */
    EXTRA_TIME(1.2, 0.5, 4, 0),
    /** Of F2. It is the one that can be negative, and is varied in even steps. */
    TIME(0, -0.3, 0.6, 0.2),
    /** Of F3. */
    LOAD(0, 0.002, 0.3, 0.4),
    /** Of the priority: F6 less the stretched F4. */
    PRIORITY(0.1, 0.01, 0.8, 0),
    /** Of F5. */
    NEXT_LOAD(0, 0.001, 0.15, 0.5),
    /** How many hours pass, with queues and nights, for each hour of work that is left. */
    STRETCH(1.2, 0.4, 5, 0),
    /** How far an order with much work for its weight is put back. */
    BULK(0.4, 0.08, 3, 0.2),
    /** Of the order and the machines of the plan that the shop has been following. */
    LOYALTY(0, 0.02, 30, 0.3);

    private static final double STEP = 0.35;
    private static final double REDRAW_CHANCE = 0.15;

    private final double first;
    private final double least;
    private final double most;
    private final double zeroChance;

    Coefficient(double first, double least, double most, double zeroChance) {
        this.first = first;
        this.least = least;
        this.most = most;
        this.zeroChance = zeroChance;
    }

    /** A value that does well on most shops, for the first schedule. */
    double first() {
        return first;
    }

    /** Any value of its usual range. */
    double draw(SplittableRandom random) {
        if (random.nextDouble() < zeroChance) {
            return 0;
        }
        return least < 0 ? random.nextDouble(least, most) : logUniform(random, least, most);
    }

    /** Mostly a value near another, which may leave the usual range. */
    double vary(double value, SplittableRandom random) {
        if (value == 0 || random.nextDouble() < REDRAW_CHANCE) {
            return draw(random);
        }
        double step = STEP * random.nextGaussian();
        double varied = least < 0 ? value + step * (most - least) / 2 : value * Math.exp(step);
        return Math.min(varied, 10 * most);
    }

    static double logUniform(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
