package org.pentad.scheduler.search.internal.plain;

import org.pentad.scheduler.search.internal.order.Layout;
import org.pentad.scheduler.search.internal.order.Sorting;
import org.pentad.scheduler.search.internal.run.Dice;

/** Makes a layout from two parents. */
final class Crossover {
    private static final double SHARE_OF_BLENDS = 0.6;

    private final PlainShop shop;
    private final Specimen mother;
    private final Specimen father;
    private final Dice dice;
    private final double[] keys;
    private final int[] options;

    private Crossover(PlainShop shop, Specimen mother, Specimen father, Dice dice) {
        this.shop = shop;
        this.mother = mother;
        this.father = father;
        this.dice = dice;
        keys = new double[shop.stepCount()];
        options = new int[shop.stepCount()];
    }

    static Layout of(PlainShop shop, Specimen mother, Specimen father, Dice dice) {
        Crossover child = new Crossover(shop, mother, father, dice);
        if (dice.fraction() < SHARE_OF_BLENDS) {
            child.blend();
        } else {
            child.shareOutTasks();
        }
        LoadBalance.between(
                shop, child.options, mother.layout().options(), father.layout().options(), dice);
        return new Layout(Sorting.byKey(child.keys), child.options);
    }

    /** Puts each step between its times in the parents, which keeps every order that they agree on. */
    private void blend() {
        double share = dice.between(0.3, 0.7);
        for (int step = 0; step < keys.length; step++) {
            keys[step] = share * mother.middles()[step] + (1 - share) * father.middles()[step];
            options[step] = (dice.fraction() < share ? mother : father).layout().options()[step];
        }
    }

    /** Takes each task whole from one parent. */
    private void shareOutTasks() {
        for (int first : shop.firstSteps()) {
            Specimen parent = dice.oneIn(2) ? mother : father;
            for (int step = first; shop.isStep(step); step = shop.after()[step]) {
                keys[step] = parent.middles()[step];
                options[step] = parent.layout().options()[step];
            }
        }
    }
}
