package org.pentad.scheduler.search.internal.order;

import java.util.stream.IntStream;

/** Sorts indexes by keys, without boxing. */
public final class Sorting {
    private Sorting() {}

    /** The indexes of some keys, from the least key to the greatest. Equal keys keep their order. */
    public static int[] byKey(double[] keys) {
        return byKey(IntStream.range(0, keys.length).toArray(), keys);
    }

    /** Some indexes in a new array, from the least key to the greatest. Equal keys keep their order. */
    public static int[] byKey(int[] indexes, double[] keys) {
        int[] sorted = indexes.clone();
        mergeSort(indexes.clone(), sorted, 0, sorted.length, keys);
        return sorted;
    }

    private static void mergeSort(int[] source, int[] target, int from, int to, double[] keys) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(target, source, from, middle, keys);
        mergeSort(target, source, middle, to, keys);
        int left = from;
        int right = middle;
        for (int index = from; index < to; index++) {
            boolean takesLeft = right == to || left < middle && keys[source[left]] <= keys[source[right]];
            target[index] = takesLeft ? source[left++] : source[right++];
        }
    }
}
