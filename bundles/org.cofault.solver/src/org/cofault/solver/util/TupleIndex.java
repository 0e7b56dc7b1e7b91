package org.cofault.solver.util;

import java.util.Arrays;
import org.cofault.solver.LimitException;

/** Numbers distinct tuples of one width in the order in which they first appear. */
public final class TupleIndex {
    private final int width;
    private long[] cells;
    private int[] slots = new int[16];
    private int size;

    public TupleIndex(int width) {
        this.width = width;
        cells = new long[8 * width];
    }

    /** The number of the tuple, which is copied in if it is new. */
    public int add(long[] tuple) {
        int mask = slots.length - 1;
        int slot = hash(tuple, 0) & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            int start = (slots[slot] - 1) * width;
            if (Arrays.equals(cells, start, start + width, tuple, 0, width)) {
                return slots[slot] - 1;
            }
        }
        System.arraycopy(tuple, 0, cells, size * width, width);
        slots[slot] = ++size;
        if (2 * size == slots.length) {
            grow();
        }
        return size - 1;
    }

    public long get(int tuple, int column) {
        return cells[tuple * width + column];
    }

    public void copyTo(int tuple, long[] target, int offset) {
        System.arraycopy(cells, tuple * width, target, offset, width);
    }

    public int size() {
        return size;
    }

    public int width() {
        return width;
    }

    /** The memory that it takes at the moment when it next grows. */
    public long peakBytes() {
        return 3 * (8L * cells.length + 4L * slots.length);
    }

    private void grow() {
        if (2L * size * width >= Integer.MAX_VALUE) {
            throw new LimitException("it has more distinct terms than fit into one table");
        }
        cells = Arrays.copyOf(cells, 2 * size * width);
        slots = new int[4 * size];
        int mask = slots.length - 1;
        for (int tuple = 0; tuple < size; tuple++) {
            int slot = hash(cells, tuple * width) & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = tuple + 1;
        }
    }

    private int hash(long[] source, int start) {
        long hash = 0;
        for (int i = 0; i < width; i++) {
            hash = (hash ^ source[start + i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) (hash * 0xBF58476D1CE4E5B9L >>> 32);
    }
}
