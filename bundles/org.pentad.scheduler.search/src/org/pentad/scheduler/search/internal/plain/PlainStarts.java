package org.pentad.scheduler.search.internal.plain;

import org.pentad.scheduler.search.internal.order.Layout;
import org.pentad.scheduler.search.internal.order.Sorting;
import org.pentad.scheduler.search.internal.run.Dice;

/** Layouts to search from. */
final class PlainStarts {
    /** Tasks begin up to so many steps apart. */
    private static final double STAGGER = 5;

    private PlainStarts() {}

    /** A random order, on balanced machines. */
    static Layout random(PlainShop shop, Dice dice) {
        double[] keys = new double[shop.stepCount()];
        for (int first : shop.firstSteps()) {
            double key = STAGGER * dice.fraction();
            for (int step = first; shop.isStep(step); step = shop.after()[step]) {
                key += dice.fraction();
                keys[step] = key;
            }
        }
        return new Layout(Sorting.byKey(keys), LoadBalance.anew(shop, dice));
    }

    /**
     * Stretches every task over the whole schedule, and orders the steps by their middles. Where tasks are nearly as
     * long as the schedule, this leaves the gaps that they need and that no dispatching rule would leave.
     */
    static Layout stretched(PlainShop shop, Dice dice) {
        int[] options = LoadBalance.anew(shop, dice);
        double[] keys = new double[shop.stepCount()];
        for (int first : shop.firstSteps()) {
            double length = shop.fixedEnd()[shop.before()[first]];
            for (int step = first; shop.isStep(step); step = shop.after()[step]) {
                keys[step] = length + shop.time()[options[step]] / 2.0;
                length += shop.time()[options[step]];
            }
            for (int step = first; shop.isStep(step); step = shop.after()[step]) {
                keys[step] /= length;
            }
        }
        return new Layout(Sorting.byKey(keys), options);
    }
}
