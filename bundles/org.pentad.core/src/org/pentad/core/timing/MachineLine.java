package org.pentad.core.timing;

import java.util.Arrays;
import org.pentad.core.problem.Problem;

/** The steps placed on one machine so far, in the order of their starts. */
final class MachineLine {
    private int[] steps = new int[4];
    private int size;

    int size() {
        return size;
    }

    /** The step at a position, or {@code NONE} outside the line. */
    int at(int position) {
        return position >= 0 && position < size ? steps[position] : Problem.NONE;
    }

    void insert(int position, int step) {
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, size * 2);
        }
        System.arraycopy(steps, position, steps, position + 1, size - position);
        steps[position] = step;
        size++;
    }

    void clear() {
        size = 0;
    }

    /** The position of the first step that starts after a time. */
    int firstStartingAfter(long time, long[] starts) {
        if (size == 0 || starts[steps[size - 1]] <= time) {
            return size;
        }
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (starts[steps[middle]] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
