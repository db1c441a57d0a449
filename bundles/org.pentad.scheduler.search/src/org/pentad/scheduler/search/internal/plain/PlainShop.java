package org.pentad.scheduler.search.internal.plain;

import java.util.stream.IntStream;

/**
 * A flexible job shop whose tasks are chains, on flat arrays. Its nodes are the steps, then one for each machine, then
 * one for each task. A machine's or task's node stands before its first step, with the time at which it is free, and
 * after its last, with the time that must still follow. That makes a time window of a larger shop a shop too.
 *
 * @param machineCount the number of machines
 * @param before by step: the node before it in its task
 * @param after by step: the node after it in its task
 * @param firstOption by step, and once more at the end: where its options begin
 * @param machine by option: its machine
 * @param time by option: its time, which is positive
 * @param fixedEnd by node of a machine or task: when its first step can start
 * @param fixedTail by node of a machine or task: how long the schedule goes on after its last step
 */
record PlainShop(
        int machineCount,
        int[] before,
        int[] after,
        int[] firstOption,
        int[] machine,
        int[] time,
        int[] fixedEnd,
        int[] fixedTail) {

    int stepCount() {
        return before.length;
    }

    int nodeCount() {
        return fixedEnd.length;
    }

    int optionCount(int step) {
        return firstOption[step + 1] - firstOption[step];
    }

    boolean isStep(int node) {
        return node < before.length;
    }

    boolean isFlexible() {
        return machine.length > before.length;
    }

    /** The steps with which tasks begin. */
    int[] firstSteps() {
        return IntStream.range(0, stepCount())
                .filter(step -> !isStep(before[step]))
                .toArray();
    }

    /** The steps with which tasks end. */
    int[] lastSteps() {
        return IntStream.range(0, stepCount())
                .filter(step -> !isStep(after[step]))
                .toArray();
    }
}
