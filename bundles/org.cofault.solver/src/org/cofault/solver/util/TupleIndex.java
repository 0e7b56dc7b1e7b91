package org.cofault.solver.util;

import java.util.Arrays;
import org.cofault.solver.LimitException;

/** Numbers distinct tuples of one width in the order in which they first appear. */
public final class TupleIndex {
    private static final int MOST_ROOM_AHEAD = 256;

    private final int width;
    private long[] cells;
    private int[] slots;
    private int size;

    public TupleIndex(int width) {
        this(width, 0);
    }

    /** With room from the start for so many tuples, if they are few. */
    public TupleIndex(int width, int expected) {
        this.width = width;
        int room = 2 * Integer.highestOneBit(Math.max(4, Math.min(expected, MOST_ROOM_AHEAD / 2)));
        cells = new long[room * width];
        slots = new int[2 * room];
    }

    /** The number of the tuple, which is copied in if it is new. */
    public int add(long[] tuple) {
        int mask = slots.length - 1;
        int slot = hash(tuple, 0) & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            if (holds(slots[slot] - 1, tuple)) {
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

    /** Tuples are so short that the range checks of {@code Arrays.equals} would take longer than the comparison. */
    private boolean holds(int number, long[] tuple) {
        int start = number * width;
        for (int i = 0; i < width; i++) {
            if (cells[start + i] != tuple[i]) {
                return false;
            }
        }
        return true;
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
