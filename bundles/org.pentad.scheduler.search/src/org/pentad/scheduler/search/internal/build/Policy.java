package org.pentad.scheduler.search.internal.build;

import java.util.Arrays;
import java.util.List;
import org.pentad.scheduler.search.internal.run.Dice;

/** A dispatching rule: some general traits, and for each step a shift of its priority. It is immutable. */
public final class Policy {
    private static final double LEAST_SHARE_OF_REACH = 0.02;
    private static final double SHARE_OF_ORDERS = 0.85;
    private static final double SHARE_OF_TASKS = 0.12;

    /** So often, an order's new shift forgets the old one, which may have drifted far without any effect. */
    private static final double SHARE_AFRESH = 0.3;

    /** So few orders can each be given their own priority. Ranking them by size first would only get in the way. */
    private static final int FEW_ORDERS = 60;

    private static final List<Trait> ALL_TRAITS = List.of(Trait.values());
    private static final List<Trait> TRAITS_BUT_SIZES = ALL_TRAITS.stream()
            .filter(trait -> trait != Trait.ORDER_SIZE && trait != Trait.STEP_SIZE)
            .toList();

    private final Shop shop;
    private final Outlook outlook;
    private final double[] traits;
    private final double[] shifts;

    private Policy(Shop shop, Outlook outlook, double[] traits, double[] shifts) {
        this.shop = shop;
        this.outlook = outlook;
        this.traits = traits;
        this.shifts = shifts;
    }

    /** Least slack, more or less. */
    public static Policy usual(Shop shop, Outlook outlook) {
        double[] traits =
                Arrays.stream(Trait.values()).mapToDouble(trait -> trait.usual).toArray();
        return new Policy(shop, outlook, traits, new double[shop.stepCount()]);
    }

    /** This policy with a few of its traits changed. */
    public Policy withOtherTraits(Dice dice) {
        List<Trait> tunable = outlook.orderCount() > FEW_ORDERS ? ALL_TRAITS : TRAITS_BUT_SIZES;
        double[] changed = traits.clone();
        for (int count = dice.few(); count > 0; count--) {
            Trait trait = tunable.get(dice.below(tunable.size()));
            double nearby = changed[trait.ordinal()] * dice.magnitude(0.5, 2);
            changed[trait.ordinal()] = dice.oneIn(3)
                    ? dice.magnitude(trait.least, trait.most)
                    : Math.max(trait.least, Math.min(trait.most, nearby));
        }
        return new Policy(shop, outlook, changed, shifts);
    }

    /** This policy with a few orders, tasks or steps made more or less urgent, by up to so many ticks. */
    public Policy withOtherShifts(Dice dice, double reach) {
        double[] changed = shifts.clone();
        for (int count = dice.few(); count > 0; count--) {
            int step = dice.below(changed.length);
            double shift = dice.magnitude(LEAST_SHARE_OF_REACH, 1) * (dice.oneIn(2) ? reach : -reach);
            double kind = dice.fraction();
            if (kind < SHARE_OF_ORDERS) {
                boolean afresh = dice.fraction() < SHARE_AFRESH;
                outlook.orderAround(step).forEach(member -> changed[member] = shift + (afresh ? 0 : changed[member]));
            } else if (kind < SHARE_OF_ORDERS + SHARE_OF_TASKS) {
                outlook.taskAround(step).forEach(member -> changed[member] += shift / 2);
            } else {
                changed[step] += shift / 2;
            }
        }
        return new Policy(shop, outlook, traits, changed);
    }

    /** By step: its priority, of which the least goes first. */
    public double[] priorities() {
        double[] priorities = new double[shifts.length];
        for (int step = 0; step < priorities.length; step++) {
            double size = of(Trait.ORDER_SIZE) * outlook.orderWork[step] + of(Trait.STEP_SIZE) * shop.leastWork[step];
            priorities[step] = of(Trait.DUE) * outlook.due[step]
                    - of(Trait.REMAINING) * outlook.remaining[step]
                    + size * outlook.lightness[step]
                    + shifts[step];
        }
        return priorities;
    }

    double of(Trait trait) {
        return traits[trait.ordinal()];
    }
}
