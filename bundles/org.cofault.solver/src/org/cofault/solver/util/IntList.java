package org.cofault.solver.util;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of primitive ints. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int removeLast() {
        return items[--size];
    }

    public void removeIf(IntPredicate unwanted) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!unwanted.test(items[i])) {
                items[kept++] = items[i];
            }
        }
        size = kept;
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    public void clear() {
        size = 0;
    }
}
