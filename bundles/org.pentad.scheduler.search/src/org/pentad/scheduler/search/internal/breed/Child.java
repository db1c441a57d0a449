package org.pentad.scheduler.search.internal.breed;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.pentad.scheduler.search.internal.run.Dice;

/**
 * A mix of two specimens, which an engine turns into a layout.
 *
 * @param mother one parent
 * @param father the other
 * @param times by step: about when it is to run
 * @param options by step: its option
 */
public record Child(Specimen mother, Specimen father, double[] times, int[] options) {
    private static final double SHARE_OF_BLENDS = 0.6;

    /** A child in which the steps of each group, such as a task, may come from one parent together. */
    static Child of(Specimen mother, Specimen father, IntUnaryOperator groupOf, Dice dice) {
        int stepCount = mother.times().length;
        Child child = new Child(mother, father, new double[stepCount], new int[stepCount]);
        if (dice.fraction() < SHARE_OF_BLENDS) {
            child.blend(dice);
        } else {
            child.shareOut(groupOf, dice);
        }
        return child;
    }

    /** Puts each step between its times in the parents, which keeps every order that they agree on. */
    private void blend(Dice dice) {
        double share = dice.between(0.3, 0.7);
        for (int step = 0; step < times.length; step++) {
            times[step] = share * mother.times()[step] + (1 - share) * father.times()[step];
            options[step] = (dice.fraction() < share ? mother : father).layout().options()[step];
        }
    }

    private void shareOut(IntUnaryOperator groupOf, Dice dice) {
        Map<Integer, Specimen> parents = new HashMap<>();
        for (int step = 0; step < times.length; step++) {
            Specimen parent = parents.computeIfAbsent(groupOf.applyAsInt(step), key -> dice.oneIn(2) ? mother : father);
            times[step] = parent.times()[step];
            options[step] = parent.layout().options()[step];
        }
    }
}
