package org.pentad.scheduler.search.internal.smooth;

/**
 * How some sweeps go.
 *
 * @param blur by how many usual step times a path can be shorter than another, and still count a third as much
 * @param dueBlur likewise, how far from its due date a task still counts, in blurs
 * @param heat the share by which a swap may usually raise the count of the paths through its two steps
 * @param focus from 0 to 1: how much bolder swaps are where few paths are long
 */
record Smoothing(double blur, double dueBlur, double heat, double focus) {
    private static final Smoothing FIRST = new Smoothing(0.7, 0.5, 0.5, 0);
    private static final Smoothing LAST = new Smoothing(0.2, 0.5, 0.1, 0);
    private static final Smoothing FIRST_FOR_MAKESPAN = new Smoothing(0.35, 1, 0.75, 0.1);
    private static final Smoothing LAST_FOR_MAKESPAN = new Smoothing(0.1, 1, 0.25, 0.1);

    /** From so many sweeps on, a cooling has the time to begin at its full heat. */
    private static final double SWEEPS_FOR_FULL_HEAT = 10_000;

    /** The setting at some progress of a cooling of so many sweeps. */
    static Smoothing ofLongCooling(JobShop shop, double sweeps, double progress) {
        double boldness = StrictMath.pow(Math.min(1, sweeps / SWEEPS_FOR_FULL_HEAT), 0.2);
        Smoothing first = shop.isForMakespan ? FIRST_FOR_MAKESPAN : FIRST;
        return new Smoothing(first.blur, first.dueBlur, boldness * first.heat, first.focus)
                .towards(shop.isForMakespan ? LAST_FOR_MAKESPAN : LAST, progress);
    }

    /** The setting at a share of the way to another. */
    Smoothing towards(Smoothing last, double progress) {
        return new Smoothing(
                between(blur, last.blur, progress),
                between(dueBlur, last.dueBlur, progress),
                between(heat, last.heat, progress),
                focus + progress * (last.focus - focus));
    }

    private static double between(double first, double last, double progress) {
        return first * StrictMath.pow(last / first, progress);
    }
}
