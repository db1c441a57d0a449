package org.pentad.scheduler.search.internal.build;

/** One number of a dispatching policy, with its usual value and the range in which it is tuned. */
enum PolicyTrait {
    /** How much a due date counts. */
    DUE(1, 0.05, 1),
    /** How much the work that is still to come makes a step urgent. */
    REMAINING(2, 0.05, 8),
    /** How much a large order of little weight has to wait. */
    ORDER_SIZE(0.02, 0.01, 10),
    /** How much a long step of little weight has to wait. */
    STEP_SIZE(0.05, 0.02, 10),
    /** The share of the orders, those with the most work for their weight, that give way to all others. */
    LATE_SHARE(0, 0.02, 0.8),
    /** How far the first of those is put back, in rough makespans. */
    LATE_DELAY(0.1, 0.02, 1),
    /** How much further the last of them is. */
    LATE_SPREAD(0.5, 0.05, 3),
    /** What a tick of changeover costs. */
    CHANGEOVER(5, 0.2, 100),
    /** What a tick costs that a step takes longer here than on its best machine. */
    SLOWNESS(3, 0.2, 100),
    /** What a tick costs that the machine waits for a step. */
    IDLING(10, 1, 100),
    /** How far ahead a machine sees steps coming, in usual step times. */
    FORESIGHT(0.3, 0.02, 3),
    /** What a tick of unattended work in closed hours is worth. */
    NIGHT_WORK(1.5, 0.1, 50),
    /** How much later a step may end here than on another machine before it is left to that one, in usual step times. */
    TOLERANCE(0.3, 0.02, 5);

    final double usual;
    final double least;
    final double most;

    PolicyTrait(double usual, double least, double most) {
        this.usual = usual;
        this.least = least;
        this.most = most;
    }
}
