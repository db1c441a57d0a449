package org.pentad.scheduler.ffa.internal.dispatch;

import java.util.Arrays;

/** Numbers distinct keys from 0, in the order in which they are first seen. */
final class KeyNumbers {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[32];
    /** An open-addressed table of numbers plus one, so that 0 is a free slot. It is at most half full. */
    private int[] slots = new int[64];

    private int count;

    int numberOf(long key) {
        int slot = slotOf(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        keys[count++] = key;
        slots[slot] = count;
        if (count == keys.length) {
            grow();
        }
        return count - 1;
    }

    int count() {
        return count;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) (key * GOLDEN_RATIO >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * count);
        slots = new int[4 * count];
        for (int number = 0; number < count; number++) {
            slots[slotOf(keys[number])] = number + 1;
        }
    }
}
